package org.surgecast.io.internal.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.surgecast.corridor.FlowInterval;
import org.surgecast.corridor.Projection;
import org.surgecast.io.internal.result.CorridorFlows;
import org.surgecast.model.Regions;

/**
 * The corridors and the groups of countries that the report of some projections shows. Countries are places in their
 * list.
 */
final class Partners {
    private static final int MAIN = 4;
    private static final int MOST_GROUPS = 6;
    private static final String OTHER = "Other";

    /** A flow is two characters of this many, which step by 0.3% in 1 + flow. */
    private static final int DIGITS = 90;

    private static final char FIRST_DIGIT = '#';
    private static final double STEPS_A_UNIT = 333;

    private final List<String> codes;
    private final List<List<Integer>> corridors;
    private final List<String> groups;
    private final int[] groupOf;

    Partners(List<Projection> runs) {
        codes = runs.get(0).countries();
        double[][] peaks = new CorridorFlows(runs).peaks();
        Set<List<Integer>> main = new LinkedHashSet<>();
        for (int country = 0; country < codes.size(); country++) {
            int own = country;
            largest(other -> peaks[own][other], MAIN).forEach(to -> main.add(List.of(own, to)));
            largest(other -> peaks[other][own], MAIN).forEach(from -> main.add(List.of(from, own)));
        }
        corridors = List.copyOf(main);
        List<String> names = groupNames(runs.get(0));
        groups = names.stream().distinct().sorted().toList();
        groupOf = names.stream().mapToInt(groups::indexOf).toArray();
    }

    /** Each country's main corridors, out and in, as an origin and a destination. */
    List<List<Integer>> corridors() {
        return corridors;
    }

    List<String> groups() {
        return groups;
    }

    /** By corridor and then period, each flow with its 90% interval. As numbers they would be most of the page. */
    String packed(Projection run) {
        int periods = run.periods().size();
        char[] text = new char[corridors.size() * periods * 6];
        // Corridors of one origin and period share work, so they are asked for together.
        List<Integer> byOrigin = IntStream.range(0, corridors.size())
                .boxed()
                .sorted(Comparator.comparing(i -> corridors.get(i).get(0)))
                .toList();
        for (int step = 0; step < periods; step++) {
            int period = run.periods().get(step);
            for (int i : byOrigin) {
                String origin = codes.get(corridors.get(i).get(0));
                String destination = codes.get(corridors.get(i).get(1));
                FlowInterval range = run.flowInterval(origin, destination, period, 0.9);
                int next = (i * periods + step) * 6;
                for (double people :
                        new double[] {run.flow(origin, destination, period), range.lower(), range.upper()}) {
                    int steps = (int) Math.min(DIGITS * DIGITS - 1, Math.rint(STEPS_A_UNIT * StrictMath.log1p(people)));
                    text[next++] = (char) (FIRST_DIGIT + steps / DIGITS);
                    text[next++] = (char) (FIRST_DIGIT + steps % DIGITS);
                }
            }
        }
        return new String(text);
    }

    /** By the origin's group, and then the destination's. */
    double[] betweenGroups(Projection run, int period) {
        double[] flows = new double[groups.size() * groups.size()];
        for (int from = 0; from < codes.size(); from++) {
            for (int to = 0; to < codes.size(); to++) {
                flows[groupOf[from] * groups.size() + groupOf[to]] += run.flow(codes.get(from), codes.get(to), period);
            }
        }
        return Arrays.stream(flows).map(Math::rint).toArray();
    }

    /** Each country's region. Where those are not known, the largest origins stand alone. */
    private List<String> groupNames(Projection run) {
        List<String> regions = codes.stream()
                .map(code -> Regions.builtIn().regionOf(code).orElse(OTHER))
                .toList();
        if (2 * Collections.frequency(regions, OTHER) < regions.size()) {
            return regions;
        }
        List<Integer> alone =
                largest(i -> run.outflow(codes.get(i), run.periods().get(0)), MOST_GROUPS - 1);
        return IntStream.range(0, codes.size())
                .mapToObj(i -> alone.contains(i) ? run.data().nameOf(codes.get(i)) : OTHER)
                .toList();
    }

    private List<Integer> largest(IntToDoubleFunction size, int most) {
        return IntStream.range(0, codes.size())
                .filter(i -> size.applyAsDouble(i) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -size.applyAsDouble(i)))
                .limit(most)
                .toList();
    }
}
