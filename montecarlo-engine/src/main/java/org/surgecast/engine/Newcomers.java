package org.surgecast.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.surgecast.internal.Streams;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;

/**
 * Arrivals from origins that a destination has not had before, which no series of the panel stands for. They are drawn
 * from what such origins lately added to destinations of a like size, scaled to its own. Immutable.
 */
final class Newcomers {
    static final Newcomers NONE = new Newcomers(Map.of(), List.of());

    /** Later years ahead repeat the last of these. */
    private static final int MOST_YEARS_AHEAD = 5;

    /** In a panel's first years nearly every origin is new. */
    private static final int LEAST_HISTORY = 3;

    private static final int RECENT_YEARS = 4;

    /** A destination's like are this many of the past cases, by size. */
    private static final int NEIGHBOURS = 40;

    /** What came to a small place says little of a far larger one, so a case is scaled up by at most this. */
    private static final double MOST_SCALING = 2;

    private record Case(double size, double people) {
        double at(double otherSize) {
            return Math.rint(people * Math.min(MOST_SCALING, (1 + otherSize) / (1 + size)));
        }
    }

    private final Map<String, Double> sizes;
    private final List<List<Case>> byYearsAhead;

    private Newcomers(Map<String, Double> sizes, List<List<Case>> byYearsAhead) {
        this.sizes = sizes;
        this.byYearsAhead = byYearsAhead;
    }

    static Newcomers of(ArrivalsPanel panel) {
        Map<String, List<ArrivalsSeries>> byDestination = panel.series().stream()
                .collect(
                        Collectors.groupingBy(series -> series.key().destination(), TreeMap::new, Collectors.toList()));
        // A destination with one series has given its total, which leaves out nobody.
        byDestination.values().removeIf(members -> members.size() == 1);
        Map<String, Double> sizes = new HashMap<>();
        byDestination.forEach((name, members) -> sizes.put(
                name,
                members.stream()
                        .mapToDouble(series -> series.lastKnownCount().orElse(0))
                        .sum()));
        List<List<Case>> cases = IntStream.rangeClosed(1, MOST_YEARS_AHEAD)
                .mapToObj(ahead -> byDestination.values().stream()
                        .flatMap(members -> cases(members, ahead))
                        .toList())
                .takeWhile(found -> !found.isEmpty())
                .toList();
        return cases.stream().flatMap(List::stream).anyMatch(past -> past.people > 0)
                ? new Newcomers(sizes, cases)
                : NONE;
    }

    boolean reach(String destination) {
        return sizes.containsKey(destination);
    }

    /** Fills whole years ahead. A path keeps one rank among the past cases throughout. */
    void draw(String destination, long seed, double[][] into) {
        double size = Objects.requireNonNull(sizes.get(destination));
        for (int ahead = 0; ahead < into.length; ahead++) {
            double[] people = byYearsAhead.get(Math.min(ahead, byYearsAhead.size() - 1)).stream()
                    .sorted(Comparator.comparingDouble(past -> Math.abs(StrictMath.log((1 + past.size) / (1 + size)))))
                    .limit(NEIGHBOURS)
                    .mapToDouble(past -> past.at(size))
                    .sorted()
                    .toArray();
            UniformRandomProvider rng =
                    Streams.seeded(seed).at("newcomers").at(destination).open();
            Arrays.setAll(into[ahead], draw -> people[(int) (rng.nextDouble() * people.length)]);
        }
    }

    /** The latest years from which a destination's newcomers of so many years later are known. */
    private static Stream<Case> cases(List<ArrivalsSeries> members, int ahead) {
        List<double[]> series = members.stream().map(ArrivalsSeries::toArray).toList();
        int years = series.get(0).length;
        double[] totals = new double[years];
        double[] added = new double[years];
        for (double[] counts : series) {
            boolean begun = false;
            for (int year = 0; year + ahead < years; year++) {
                begun |= counts[year] > 0;
                totals[year] += counts[year];
                added[year] += begun ? 0 : counts[year + ahead];
            }
        }
        int start = IntStream.range(0, years)
                .filter(year -> totals[year] > 0)
                .findFirst()
                .orElse(years);
        return IntStream.iterate(years - 1 - ahead, year -> year >= start + LEAST_HISTORY - 1, year -> year - 1)
                .filter(year -> !Double.isNaN(totals[year] + added[year]))
                .limit(RECENT_YEARS)
                .mapToObj(year -> new Case(totals[year], added[year]));
    }
}
