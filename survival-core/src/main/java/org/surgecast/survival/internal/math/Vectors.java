package org.surgecast.survival.internal.math;

import java.util.Arrays;

/** Small operations on primitive arrays. */
public final class Vectors {
    private Vectors() {}

    public static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    /** A copy of the first rows and columns. */
    public static double[][] leading(double[][] matrix, int size) {
        return Arrays.stream(matrix, 0, size)
                .map(row -> Arrays.copyOf(row, size))
                .toArray(double[][]::new);
    }

    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    /** J A J′ for a symmetric A, exactly symmetric. */
    public static double[][] transformed(double[][] matrix, double[][] jacobian) {
        double[][] result = new double[jacobian.length][jacobian.length];
        for (int i = 0; i < result.length; i++) {
            double[] own = jacobian[i];
            double[] product =
                    Arrays.stream(matrix).mapToDouble(row -> dot(row, own)).toArray();
            for (int j = 0; j <= i; j++) {
                result[i][j] = dot(jacobian[j], product);
                result[j][i] = result[i][j];
            }
        }
        return result;
    }

    /** v′ A v. */
    public static double quadraticForm(double[][] matrix, double[] vector) {
        double sum = 0;
        for (int i = 0; i < vector.length; i++) {
            sum += vector[i] * dot(matrix[i], vector);
        }
        return sum;
    }

    public static int[] pick(int[] values, int[] rows) {
        int[] picked = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = values[rows[i]];
        }
        return picked;
    }

    public static double[] pick(double[] values, int[] rows) {
        double[] picked = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = values[rows[i]];
        }
        return picked;
    }
}
