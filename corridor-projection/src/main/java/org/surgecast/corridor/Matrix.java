package org.surgecast.corridor;

import java.io.Serializable;
import java.util.Arrays;

/** A number for each origin and destination among some countries. NaN is unknown, and counts as 0 in sums. */
final class Matrix implements Serializable {
    private static final long serialVersionUID = 1L;

    @FunctionalInterface
    interface Cells {
        double at(int origin, int destination);
    }

    final int size;
    private final double[] cells;

    /** All zeros. */
    Matrix(int size) {
        this.size = size;
        this.cells = new double[size * size];
    }

    /** The diagonal is 0. */
    static Matrix of(int size, Cells values) {
        Matrix matrix = new Matrix(size);
        for (int origin = 0; origin < size; origin++) {
            for (int destination = 0; destination < size; destination++) {
                matrix.set(origin, destination, origin == destination ? 0 : values.at(origin, destination));
            }
        }
        return matrix;
    }

    static double[] unknown(int length) {
        double[] values = new double[length];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    double at(int origin, int destination) {
        return cells[origin * size + destination];
    }

    double orZero(int origin, int destination) {
        double value = at(origin, destination);
        return Double.isNaN(value) ? 0 : value;
    }

    void set(int origin, int destination, double value) {
        cells[origin * size + destination] = value;
    }

    Matrix plus(Matrix other) {
        return of(size, (origin, destination) -> at(origin, destination) + other.at(origin, destination));
    }

    /** A copy with 0 wherever the other is unknown. */
    Matrix whereKnownIn(Matrix other) {
        return of(
                size,
                (origin, destination) -> Double.isNaN(other.at(origin, destination)) ? 0 : at(origin, destination));
    }

    double[] outflows() {
        double[] sums = new double[size];
        for (int origin = 0; origin < size; origin++) {
            for (int destination = 0; destination < size; destination++) {
                sums[origin] += orZero(origin, destination);
            }
        }
        return sums;
    }

    double[] inflows() {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return inflows(ones);
    }

    /** For each destination, the sum over origins of weight × flow. */
    double[] inflows(double[] weights) {
        double[] sums = new double[size];
        for (int origin = 0; origin < size; origin++) {
            for (int destination = 0; destination < size; destination++) {
                sums[destination] += weights[origin] * orZero(origin, destination);
            }
        }
        return sums;
    }

    double total() {
        return Arrays.stream(outflows()).sum();
    }

    /** The number of corridors: all cells but the diagonal. Tables of features list them origin by origin. */
    static int corridors(int size) {
        return size * (size - 1);
    }

    static int corridor(int size, int origin, int destination) {
        return origin * (size - 1) + destination - (destination > origin ? 1 : 0);
    }

    static double[] byCorridor(int size, Cells values) {
        double[] column = new double[corridors(size)];
        int corridor = 0;
        for (int origin = 0; origin < size; origin++) {
            for (int destination = 0; destination < size; destination++) {
                if (origin != destination) {
                    column[corridor++] = values.at(origin, destination);
                }
            }
        }
        return column;
    }
}
