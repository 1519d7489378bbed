package org.surgecast.panel;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Spelling;

/**
 * Yearly numbers of your own for the hazard of a wave's ending, each by origin, by destination, by both, or the same
 * for all series.
 *
 * <pre>{@code
 * YearlyCovariates conflict = YearlyCovariates.builder()
 *         .byOrigin("conflict", "Bhutan", 2008, 0.4)
 *         .byOrigin("conflict", "Bhutan", 2009, 0.1)
 *         .build();
 * WaveModel model = WaveModel.fitter().fit(panel.withCovariates(conflict));
 * }</pre>
 *
 * <p>The value of a year bears on whether that year is a wave's last. After a place's last year its value stays as it
 * is. Nothing else is filled in. Places are named exactly as in the panel. Immutable.
 *
 * @since 0.2.0
 */
public final class YearlyCovariates {
    private static final YearlyCovariates NONE = new YearlyCovariates(new TreeMap<>());

    /** A destination, an origin, both or neither. */
    private record Place(
            @Nullable String destination, @Nullable String origin) {
        /** The place of this kind that a series belongs to. */
        Place of(SeriesKey series) {
            return new Place(
                    destination == null ? null : series.destination(), origin == null ? null : series.origin());
        }

        boolean isOfKind(Place other) {
            return (destination == null) == (other.destination == null) && (origin == null) == (other.origin == null);
        }

        String name() {
            return origin == null
                    ? Objects.requireNonNullElse(destination, "all series")
                    : destination == null ? origin : origin + " to " + destination;
        }
    }

    /** One covariate. The first place given sets the kind of all. */
    private record Column(Place first, Map<Place, NavigableMap<Integer, Double>> places) {
        Column upTo(int year) {
            Map<Place, NavigableMap<Integer, Double>> kept = new HashMap<>();
            places.forEach((place, values) -> kept.put(place, new TreeMap<>(values.headMap(year, true))));
            return new Column(first, kept);
        }
    }

    private final SortedMap<String, Column> columns;
    private final List<String> names;
    private final OptionalInt lastYear;

    private YearlyCovariates(SortedMap<String, Column> columns) {
        this.columns = columns;
        this.names = List.copyOf(columns.keySet());
        this.lastYear = columns.values().stream()
                .flatMap(column -> column.places.values().stream())
                .filter(values -> !values.isEmpty())
                .mapToInt(NavigableMap::lastKey)
                .max();
    }

    /** No covariates, as a panel has at first. */
    public static YearlyCovariates none() {
        return NONE;
    }

    /** An empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** The covariates' names, sorted. */
    public List<String> names() {
        return names;
    }

    /** The latest year that has any value. */
    public OptionalInt lastYear() {
        return lastYear;
    }

    /**
     * The values that were given for a series, by year; none if its place is not in the table.
     *
     * @throws InvalidInputException if there is no such covariate
     */
    public SortedMap<Integer, Double> values(String name, SeriesKey series) {
        Column column = column(name);
        return Collections.unmodifiableSortedMap(
                column.places.getOrDefault(column.first.of(series), Collections.emptyNavigableMap()));
    }

    /**
     * A series' value in a year, or its last one for a later year.
     *
     * @throws InvalidInputException naming the covariate, the place and the year, if there is no value
     */
    public double value(String name, SeriesKey series, int year) {
        SortedMap<Integer, Double> values = values(name, series);
        Double value = values.isEmpty() ? null : values.get(Math.min(year, values.lastKey()));
        if (value == null) {
            throw gap(name, series, year);
        }
        return value;
    }

    /**
     * These covariates and those of another table, as to join one by origin to one by destination.
     *
     * @throws InvalidInputException if both have a covariate of one name
     */
    public YearlyCovariates and(YearlyCovariates others) {
        SortedMap<String, Column> all = new TreeMap<>(columns);
        others.columns.forEach((name, column) -> {
            if (all.put(name, column) != null) {
                throw new InvalidInputException("two tables have a covariate named '" + name + "'");
            }
        });
        return new YearlyCovariates(all);
    }

