package org.surgecast.internal;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws consecutive whole numbers, up to 32,768 of them, by inverting their distribution to 53 bits. Immutable.
 *
 * <p>The top bits of the uniform pick a cell. Nearly all cells lie within one value, and the others hold the first
 * value from which to search.
 */
public final class InversionTable {
    private static final int UNIFORM_BITS = 53;
    private static final int CELL_BITS = 12;
    private static final int CELLS = 1 << CELL_BITS;
    private static final int CELL_SHIFT = UNIFORM_BITS - CELL_BITS;
    private static final int CELLS_IN_A_LONG = Long.SIZE / CELL_BITS;

    private final int first;
    private final long[] limits;

    /** The index of a cell's only value, or the complement of that of its first. */
    private final short[] guide = new short[CELLS];

    /** Element k is the chance of a value above {@code first + k}; the last must be 0. */
    public InversionTable(int first, double[] survival) {
        this.first = first;
        long one = 1L << UNIFORM_BITS;
        limits = new long[survival.length];
        int cell = 0;
        for (int k = 0; k < limits.length; k++) {
            limits[k] = one - Math.round(survival[k] * (double) one);
            int within = (int) (limits[k] >>> CELL_SHIFT);
            if (cell < within) {
                Arrays.fill(guide, cell, within, (short) k);
                cell = within;
            }
            if (((long) cell << CELL_SHIFT) < limits[k]) {
                guide[cell++] = (short) ~k;
            }
        }
    }

    /** The value at the uniform number that these bits make. */
    public int valueAt(long randomBits) {
        int entry = guide[(int) (randomBits >>> (Long.SIZE - CELL_BITS))];
        return first + (entry >= 0 ? entry : search(~entry, randomBits >>> (Long.SIZE - UNIFORM_BITS)));
    }

    /** Fills the array. One {@code nextLong()} picks five cells, and only a cell of several values takes another. */
    public void fill(UniformRandomProvider rng, int[] values) {
        int whole = values.length - values.length % CELLS_IN_A_LONG;
        // Apart, each loop is short and has no call in its way.
        for (int i = 0; i < whole; i += CELLS_IN_A_LONG) {
            long bits = rng.nextLong();
            for (int part = 0; part < CELLS_IN_A_LONG; part++) {
                values[i + part] = (int) (bits >>> (part * CELL_BITS)) & (CELLS - 1);
            }
        }
        for (int i = lookUp(values, 0, whole); i < whole; i = lookUp(values, i + 1, whole)) {
            values[i] = valueAt((long) values[i] << (Long.SIZE - CELL_BITS) | rng.nextLong() >>> CELL_BITS);
        }
        for (int i = whole; i < values.length; i++) {
            values[i] = valueAt(rng.nextLong());
        }
    }

    /** Replaces cells by their values, and returns where it met a cell of several or the end. */
    private int lookUp(int[] cells, int from, int to) {
        for (int i = from; i < to; i++) {
            int entry = guide[cells[i]];
            if (entry < 0) {
                return i;
            }
            cells[i] = first + entry;
        }
        return to;
    }

    private int search(int from, long uniform) {
        int k = from;
        while (uniform >= limits[k]) {
            k++;
        }
        return k;
    }
}
