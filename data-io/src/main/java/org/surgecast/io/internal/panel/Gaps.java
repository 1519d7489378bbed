package org.surgecast.io.internal.panel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells the periods that a destination did not report from those in which nobody came, by its size around them.
 *
 * <p>The size is the middle of its three nearest totals, on the smaller side of the gap. The bounds leave every truly
 * empty period of the US states' years and of Frontex's routes at zero.
 */
public final class Gaps {
    /** Stands among the totals for a period without any row. */
    static final double NO_ROWS = -1;

    private static final double ALWAYS_TOO_LARGE = 200;
    private static final double TOO_LARGE_IF_STEADY = 30;

    /** At the end, being behind is the usual cause, and unknown the safer error. */
    private static final double TOO_LARGE_AT_THE_END = 10;

    private static final double STEADY_RANGE = 6;
    private static final int NEAREST = 3;

    private Gaps() {}

    public static double[] noRows(int periods) {
        double[] none = new double[periods];
        Arrays.fill(none, NO_ROWS);
        return none;
    }

    /** A total is that of the known counts, and NaN only if none is known. */
    public static void add(double[] totals, int index, double count) {
        totals[index] = totals[index] >= 0 ? totals[index] + (Double.isNaN(count) ? 0 : count) : count;
    }

    /**
     * The periods that no destination reported. Beside size, it counts that a table with times across has no column for
     * them, or that a month is lacking in every year.
     */
    public static BitSet implausibleEverywhere(Collection<double[]> totals, int perYear, boolean timesAcross) {
        double[] all = noRows(totals.stream().mapToInt(own -> own.length).max().orElse(0));
        totals.forEach(own ->
                IntStream.range(0, all.length).filter(i -> own[i] != NO_ROWS).forEach(i -> add(all, i, own[i])));
        BitSet gaps = implausible(all, perYear);
        for (int season = 0; season < perYear; season++) {
            int[] same = IntStream.iterate(season, i -> i < all.length, i -> i + perYear)
                    .toArray();
            boolean never =
                    perYear > 1 && same.length > 1 && Arrays.stream(same).allMatch(i -> all[i] == NO_ROWS);
            Arrays.stream(same)
                    .filter(i -> all[i] == NO_ROWS && (timesAcross || never))
                    .forEach(gaps::set);
        }
        return gaps;
    }

    /** The periods without rows in which a true zero is implausible. An unknown total is NaN. */
    public static BitSet implausible(double[] totals, int perYear) {
        BitSet gaps = new BitSet();
        for (int from = 0; from < totals.length; from++) {
            int to = from;
            while (to < totals.length && totals[to] == NO_ROWS) {
                to++;
            }
            if (to > from) {
                int reach = Math.max(NEAREST, perYear);
                double[] before = nearest(totals, from - 1, -1, reach);
                double[] after = nearest(totals, to, 1, reach);
                double size = Stream.of(before, after)
                        .filter(side -> side.length > 0)
                        .mapToDouble(Gaps::middle)
                        .min()
                        .orElse(0);
                DoubleSummaryStatistics around = DoubleStream.concat(Arrays.stream(before), Arrays.stream(after))
                        .summaryStatistics();
                boolean steady = around.getMax() <= STEADY_RANGE * around.getMin();
                boolean atAnEnd = after.length == 0 || before.length == 0;
                boolean behind = after.length == 0
                        && size >= TOO_LARGE_AT_THE_END
                        && size * Math.min(to - from, perYear) >= TOO_LARGE_IF_STEADY;
                gaps.set(
                        from,
                        to,
                        size >= ALWAYS_TOO_LARGE
                                || ((steady || atAnEnd || perYear == 1) && size >= TOO_LARGE_IF_STEADY)
                                || behind);
                from = to;
            }
        }
        return gaps;
    }

    private static double[] nearest(double[] totals, int start, int step, int most) {
        return IntStream.iterate(start, i -> i >= 0 && i < totals.length, i -> i + step)
                .mapToDouble(i -> totals[i])
                .filter(total -> total >= 0)
                .limit(most)
                .toArray();
    }

    private static double middle(double[] side) {
        double[] nearest = Arrays.stream(side).limit(NEAREST).sorted().toArray();
        return nearest[(nearest.length - 1) / 2];
    }
}
