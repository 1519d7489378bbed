package org.surgecast.survival;

import java.util.Arrays;

/** Ordering for primitive columns, without boxing. */
final class Ranks {
    private Ranks() {}

    /**
     * The distinct values, rising; reorders its argument. Neighbours no further apart than the tolerance times the mean
     * distinct value count as one, the lowest.
     */
    static double[] distinct(double[] values, double tolerance) {
        Arrays.sort(values);
        int count = merge(values, values.length, 0);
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
    static int[] among(double[] cuts, double[] values) {
        int[] ranks = new int[values.length];
        Arrays.setAll(ranks, i -> countAtOrBelow(cuts, 0, cuts.length, values[i]) - 1);
        return ranks;
    }

    /** How many of the rising values in [from, to) are at or below the limit. */
    static int countAtOrBelow(double[] rising, int from, int to, double limit) {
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
