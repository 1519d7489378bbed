package org.surgecast.engine;

import java.time.YearMonth;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.Periods;

/**
 * What each row of a table of draws stands for: the years, then the part of the year under way that lies in the past,
 * then the months. Months are numbered as the panel's {@link Periods}. Immutable.
 */
final class Timeline {
    final int referenceYear;
    final int horizon;

    /** The reference year if it is under way, and else the next. */
    final int firstYear;

    /** Later than the horizon's if the months reach further. */
    final int lastYear;

    /** The first month of the first year that some series lacks. */
    final int firstMonth;

    final int months;
    private final @Nullable Periods periods;

    /** Years alone. */
    Timeline(ArrivalsPanel panel, int horizon) {
        this.referenceYear = panel.lastYear();
        this.horizon = horizon;
        this.firstYear = referenceYear + 1;
        this.lastYear = referenceYear + horizon;
        this.firstMonth = 0;
        this.months = 0;
        this.periods = null;
    }

    Timeline(ArrivalsPanel panel, int horizon, Periods periods, int monthsAhead) {
        this.referenceYear = panel.lastYear();
        this.horizon = horizon;
        this.periods = periods;
        boolean underWay = periods.yearOf(periods.size()) == referenceYear
                || panel.series().stream().anyMatch(series -> !series.isKnown(referenceYear));
        int end = periods.size() + (monthsAhead + periods.monthsEach() - 1) / periods.monthsEach();
        this.firstYear = underWay ? referenceYear : referenceYear + 1;
        this.lastYear = Math.max(referenceYear + horizon, periods.yearOf(end - 1));
        int start = periods.firstOf(firstYear);
        this.firstMonth = panel.series().stream()
                .mapToInt(series -> firstUnknown(series.byPeriod(), start))
                .min()
                .orElseThrow();
        this.months = end - firstMonth;
    }

    boolean hasMonths() {
        return periods != null;
    }

    Periods periods() {
        if (periods == null) {
            throw new InvalidInputException("the forecast has no months, as its panel has none in its last year");
        }
        return periods;
    }

    boolean isUnderWay() {
        return firstYear == referenceYear;
    }

    int yearOfNextMonth() {
        return periods().yearOf(periods().size());
    }

    int years() {
        return lastYear - firstYear + 1;
    }

    int rows() {
        return years() + (hasMonths() ? 1 + months : 0);
    }

    /** What has arrived in the year under way, with the months that are over but not reported. */
    int pastRow() {
        return years();
    }

    int monthRow(int month) {
        return years() + 1 + month - firstMonth;
    }

    int rowOf(int year) {
        return Checks.between("the year", year, firstYear, referenceYear + horizon) - firstYear;
    }

    int rowOf(YearMonth month) {
        int index = periods().indexOf(month);
        if (index < firstMonth || index >= firstMonth + months) {
            throw new InvalidInputException(
                    "the month must be from " + periods().label(firstMonth) + " to "
                            + periods().label(firstMonth + months - 1) + ", but is " + month);
        }
        return monthRow(index);
    }

    /** Completes the table of a flow that has no past: each year is shared evenly among its months to come. */
    void spreadEvenly(double[][] table) {
        Arrays.fill(table[pastRow()], 0);
        Periods all = periods();
        for (int month = firstMonth; month < firstMonth + months; month++) {
            int year = all.yearOf(month);
            double share =
                    month < all.size() ? 0 : 1.0 / (all.firstOf(year + 1) - Math.max(all.size(), all.firstOf(year)));
            Arrays.setAll(table[monthRow(month)], draw -> share * table[year - firstYear][draw]);
        }
    }

    private static int firstUnknown(double[] counts, int from) {
        int month = from;
        while (month >= 0 && month < counts.length && !Double.isNaN(counts[month])) {
            month++;
        }
        return month;
    }
}
