package org.surgecast.internal.months;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Counts of many series over one span of periods, with what each origin, each destination and the whole panel were
 * doing in each. This package says "month" for any period: a month, a quarter or half a year. Immutable.
 */
public final class MonthPanel {
    /** One series' counts, with NaN for unknown. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Series(String destination, String origin, double[] counts) {}

    final int perYear;
    final int months;
    final List<Series> series;
    final Group whole;
    private final Map<String, Group> origins;
    private final Map<String, Group> destinations;

    /** There is at least one series, and all have the same length. A year has 12, 4 or 2 periods. */
    public MonthPanel(int perYear, List<Series> series) {
        this.perYear = perYear;
        this.months = series.get(0).counts.length;
        this.series = List.copyOf(series);
        this.whole = new Group(series, perYear);
        this.origins = groups(Series::origin);
        this.destinations = groups(Series::destination);
    }

    public List<Series> series() {
        return series;
    }

    Group originOf(Series one) {
        return Objects.requireNonNull(origins.get(one.origin));
    }

    Group destinationOf(Series one) {
        return Objects.requireNonNull(destinations.get(one.destination));
    }

    private Map<String, Group> groups(Function<Series, String> side) {
        return series.stream()
                .collect(Collectors.groupingBy(
                        side,
                        Collectors.collectingAndThen(Collectors.toList(), members -> new Group(members, perYear))));
    }
}
