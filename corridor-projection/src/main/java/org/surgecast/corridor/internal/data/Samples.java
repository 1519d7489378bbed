package org.surgecast.corridor.internal.data;

import java.util.stream.DoubleStream;

/** Summaries that pass over NaN. */
public final class Samples {
    private Samples() {}

    public static double[] sortedKnown(DoubleStream values) {
        return values.filter(value -> !Double.isNaN(value)).sorted().toArray();
    }

    /** NaN if none is known. */
    public static double mean(DoubleStream values) {
        return values.filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN);
    }

    /** The share of the sample below the value, with half of its ties. */
    public static double rank(double[] sorted, double value) {
        return (countBelow(sorted, value) + countBelow(sorted, Math.nextUp(value))) / (2.0 * sorted.length);
    }

    public static double orElse(double value, double fallback) {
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
