package org.surgecast.model.internal.simulation;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Poisson counts of one mean, by inversion with a guide table. Building it takes time in √mean, and a draw a few
 * nanoseconds. Counts over 9 standard deviations from the mean, with a chance below 1e-16, are left out.
 */
final class PoissonTable {
    private static final int GUIDE_BITS = 8;
    private static final int CELLS = 1 << GUIDE_BITS;

    private final int first;
    private final double[] cumulative;
    /** The first count of each equal part of the unit interval, and −1 after the last. */
    private final int[] guide = new int[CELLS + 1];

    PoissonTable(double mean) {
        int mode = (int) mean;
        int reach = (int) (9 * Math.sqrt(mean)) + 20;
        first = Math.max(0, mode - reach);
        cumulative = new double[mode + reach - first + 1];
        // Masses relative to the mode's need no factorial, and cannot overflow.
        cumulative[mode - first] = 1;
        for (int count = mode + 1; count <= mode + reach; count++) {
            cumulative[count - first] = cumulative[count - first - 1] * mean / count;
        }
        for (int count = mode; count > first; count--) {
            cumulative[count - first - 1] = cumulative[count - first] * count / mean;
        }
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        double total = cumulative[cumulative.length - 1];
        int cell = 0;
        guide[CELLS] = -1;
        for (int i = 0; i < cumulative.length; i++) {
            cumulative[i] /= total;
            while (cell < CELLS && cell < cumulative[i] * CELLS) {
                guide[cell++] = i;
            }
        }
    }

    double draw(UniformRandomProvider rng) {
        long bits = rng.nextLong();
        int cell = (int) (bits >>> (Long.SIZE - GUIDE_BITS));
        int index = guide[cell];
        if (index == guide[cell + 1]) {
            return first + index;
        }
        double uniform = (bits >>> 11) * 0x1p-53;
        while (cumulative[index] <= uniform) {
            index++;
        }
        return first + index;
    }
}
