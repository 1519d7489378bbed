package org.surgecast.ensemble.internal.linear;

import java.util.Arrays;

/** The sums and cross-products of some columns: all that least squares needs to know of the rows. */
public final class CrossProducts {
    private static final int BLOCK_ROWS = 512;

    private final double[] sums;
    private final double[][] lowerTriangle;
    private int rows;

    /** Supplies the rows a block at a time, so that the design matrix is never held whole. */
    public interface Source {
        void fill(int fromRow, int count, double[][] columns);
    }

    public CrossProducts(int columns) {
        sums = new double[columns];
        lowerTriangle = new double[columns][columns];
    }

    public static CrossProducts of(int columns, int fromRow, int toRowExclusive, Source source) {
        CrossProducts products = new CrossProducts(columns);
        double[][] block = new double[columns][BLOCK_ROWS];
        for (int from = fromRow; from < toRowExclusive; from += BLOCK_ROWS) {
            int count = Math.min(BLOCK_ROWS, toRowExclusive - from);
            source.fill(from, count, block);
            products.addRows(block, count);
        }
        return products;
    }

    public void add(CrossProducts other) {
        rows += other.rows;
        for (int i = 0; i < sums.length; i++) {
            sums[i] += other.sums[i];
            for (int j = 0; j <= i; j++) {
                lowerTriangle[i][j] += other.lowerTriangle[i][j];
            }
        }
    }

    public int rows() {
        return rows;
    }

    public double[] means() {
        return Arrays.stream(sums).map(sum -> sum / rows).toArray();
    }

    /** The cross-products about the means, as a new symmetric matrix. */
    public double[][] centred() {
        double[][] centred = new double[sums.length][sums.length];
        for (int i = 0; i < sums.length; i++) {
            for (int j = 0; j <= i; j++) {
                centred[i][j] = lowerTriangle[i][j] - sums[i] * sums[j] / rows;
                centred[j][i] = centred[i][j];
            }
        }
        return centred;
    }

    public static double dot(double[] left, double[] right, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    private void addRows(double[][] block, int count) {
        rows += count;
        for (int i = 0; i < block.length; i++) {
            sums[i] += sum(block[i], count);
            int j = 0;
            for (; j + 3 <= i; j += 4) {
                addFourProducts(block, i, j, count);
            }
            for (; j <= i; j++) {
                lowerTriangle[i][j] += dot(block[i], block[j], count);
            }
        }
    }

    /** Four independent sums keep the processor busy, where one would wait for each addition. */
    private void addFourProducts(double[][] block, int i, int j, int count) {
        double[] column = block[i];
        double[] first = block[j];
        double[] second = block[j + 1];
        double[] third = block[j + 2];
        double[] fourth = block[j + 3];
        double withFirst = 0;
        double withSecond = 0;
        double withThird = 0;
        double withFourth = 0;
        for (int row = 0; row < count; row++) {
            double value = column[row];
            withFirst += value * first[row];
            withSecond += value * second[row];
            withThird += value * third[row];
            withFourth += value * fourth[row];
        }
        lowerTriangle[i][j] += withFirst;
        lowerTriangle[i][j + 1] += withSecond;
        lowerTriangle[i][j + 2] += withThird;
        lowerTriangle[i][j + 3] += withFourth;
    }

    private static double sum(double[] values, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[i];
        }
        return sum;
    }
}
