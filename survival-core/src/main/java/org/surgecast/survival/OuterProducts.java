package org.surgecast.survival;

/**
 * Accumulates Σ w v v′. Vectors wait in a block laid out by term, so that each cell of the matrix is one long dot
 * product instead of many short updates.
 */
final class OuterProducts {
    private static final int BLOCK = 128;

    private final double[][] plain;
    private final double[][] weighted;
    private final double[][] lower;
    private int waiting;

    OuterProducts(int width) {
        plain = new double[width][BLOCK];
        weighted = new double[width][BLOCK];
        lower = new double[width][width];
    }

    /** Adds the vector that starts at this index. */
    void add(double weight, double[] values, int start) {
        for (int term = 0; term < plain.length; term++) {
            double value = values[start + term];
            plain[term][waiting] = value;
            weighted[term][waiting] = weight * value;
        }
        if (++waiting == BLOCK) {
            flush();
        }
    }

    /** The sum, in the lower triangle. */
    double[][] lowerTriangle() {
        flush();
        return lower;
    }

    private void flush() {
        for (int i = 0; i < plain.length; i++) {
            for (int j = 0; j <= i; j++) {
                lower[i][j] += dot(weighted[i], plain[j], waiting);
            }
        }
        waiting = 0;
    }

    /** Four sums, so that the additions need not wait for one another. */
    private static double dot(double[] left, double[] right, int length) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = 0;
        for (; k < length - 3; k += 4) {
            first += left[k] * right[k];
            second += left[k + 1] * right[k + 1];
            third += left[k + 2] * right[k + 2];
            fourth += left[k + 3] * right[k + 3];
        }
        for (; k < length; k++) {
            first += left[k] * right[k];
        }
        return (first + second) + (third + fourth);
    }
}
