package org.surgecast.survival.internal.math;

/**
 * Accumulates Σ w v v′. Vectors wait in a block laid out by term, so that each cell of the matrix is one long dot
 * product instead of many short updates.
 */
public final class OuterProducts {
    public static final int BLOCK = 256;

    private final double[][] plain;
    private final double[] weights = new double[BLOCK];
    private final double[] weighted = new double[BLOCK];
    private final double[][] lower;
    private int waiting;

    public OuterProducts(int width) {
        plain = new double[width][BLOCK];
        lower = new double[width][width];
    }

    /** Adds the vector at the start of the array. */
    public void add(double weight, double[] values) {
        for (int term = 0; term < plain.length; term++) {
            plain[term][waiting] = values[term];
        }
        weights[waiting] = weight;
        if (++waiting == BLOCK) {
            flush();
        }
    }

    /** Adds up to {@link #BLOCK} vectors, those in [from, to), from values by term and then vector. */
    public void addBlock(double[] allWeights, double[][] columns, int from, int to) {
        if (waiting > 0) {
            flush();
        }
        waiting = to - from;
        System.arraycopy(allWeights, from, weights, 0, waiting);
        for (int term = 0; term < plain.length; term++) {
            System.arraycopy(columns[term], from, plain[term], 0, waiting);
        }
        flush();
    }

    /** The sum, in the lower triangle. */
    public double[][] lowerTriangle() {
        flush();
        return lower;
    }

    private void flush() {
        for (int i = 0; i < plain.length; i++) {
            multiply(weights, plain[i], weighted, waiting);
            int j = 0;
            for (; j + 3 <= i; j += 4) {
                addFourCells(lower[i], j);
            }
            for (; j <= i; j++) {
                lower[i][j] += dot(weighted, plain[j], 0, waiting);
            }
        }
        waiting = 0;
    }

    private static void multiply(double[] left, double[] right, double[] into, int length) {
        for (int k = 0; k < length; k++) {
            into[k] = left[k] * right[k];
        }
    }

    /** Cells side by side share the reads of the weighted term. */
    private void addFourCells(double[] row, int j) {
        double[] first = plain[j];
        double[] second = plain[j + 1];
        double[] third = plain[j + 2];
        double[] fourth = plain[j + 3];
        double withFirst = 0;
        double withSecond = 0;
        double withThird = 0;
        double withFourth = 0;
        for (int k = 0; k < waiting; k++) {
            double value = weighted[k];
            withFirst += value * first[k];
            withSecond += value * second[k];
            withThird += value * third[k];
            withFourth += value * fourth[k];
        }
        row[j] += withFirst;
        row[j + 1] += withSecond;
        row[j + 2] += withThird;
        row[j + 3] += withFourth;
    }

    /** Over [from, to). Four sums, so that the additions need not wait for one another. */
    public static double dot(double[] left, double[] right, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = from;
        for (; k < to - 3; k += 4) {
            first += left[k] * right[k];
            second += left[k + 1] * right[k + 1];
            third += left[k + 2] * right[k + 2];
            fourth += left[k + 3] * right[k + 3];
        }
        for (; k < to; k++) {
            first += left[k] * right[k];
        }
        return (first + second) + (third + fourth);
    }
}
