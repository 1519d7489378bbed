package org.surgecast.corridor;

import java.util.stream.DoubleStream;

/** Summaries that pass over NaN. */
final class Samples {
    private Samples() {}

    static double[] sortedKnown(DoubleStream values) {
        return values.filter(value -> !Double.isNaN(value)).sorted().toArray();
    }

    /** NaN if none is known. */
    static double mean(DoubleStream values) {
        return values.filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN);
    }

    /** By linear interpolation, as R's default; NaN for no values. */
    static double quantile(double[] sorted, double level) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = level * (sorted.length - 1);
        int low = (int) position;
        return sorted[low] + (position - low) * (sorted[Math.min(low + 1, sorted.length - 1)] - sorted[low]);
    }

    /** The share of the sample below the value, with half of its ties. */
    static double rank(double[] sorted, double value) {
        return (countBelow(sorted, value) + countBelow(sorted, Math.nextUp(value))) / (2.0 * sorted.length);
    }

    static double orElse(double value, double fallback) {
        return Double.isNaN(value) ? fallback : value;
    }

    private static int countBelow(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
