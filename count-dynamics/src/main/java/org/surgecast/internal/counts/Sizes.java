package org.surgecast.internal.counts;

/**
 * The knots between which coefficients vary linearly with a series' size: one for a count of 0, then evenly spaced in
 * log(1 + count) from a count of 1 to about 70,000. Larger counts share the last.
 */
public final class Sizes {
    public static final int KNOTS = 8;
    public static final int KNOT_OF_TEN = 2;

    private static final double LEVEL_OF_ONE = StrictMath.log(2);
    private static final double SPACING = 1.75;
    private static final double LAST = Math.nextDown(KNOTS - 1.0);

    private Sizes() {}

    /** Where a level lies, as a fractional index of the knots that is always below the last. */
    public static double position(double level) {
        return Math.min(Math.min(level * (1 / LEVEL_OF_ONE), 1 + (level - LEVEL_OF_ONE) * (1 / SPACING)), LAST);
    }

    public static int nearestKnot(double position) {
        return (int) (position + 0.5);
    }
}
