package org.surgecast.internal.counts;

/**
 * Arithmetic on the first {@code size} values of arrays, in loops that the compiler turns into vector instructions.
 * It does so only for a short loop on doubles, with one index and no branch, table or cast. So a formula is split over
 * several loops, and a choice is a product with 0 or 1. The bits are the same on every platform.
 */
public final class Vectorised {
    private static final double LARGEST_EXPONENT = 40;
    private static final double STEEP = 1e300;

    private Vectorised() {}

    /** Replaces x by e^x: to 2e-8 relative within ±15, and to 1e-5 within ±40, where the argument is held. */
    public static void exp(double[] values, int size) {
        clip(values, -LARGEST_EXPONENT, LARGEST_EXPONENT, size);
        // Taylor's series for the 256th root, which is then squared eight times.
        for (int i = 0; i < size; i++) {
            double x = values[i] * (1.0 / 256);
            values[i] = 1 + x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120)))));
        }
        for (int i = 0; i < size; i++) {
            values[i] = fourthPower(fourthPower(fourthPower(fourthPower(values[i]))));
        }
    }

    public static void clip(double[] values, double low, double high, int size) {
        for (int i = 0; i < size; i++) {
            values[i] = Math.max(low, Math.min(high, values[i]));
        }
    }

    /** max(0, value) for a finite one, in fewer instructions. */
    public static double positivePart(double value) {
        return 0.5 * (value + Math.abs(value));
    }

    /** 1 if the value is above 0, and else 0, with no branch. */
    public static double isPositive(double value) {
        return Math.max(0, Math.min(1, value * STEEP));
    }

    /** 1 or 0, from the sign of the difference, for where a branch would often be guessed wrong. */
    public static int isAtLeast(double value, double bar) {
        return (int) (~Double.doubleToRawLongBits(value - bar) >>> (Long.SIZE - 1));
    }

    private static double fourthPower(double x) {
        double square = x * x;
        return square * square;
    }
}