    @Override
    public String toString() {
        return "YearlyCovariates" + names;
    }

    YearlyCovariates upTo(int year) {
        SortedMap<String, Column> kept = new TreeMap<>();
        columns.forEach((name, column) -> kept.put(name, column.upTo(year)));
        return new YearlyCovariates(kept);
    }

    /** Values may stop a year short of the panel, as the last year of a fit's rows does. */
    void requireNoGap(SeriesKey series, int lastYearOfPanel) {
        for (String name : names) {
            SortedMap<Integer, Double> values = values(name, series);
            int first = values.isEmpty() ? lastYearOfPanel : Math.min(values.firstKey(), lastYearOfPanel);
            int last = values.isEmpty() ? lastYearOfPanel : Math.max(values.lastKey(), lastYearOfPanel - 1);
            for (int year = first; year <= last; year++) {
                if (!values.containsKey(year)) {
                    throw gap(name, series, year);
                }
            }
        }
    }

    private Column column(String name) {
        Column column = columns.get(name);
        if (column == null) {
            throw new InvalidInputException("there is no covariate '" + name + "'" + Spelling.hint(name, names));
        }
        return column;
    }

    private InvalidInputException gap(String name, SeriesKey series, int year) {
        Column column = column(name);
        Place place = column.first.of(series);
        String lack = "the covariate '" + name + "' has no value for " + place.name();
        return new InvalidInputException(
                column.places.containsKey(place)
                        ? lack + " in " + year
                        : lack + " in any year"
                                + Spelling.hint(
                                        place.name(),
                                        column.places.keySet().stream()
                                                .map(Place::name)
                                                .sorted()
                                                .toList()));
    }

    /**
     * Collects values in any order. Each method throws an {@link InvalidInputException} for a value that is not finite
     * or is given twice, and for a covariate that was given by another kind of place before. Not thread-safe.
     */
    public static final class Builder {
        private final SortedMap<String, Column> columns = new TreeMap<>();

        private Builder() {}

        /** Adds a value for all series from an origin. */
        public Builder byOrigin(String name, String origin, int year, double value) {
            return add(name, new Place(null, Checks.notBlank("the origin", origin)), year, value);
        }

        /** Adds a value for all series to a destination. */
        public Builder byDestination(String name, String destination, int year, double value) {
            return add(name, new Place(Checks.notBlank("the destination", destination), null), year, value);
        }

        /** Adds a value for one series. */
        public Builder bySeries(String name, SeriesKey series, int year, double value) {
            return add(name, new Place(series.destination(), series.origin()), year, value);
        }

        /** Adds a value for all series. */
        public Builder byYear(String name, int year, double value) {
            return add(name, new Place(null, null), year, value);
        }

        /** Makes the table. Later additions do not change it. */
        public YearlyCovariates build() {
            return new YearlyCovariates(columns).upTo(ArrivalsPanel.MAX_YEAR);
        }

        private Builder add(String name, Place place, int year, double value) {
            String subject = "the covariate '" + Checks.notBlank("a covariate's name", name) + "' of " + place.name()
                    + " in " + year;
            Checks.between("year", year, ArrivalsPanel.MIN_YEAR, ArrivalsPanel.MAX_YEAR);
            Checks.finite(subject, value);
            Column column = columns.computeIfAbsent(name, unused -> new Column(place, new HashMap<>()));
            if (!place.isOfKind(column.first)) {
                throw new InvalidInputException(
                        subject + " is for another kind of place than its value for " + column.first.name());
            }
            if (column.places.computeIfAbsent(place, unused -> new TreeMap<>()).putIfAbsent(year, value) != null) {
                throw new InvalidInputException(subject + " is given twice");
            }
            return this;
        }
    }
}
