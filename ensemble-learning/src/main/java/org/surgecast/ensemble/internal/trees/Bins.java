package org.surgecast.ensemble.internal.trees;

import java.util.Arrays;

/**
 * Turns one feature's values into bytes. Up to 255 distinct values get a bin each. Beyond that, the cuts are evenly
 * spaced in a blend of rank and logit(rank), so bins shrink geometrically towards the extremes, and a very common
 * value has a bin to itself.
 */
public final class Bins {
    static final int COUNT = 256;
    static final int MISSING = COUNT - 1;
    static final int MAX_CUTS = COUNT - 2;

    /** A value is very common if it fills one row in this many. */
    private static final int COMMON = 32;

    private final int cutCount;
    private final double[] paddedCuts = new double[COUNT];

    /** A value's bin is the number of these rising cuts that lie below it. */
    Bins(double[] cuts) {
        cutCount = cuts.length;
        // Adding 0 removes a negative zero, whose sign would mislead the search.
        Arrays.setAll(paddedCuts, i -> i < cuts.length ? cuts[i] + 0.0 : Double.POSITIVE_INFINITY);
    }

    public static Bins of(double[] column) {
        double[] values = column.clone();
        Arrays.sort(values);
        int[] counts = new int[values.length];
        int distinct = 0;
        int present = 0;
        for (; present < values.length && !Double.isNaN(values[present]); present++) {
            if (distinct == 0 || values[present] != values[distinct - 1]) {
                values[distinct++] = values[present];
            }
            counts[distinct - 1]++;
        }
        return new Bins(Arrays.stream(lastOfEachBin(Arrays.copyOf(counts, distinct), present))
                .mapToDouble(last -> between(values[last], values[last + 1]))
                .toArray());
    }

    /** The indices of the distinct values that a cut follows. */
    private static int[] lastOfEachBin(int[] counts, int rows) {
        int gaps = Math.max(0, counts.length - 1);
        // Ties are capped, or a mass at one value would use up the ranks that the other values need.
        int cap = Math.max(1, rows / COUNT);
        double total = Arrays.stream(counts).map(count -> Math.min(count, cap)).sum();
        int reserved = 0;
        for (int gap = 0; gap < gaps; gap++) {
            reserved += bordersCommonValue(counts, gap, rows) ? 1 : 0;
        }
        int[] chosen = new int[MAX_CUTS];
        int cuts = 0;
        double rank = 0;
        double lastPosition = 0;
        for (int gap = 0; gap < gaps; gap++) {
            rank += Math.min(counts[gap], cap);
            double position = position(rank, total);
            boolean forced = bordersCommonValue(counts, gap, rows);
            int spare = MAX_CUTS - cuts - reserved;
            boolean due = spare > 0 && (position - lastPosition) * (spare + 1) >= 1 - lastPosition;
            if (forced || due || gaps - gap <= MAX_CUTS - cuts) {
                chosen[cuts++] = gap;
                lastPosition = position;
                reserved -= forced ? 1 : 0;
            }
        }
        return Arrays.copyOf(chosen, cuts);
    }

    private static boolean bordersCommonValue(int[] counts, int gap, int rows) {
        return Math.max(counts[gap], counts[gap + 1]) > rows / COMMON;
    }

    /** Rises from 0 to 1 with the rank, most steeply at the two ends. */
    private static double position(double rank, double total) {
        double logit = StrictMath.log((rank + 1) / (total - rank + 1));
        double range = StrictMath.log(total + 1);
        return 0.6 * rank / total + 0.4 * (logit + range) / (2 * range);
    }

    private static double between(double low, double high) {
        double middle = low / 2 + high / 2;
        return middle >= low && middle < high ? middle : low;
    }

    double[] cuts() {
        return Arrays.copyOf(paddedCuts, cutCount);
    }

    /** The bin of each value, or NaN where it is missing: what another learner needs to split where we do. */
    public double[] numbered(double[] column) {
        return Arrays.stream(column)
                .map(value -> Double.isNaN(value) ? value : binOf(value))
                .toArray();
    }

    /** Writes the bins of {@code count} rows to {@code bins}, starting at {@code offset}. */
    void encode(double[] column, int firstRow, int count, byte[] bins, int offset) {
        double previous = Double.NaN;
        int bin = MISSING;
        for (int i = 0; i < count; i++) {
            double value = column[firstRow + i];
            if (value != previous) {
                bin = Double.isNaN(value) ? MISSING : binOf(value);
                previous = value;
            }
            bins[offset + i] = (byte) bin;
        }
    }

    /** A binary search that reads the sign of a difference, since a branch would be guessed wrong half the time. */
    private int binOf(double value) {
        int bin = 0;
        for (int step = COUNT / 2; step > 0; step >>= 1) {
            bin += step & (int) (Double.doubleToRawLongBits(paddedCuts[bin + step - 1] - value) >> 63);
        }
        return bin;
    }
}
