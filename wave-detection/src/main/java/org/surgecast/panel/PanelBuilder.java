package org.surgecast.panel;

import java.time.Month;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/**
 * Collects rows, in any order, for an {@link ArrivalsPanel}. A bad row is refused as it is added, and leaves the
 * builder as it was. Not safe to share between threads.
 */
public final class PanelBuilder {
    private final Map<SeriesKey, SeriesDraft> rows = new HashMap<>();
    private final Map<String, SeriesDraft> unreported = new HashMap<>();
    private YearBasis yearBasis = YearBasis.CALENDAR;
    private boolean absentUnknown;
    private @Nullable YearSpan statedYears;
    private @Nullable YearSpan rowYears;
    private @Nullable Month firstMonthOfYear;
    private int monthsEach = 1;
    private int firstMonth = Integer.MAX_VALUE;
    private int lastMonth = Integer.MIN_VALUE;

    PanelBuilder() {}

    /** States what the years stand for. They are calendar years unless stated. */
    public PanelBuilder yearBasis(YearBasis basis) {
        yearBasis = Objects.requireNonNull(basis, "basis");
        return this;
    }

    /**
     * States the month with which a year starts, for counts by month. The default is January, October for {@link
     * YearBasis#FISCAL} and July for {@link YearBasis#JULY_TO_JUNE}. With another month, calendar years become fiscal.
     *
     * @since 0.2.0
     */
    public PanelBuilder firstMonthOfYear(Month month) {
        firstMonthOfYear = Objects.requireNonNull(month, "month");
        return this;
    }

    /**
     * States that a count by month stands for this many months: 1 by default, 3 for quarters, or 6. Any month of a
     * period then names it.
     *
     * @throws InvalidInputException for another number, or if counts by month have been added already
     * @since 0.2.0
     */
    public PanelBuilder monthsEach(int months) {
        if (months != 1 && months != 3 && months != 6) {
            throw new InvalidInputException("a period must have 1, 3 or 6 months, but has " + months);
        }
        if (months != monthsEach && firstMonth <= lastMonth) {
            throw new InvalidInputException("state the length of a period before adding counts by month");
        }
        monthsEach = months;
        return this;
    }

    /** Takes a year without a row as unknown instead of zero. */
    public PanelBuilder absentAsUnknown() {
        absentUnknown = true;
        return this;
    }

    /**
     * States the span of years, which otherwise runs from the earliest row to the latest. No row may lie outside.
     *
     * @throws InvalidInputException if the years are out of order, span more than 300, or leave out a row
     */
    public PanelBuilder years(int first, int lastInclusive) {
        YearSpan stated = new YearSpan(first, lastInclusive);
        if (rowYears != null) {
            requireWithin(stated, rowYears.first());
            requireWithin(stated, rowYears.last());
        }
        statedYears = stated;
        return this;
    }

    /**
     * Adds a count, which need not be whole.
     *
     * @throws InvalidInputException if the count or year is beyond the panel's limits, a name is blank or
     *     {@link SeriesKey#TOTAL}, or the series has a row for that year already
     */
    public PanelBuilder add(String destination, String origin, int year, double count) {
        SeriesKey key = new SeriesKey(destination, origin);
        return put(key, year, checked(key, year, count));
    }

    /**
     * Adds the count of a month, or of the {@linkplain #monthsEach period} that holds it. Periods run from the earliest
     * row to the latest. A year is their sum if they cover it, and else unknown, unless it has a row of its own.
     *
     * @throws InvalidInputException as for a year
     * @since 0.2.0
     */
    public PanelBuilder add(String destination, String origin, YearMonth month, double count) {
        SeriesKey key = new SeriesKey(destination, origin);
        return put(key, month, checked(key, month, count));
    }

    /**
     * Adds a month whose count is withheld or was not reported.
     *
     * @since 0.2.0
     */
    public PanelBuilder addUnknown(String destination, String origin, YearMonth month) {
        return put(new SeriesKey(destination, origin), month, Double.NaN);
    }

    /** Adds a year whose count is withheld or was not collected. */
    public PanelBuilder addUnknown(String destination, String origin, int year) {
        return put(new SeriesKey(destination, origin), year, Double.NaN);
    }

    /**
     * States that a destination did not report a year, so that its series are unknown there unless they have a row.
     *
     * @since 0.2.0
     */
    public PanelBuilder notReported(String destination, int year) {
        rowYears = including(year);
        unreported
                .computeIfAbsent(destination, unused -> new SeriesDraft())
                .years
                .put(year, Double.NaN);
        return this;
    }

    /**
     * The same for a month, or the period that holds it.
     *
     * @since 0.2.0
     */
    public PanelBuilder notReported(String destination, YearMonth month) {
        int start = startOf(month);
        unreported
                .computeIfAbsent(destination, unused -> new SeriesDraft())
                .months
                .put(start, Double.NaN);
        return spanning(start);
    }

