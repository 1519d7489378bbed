package org.surgecast.ensemble.internal.linear;

import org.surgecast.InvalidInputException;

/** The mean and range of a column's training values. All are 0 if every value is missing. */
public record ColumnScale(double mean, double min, double max) {
    private static final double ROUNDING = 1e-13;

    public static ColumnScale of(String name, double[] values) {
        double sum = 0;
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                sum += value;
                min = Math.min(min, value);
                max = Math.max(max, value);
                count++;
            }
        }
        if (count == 0) {
            return new ColumnScale(0, 0, 0);
        }
        if (!Double.isFinite(sum) || !Double.isFinite(max - min)) {
            throw new InvalidInputException("the values of '" + name + "' are too large to add up");
        }
        return new ColumnScale(sum / count, min, max);
    }

    /** Whether the values differ by more than rounding. */
    public boolean varies() {
        return max - min > ROUNDING * Math.max(Math.abs(min), Math.abs(max));
    }

    /** The range, or 1 for a constant. */
    public double unit() {
        return varies() ? max - min : 1;
    }

    /** The distance from the mean in {@link #unit() units}. A missing value is at the mean. */
    public double scaled(double value) {
        return Double.isNaN(value) ? 0 : (value - mean) / unit();
    }

    public void scale(double[] values, int from, int count, double[] into) {
        double unit = unit();
        for (int i = 0; i < count; i++) {
            double value = values[from + i];
            into[i] = Double.isNaN(value) ? 0 : (value - mean) / unit;
        }
    }
}
