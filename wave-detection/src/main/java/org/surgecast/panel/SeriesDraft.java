package org.surgecast.panel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/** One series' rows by year and by month, and the series that they make. */
final class SeriesDraft {
    final SeriesRows years = new SeriesRows();

    /** By the {@linkplain Periods#monthNumber number} of each period's first month. */
    final SeriesRows months = new SeriesRows();

    /** The last argument has an unknown row for each time that the destination did not report. */
    ArrivalsSeries toSeries(
            SeriesKey key, YearSpan span, @Nullable Periods periods, double absentCount, SeriesDraft unreported) {
        double[] counts = new double[span.last() - span.first() + 1];
        Arrays.setAll(
                counts, i -> years.orElse(span.first() + i, unreported.years.orElse(span.first() + i, absentCount)));
        if (periods == null) {
            return new ArrivalsSeries(key, span.first(), years.first(), counts, new double[0]);
        }
        double[] byPeriod = new double[periods.size()];
        for (int year = periods.yearOf(0); year <= periods.yearOf(periods.size() - 1); year++) {
            double sum =
                    fillYear(year, periods, unreported.years.orElse(year, absentCount), unreported.months, byPeriod);
            if (sum > ArrivalsPanel.MAX_COUNT) {
                throw new InvalidInputException(
                        "the sum for " + key + " in " + year + " passes " + Checks.show(ArrivalsPanel.MAX_COUNT));
            }
            counts[year - span.first()] = years.orElse(year, sum);
        }
        int firstRowYear = months.isEmpty()
                ? years.first()
                : Math.min(
                        years.first(),
                        periods.yearOf(
                                (months.first() - Periods.monthNumber(periods.start(0))) / periods.monthsEach()));
        return new ArrivalsSeries(key, span.first(), firstRowYear, counts, byPeriod);
    }

    /** Sets a year's periods, and returns their sum, which is NaN unless all are known. */
    private double fillYear(int year, Periods periods, double absentCount, SeriesRows unreported, double[] byPeriod) {
        int first = periods.firstOf(year);
        int firstMonth = Periods.monthNumber(periods.start(first));
        // A year that has a count and no months says nothing of how they shared it.
        boolean undivided = years.orElse(year, 0) != 0
                && IntStream.range(firstMonth, firstMonth + 12).noneMatch(months::has);
        double sum = 0;
        for (int i = 0; i < periods.perYear(); i++) {
            if (first + i >= 0 && first + i < byPeriod.length) {
                int month = firstMonth + i * periods.monthsEach();
                byPeriod[first + i] =
                        undivided ? Double.NaN : months.orElse(month, unreported.orElse(month, absentCount));
                sum += byPeriod[first + i];
            } else {
                sum = Double.NaN;
            }
        }
        return sum;
    }
}
