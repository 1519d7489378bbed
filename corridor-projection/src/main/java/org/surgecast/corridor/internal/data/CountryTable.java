package org.surgecast.corridor.internal.data;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;

/** Numbers by column, year and country. NaN is unknown. Only its builder changes it. */
public final class CountryTable {
    private final int countries;
    private final Map<String, NavigableMap<Integer, double[]>> columns = new TreeMap<>();

    public CountryTable(int countries) {
        this.countries = countries;
    }

    /** Returns whether the cell was still unknown. */
    public boolean put(String column, int year, int country, double value) {
        double[] values = columns.computeIfAbsent(column, name -> new TreeMap<>())
                .computeIfAbsent(year, absent -> Matrix.unknown(countries));
        boolean fresh = Double.isNaN(values[country]);
        values[country] = value;
        return fresh;
    }

    /** The columns that have a value, in alphabetical order. */
    public Set<String> columns() {
        return columns.keySet();
    }

    public NavigableSet<Integer> years(String column) {
        return byYear(column).navigableKeySet();
    }

    public double at(String column, int year, int country) {
        double[] values = byYear(column).get(year);
        return values == null ? Double.NaN : values[country];
    }

    /** The value of that year, or else of the latest before it that has one. */
    public double latest(String column, int year, int country) {
        return firstKnown(byYear(column).headMap(year, true).descendingMap(), country)
                .value();
    }

    /** Linear between known years, and level beyond them. */
    public double interpolated(String column, int year, int country) {
        Known before = firstKnown(byYear(column).headMap(year, true).descendingMap(), country);
        Known after = firstKnown(byYear(column).tailMap(year, false), country);
        if (Double.isNaN(before.value()) || Double.isNaN(after.value())) {
            return Double.isNaN(before.value()) ? after.value() : before.value();
        }
        return before.value()
                + (after.value() - before.value()) * (year - before.year()) / (after.year() - before.year());
    }

    private record Known(int year, double value) {}

    private static Known firstKnown(Map<Integer, double[]> years, int country) {
        for (Map.Entry<Integer, double[]> year : years.entrySet()) {
            if (!Double.isNaN(year.getValue()[country])) {
                return new Known(year.getKey(), year.getValue()[country]);
            }
        }
        return new Known(0, Double.NaN);
    }

    private NavigableMap<Integer, double[]> byYear(String column) {
        return columns.getOrDefault(column, Collections.emptyNavigableMap());
    }
}