    /**
     * Makes the panel. It needs a row, or else stated years.
     *
     * @throws InvalidInputException if there is neither a row nor a stated span of years
     */
    public ArrivalsPanel build() {
        Periods periods = periods();
        YearSpan years = span(periods);

        double absentCount = absentUnknown ? Double.NaN : 0;
        List<ArrivalsSeries> series = rows.entrySet().stream()
                .map(entry -> entry.getValue()
                        .toSeries(
                                entry.getKey(),
                                years,
                                periods,
                                absentCount,
                                unreported.getOrDefault(entry.getKey().destination(), new SeriesDraft())))
                .sorted(Comparator.comparing(ArrivalsSeries::key))
                .toList();
        return new ArrivalsPanel(
                years,
                periods,
                periods == null ? yearBasis : basisOf(periods.firstMonthOfYear()),
                absentCount,
                series,
                List.of(),
                YearlyCovariates.none());
    }

    private PanelBuilder put(SeriesKey key, int year, double count) {
        notTotal(key);
        YearSpan years = including(year);
        if (!rows.computeIfAbsent(key, unused -> new SeriesDraft()).years.put(year, count)) {
            throw new InvalidInputException(key + " has more than one row for " + year);
        }
        rowYears = years;
        return this;
    }

    private PanelBuilder put(SeriesKey key, YearMonth month, double count) {
        notTotal(key);
        int start = startOf(month);
        if (!rows.computeIfAbsent(key, absent -> new SeriesDraft()).months.put(start, count)) {
            throw new InvalidInputException(key + " has more than one row for " + month);
        }
        return spanning(start);
    }

    private YearSpan including(int year) {
        if (statedYears != null) {
            requireWithin(statedYears, year);
        }
        return rowYears == null ? new YearSpan(year, year) : rowYears.including(year);
    }

    /** The number of the first month of a month's period, which must lie within the panel's limits. */
    private int startOf(YearMonth month) {
        int year = Checks.between("year", month.getYear(), ArrivalsPanel.MIN_YEAR, ArrivalsPanel.MAX_YEAR);
        YearSpan.check(Math.min(firstMonth / 12, year), Math.max(lastMonth / 12, year));
        return Periods.monthNumber(month) / monthsEach * monthsEach;
    }

    private PanelBuilder spanning(int start) {
        firstMonth = Math.min(firstMonth, start);
        lastMonth = Math.max(lastMonth, start);
        return this;
    }

    private @Nullable Periods periods() {
        Month usual = switch (yearBasis) {
            case CALENDAR -> Month.JANUARY;
            case FISCAL -> Month.OCTOBER;
            case JULY_TO_JUNE -> Month.JULY;
        };
        return firstMonth > lastMonth
                ? null
                : new Periods(
                        monthsEach,
                        Objects.requireNonNullElse(firstMonthOfYear, usual),
                        firstMonth / monthsEach,
                        (lastMonth - firstMonth) / monthsEach + 1);
    }

    private YearBasis basisOf(Month start) {
        YearBasis named = start == Month.JULY
                ? YearBasis.JULY_TO_JUNE
                : start == Month.JANUARY ? YearBasis.CALENDAR : YearBasis.FISCAL;
        return yearBasis == YearBasis.FISCAL ? yearBasis : named;
    }

    private YearSpan span(@Nullable Periods periods) {
        YearSpan years = rowYears;
        if (periods != null) {
            YearSpan ofPeriods = new YearSpan(periods.yearOf(0), periods.yearOf(periods.size() - 1));
            years = years == null
                    ? ofPeriods
                    : years.including(ofPeriods.first()).including(ofPeriods.last());
        }
        if (years != null && statedYears != null) {
            requireWithin(statedYears, years.first());
            requireWithin(statedYears, years.last());
        }
        years = statedYears != null ? statedYears : years;
        if (years == null) {
            throw new InvalidInputException("the panel has no rows");
        }
        return years;
    }

    private static double checked(SeriesKey key, Object time, double count) {
        if (!(count >= 0 && count <= ArrivalsPanel.MAX_COUNT)) {
            throw new InvalidInputException("the count of " + key + " in " + time + " must be from 0 to "
                    + Checks.show(ArrivalsPanel.MAX_COUNT) + ", but is " + Checks.show(count));
        }
        return Math.abs(count); // -0.0 would make equal panels differ.
    }

    static SeriesKey notTotal(SeriesKey key) {
        requireNotTotal("destination", key.destination());
        requireNotTotal("origin", key.origin());
        return key;
    }

    private static void requireNotTotal(String role, String name) {
        if (name.strip().equalsIgnoreCase(SeriesKey.TOTAL)) {
            throw new InvalidInputException("the " + role + " \"" + name
                    + "\" is reserved for the sums that a forecast makes; leave out total rows");
        }
    }

    private static void requireWithin(YearSpan stated, int year) {
        if (!stated.contains(year)) {
            throw new InvalidInputException("the year " + year + " is outside the stated years, " + stated);
        }
    }
}
