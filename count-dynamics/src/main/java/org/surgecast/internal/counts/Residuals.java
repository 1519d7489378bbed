package org.surgecast.internal.counts;

/**
 * The distribution of one knot's residuals: linear between the quantiles that bound equally likely cells. Immutable.
 */
public final class Residuals {
    private static final int CELLS = CountLaw.CELLS;
    private static final double BELOW_ONE = Math.nextDown(1.0);
    private static final int REACH = 8;
    private static final int STEPS_PER_UNIT = 64;
    private static final int STEPS = 2 * REACH * STEPS_PER_UNIT;

    private final double[] bounds;

    /** The cell of each of evenly spaced residuals, from which a search starts. */
    private final byte[] guide = new byte[STEPS];

    /** The bounds are in ascending order, and are shared, not copied. */
    Residuals(double[] bounds) {
        this.bounds = bounds;
        int cell = 0;
        for (int step = 0; step < STEPS; step++) {
            while (cell < CELLS - 1 && bounds[cell + 1] < (double) step / STEPS_PER_UNIT - REACH) {
                cell++;
            }
            guide[step] = (byte) cell;
        }
    }

    /** The residual at a rank from 0 to 1. */
    public double quantile(double rank) {
        return Approximate.interpolate(bounds, (rank < BELOW_ONE ? rank : BELOW_ONE) * CELLS);
    }

    public double shareBelow(double residual) {
        if (residual <= bounds[0] || residual > bounds[CELLS]) {
            return residual <= bounds[0] ? 0 : 1;
        }
        int cell = guide[Math.max(0, Math.min(STEPS - 1, (int) ((residual + REACH) * STEPS_PER_UNIT)))];
        // The guide is often one cell short, and seldom further off.
        cell += 1 - Vectorised.isAtLeast(bounds[cell + 1], residual);
        while (bounds[cell + 1] < residual) {
            cell++;
        }
        while (bounds[cell] >= residual) {
            cell--;
        }
        return (cell + (residual - bounds[cell]) / (bounds[cell + 1] - bounds[cell])) / CELLS;
    }
}
