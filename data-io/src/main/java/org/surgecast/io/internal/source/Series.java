package org.surgecast.io.internal.source;

import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import org.surgecast.InvalidInputException;

/** One quantity of one country by year. NaN is unknown. */
final class Series {
    private final NavigableMap<Integer, Double> values = new TreeMap<>();

    /** Files may overlap, as long as they agree. */
    void put(int year, double value, Object what) {
        Double earlier = Double.isNaN(value) ? null : values.putIfAbsent(year, value);
        if (earlier != null && earlier != value) {
            throw new InvalidInputException(
                    what + " is " + value + " in " + year + ", but an earlier row or file has " + earlier);
        }
    }

    /** A copy that has the other's values before its own first year. */
    Series after(Series history) {
        Series joined = new Series();
        if (!values.isEmpty()) {
            joined.values.putAll(history.values.headMap(values.firstKey()));
            joined.values.putAll(values);
        }
        return joined;
    }

    NavigableSet<Integer> years() {
        return values.navigableKeySet();
    }

    double at(int year) {
        return values.getOrDefault(year, Double.NaN);
    }

    /** On a line between the years around it, and unknown outside them. */
    double interpolated(int year) {
        Integer before = years().floor(year);
        Integer after = years().ceiling(year);
        if (before == null || after == null || before.equals(after)) {
            return at(year);
        }
        return at(before) + (at(after) - at(before)) * (year - before) / (after - before);
    }

    /** As {@link #interpolated}, and level outside the known years. */
    double held(int year) {
        return values.isEmpty()
                ? Double.NaN
                : interpolated(Math.max(values.firstKey(), Math.min(year, values.lastKey())));
    }

    /** The known values of a period's five years. */
    double[] during(int period) {
        return values.subMap(period, period + Years.IN_PERIOD).values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
