package org.surgecast.corridor.internal.data;

/** Small matrices, written out. */
public final class Matrices {
    private Matrices() {}

    /** Rows of a matrix, whose diagonal may be filled. */
    public static Matrix matrix(double[]... rows) {
        Matrix matrix = new Matrix(rows.length);
        for (int cell = 0; cell < rows.length * rows.length; cell++) {
            matrix.set(cell / rows.length, cell % rows.length, rows[cell / rows.length][cell % rows.length]);
        }
        return matrix;
    }

    public static double[] row(double... values) {
        return values;
    }
}
