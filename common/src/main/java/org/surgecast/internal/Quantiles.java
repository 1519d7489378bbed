package org.surgecast.internal;

/** Quantiles of observed samples. */
public final class Quantiles {
    private Quantiles() {}

    /** Of an ascending sample, by linear interpolation as R's default; NaN for an empty one. */
    public static double interpolated(double[] sorted, double level) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = level * (sorted.length - 1);
        int low = (int) position;
        return sorted[low] + (position - low) * (sorted[Math.min(low + 1, sorted.length - 1)] - sorted[low]);
    }
}
