package org.surgecast.panel;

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
    private final Map<SeriesKey, SeriesRows> rows = new HashMap<>();
    private YearBasis yearBasis = YearBasis.CALENDAR;
    private boolean absentUnknown;
    private @Nullable YearSpan statedYears;
    private @Nullable YearSpan rowYears;

    PanelBuilder() {}

    /** States what the years stand for. They are calendar years unless stated. */
    public PanelBuilder yearBasis(YearBasis basis) {
        yearBasis = Objects.requireNonNull(basis, "basis");
        return this;
    }

    /** Takes a year without a row as unknown instead of zero. */
    public PanelBuilder absentAsUnknown() {
        absentUnknown = true;
        return this;
    }

    /** States the span of years, which otherwise runs from the earliest row to the latest. No row may lie outside. */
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
        if (!(count >= 0 && count <= ArrivalsPanel.MAX_COUNT)) {
            throw new InvalidInputException("the count of " + key + " in " + year + " must be from 0 to "
                    + Checks.show(ArrivalsPanel.MAX_COUNT) + ", but is " + Checks.show(count));
        }
        return put(key, year, Math.abs(count)); // -0.0 would make equal panels differ.
    }

    /** Adds a year whose count is withheld or was not collected. */
    public PanelBuilder addUnknown(String destination, String origin, int year) {
        return put(new SeriesKey(destination, origin), year, Double.NaN);
    }

    /** Makes the panel. It needs a row, or else stated years. */
    public ArrivalsPanel build() {
        YearSpan years = statedYears != null ? statedYears : rowYears;
        if (years == null) {
            throw new InvalidInputException("the panel has no rows");
        }
        double absentCount = absentUnknown ? Double.NaN : 0;
        List<ArrivalsSeries> series = rows.entrySet().stream()
                .map(entry -> entry.getValue().toSeries(entry.getKey(), years.first(), years.last(), absentCount))
                .sorted(Comparator.comparing(ArrivalsSeries::key))
                .toList();
        return new ArrivalsPanel(years, yearBasis, absentCount, series, List.of(), YearlyCovariates.none());
    }

    private PanelBuilder put(SeriesKey key, int year, double count) {
        notTotal(key);
        if (statedYears != null) {
            requireWithin(statedYears, year);
        }
        YearSpan years = rowYears == null ? new YearSpan(year, year) : rowYears.including(year);
        if (!rows.computeIfAbsent(key, unused -> new SeriesRows(year)).put(year, count)) {
            throw new InvalidInputException(key + " has more than one row for " + year);
        }
        rowYears = years;
        return this;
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
