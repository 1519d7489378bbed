package org.surgecast.survival;

/**
 * Inverts a distribution on at most 256 values, to 53 bits.
 *
 * <p>The top bits of the uniform pick a cell, which holds the first value that can answer. Nearly all cells lie within
 * one value, so the search that follows seldom takes a step and its branch is well predicted.
 */
final class InversionTable {
    private static final int UNIFORM_BITS = 53;
    private static final int CELL_BITS = 11;
    private static final int CELL_SHIFT = UNIFORM_BITS - CELL_BITS;

    private final long[] limits;
    private final byte[] firstInCell = new byte[1 << CELL_BITS];

    /** Element k is the chance of a value above k; the last must be 0. */
    InversionTable(double[] survival) {
        long one = 1L << UNIFORM_BITS;
        limits = new long[survival.length];
        int cell = 0;
        for (int k = 0; k < limits.length; k++) {
            limits[k] = one - Math.round(survival[k] * (double) one);
            while (((long) cell << CELL_SHIFT) < limits[k]) {
                firstInCell[cell++] = (byte) k;
            }
        }
    }

    int indexAt(long randomBits) {
        long uniform = randomBits >>> (Long.SIZE - UNIFORM_BITS);
        int k = firstInCell[(int) (uniform >>> CELL_SHIFT)] & 0xFF;
        while (uniform >= limits[k]) {
            k++;
        }
        return k;
    }
}
