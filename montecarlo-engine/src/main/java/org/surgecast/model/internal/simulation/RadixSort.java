package org.surgecast.model.internal.simulation;

import java.util.Arrays;

/** Sorts as {@link Arrays#sort(double[])} does, in linear time: several times faster for a year's draws. */
final class RadixSort {
    private static final int FEWEST = 200;
    private static final int DIGIT_BITS = 9;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private RadixSort() {}

    /** Sorts the first values. */
    static void sort(double[] values, int size) {
        long[] keys = new long[size];
        long anyBits = 0;
        long allBits = -1;
        for (int i = 0; i < size; i++) {
            keys[i] = Double.doubleToRawLongBits(values[i]);
            anyBits |= keys[i];
            allBits &= keys[i];
        }
        // Only numbers with no sign are in the order of their bits.
        if (size < FEWEST || anyBits < 0) {
            Arrays.sort(values, 0, size);
            return;
        }
        // Whole counts differ in few of their bits, and the others are passed over.
        long varying = anyBits ^ allBits;
        long[] spare = new long[size];
        for (int shift = Long.numberOfTrailingZeros(varying);
                shift < Long.SIZE - Long.numberOfLeadingZeros(varying);
                shift += DIGIT_BITS) {
            long[] sorted = byDigit(keys, shift, spare);
            spare = keys;
            keys = sorted;
        }
        for (int i = 0; i < size; i++) {
            values[i] = Double.longBitsToDouble(keys[i]);
        }
    }

    private static long[] byDigit(long[] keys, int shift, long[] into) {
        int[] starts = new int[DIGITS + 1];
        for (long key : keys) {
            starts[digit(key, shift) + 1]++;
        }
        for (int digit = 1; digit < DIGITS; digit++) {
            starts[digit] += starts[digit - 1];
        }
        for (long key : keys) {
            into[starts[digit(key, shift)]++] = key;
        }
        return into;
    }

    private static int digit(long key, int shift) {
        return (int) (key >>> shift) & (DIGITS - 1);
    }
}
