package org.surgecast.survival.internal.math;

import java.util.Arrays;

/** Ordering for primitive columns, without boxing. */
public final class Ranks {
    private static final int MOST_MEMO_BITS = 16;
    private static final int SEARCHES_AT_ONCE = 256;

    private Ranks() {}

    /**
     * The distinct values, rising; spoils its argument. Neighbours no further apart than the tolerance times the mean
     * distinct value count as one, the lowest.
     */
    public static double[] distinct(double[] values, double tolerance) {
        int kept = dropMostRepeats(values);
        Arrays.sort(values, 0, kept);
        int count = merge(values, kept, 0);
        if (tolerance > 0) {
            double mean = 0;
            for (int i = 0; i < count; i++) {
                mean += values[i] / count;
            }
            count = merge(values, count, tolerance * mean);
        }
        return Arrays.copyOf(values, count);
    }

    /** For each value, the index of the last of the rising cuts that is at or below it. */
    public static int[] among(double[] cuts, double[] values) {
        int[] ranks = new int[values.length];
        // Many searches take each step together, so that none waits for its own last read.
        for (int from = 0; from < values.length; from += SEARCHES_AT_ONCE) {
            int to = Math.min(values.length, from + SEARCHES_AT_ONCE);
            Arrays.fill(ranks, from, to, -1);
            for (int span = cuts.length + 1; span > 1; span -= span / 2) {
                int step = span / 2;
                for (int i = from; i < to; i++) {
                    ranks[i] += step * (cuts[ranks[i] + step] <= values[i] ? 1 : 0);
                }
            }
        }
        return ranks;
    }

    /** How many of the rising values in [from, to) are at or below the limit. */
    public static int countAtOrBelow(double[] rising, int from, int to, double limit) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rising[middle] <= limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - from;
    }

    /** Moves to the front the values that a small memo has not just seen, and counts them. Tied times leave few. */
    private static int dropMostRepeats(double[] values) {
        int bits = Math.min(MOST_MEMO_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(values.length));
        double[] memo = new double[1 << bits];
        Arrays.fill(memo, Double.NaN);
        int kept = 0;
        for (double value : values) {
            int place = (int) ((Double.doubleToRawLongBits(value) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - bits));
            if (memo[place] != value) {
                memo[place] = value;
                values[kept++] = value;
            }
        }
        return kept;
    }

    private static int merge(double[] sorted, int length, double gap) {
        int count = 0;
        double previous = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < length; i++) {
            double value = sorted[i];
            if (value - previous > gap) {
                sorted[count++] = value;
            }
            previous = value;
        }
        return count;
    }
}
