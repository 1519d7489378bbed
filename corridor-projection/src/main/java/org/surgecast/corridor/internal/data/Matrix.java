package org.surgecast.corridor.internal.data;

import java.io.Serializable;
import java.util.Arrays;

/** A number for each origin and destination among some countries. NaN is unknown, and counts as 0 in sums. */
public final class Matrix implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The value of each cell. */
    @FunctionalInterface
    public interface Cells {
        double at(int origin, int destination);
    }

    private final int size;
    private final double[] cells;

    /** All zeros. */
    public Matrix(int size) {
        this.size = size;
        this.cells = new double[size * size];
    }

    /** The diagonal is 0. */
    public static Matrix of(int size, Cells values) {
        Matrix matrix = new Matrix(size);
        for (int origin = 0; origin < size; origin++) {
            for (int destination = 0; destination < size; destination++) {
                matrix.set(origin, destination, origin == destination ? 0 : values.at(origin, destination));
            }
        }
        return matrix;
    }

    public static double[] unknown(int length) {
        double[] values = new double[length];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    public int size() {
        return size;
    }

    public double at(int origin, int destination) {
        return cells[origin * size + destination];
    }

    public double orZero(int origin, int destination) {
        double value = at(origin, destination);
        return Double.isNaN(value) ? 0 : value;
    }

    public void set(int origin, int destination, double value) {
        cells[origin * size + destination] = value;
    }

    public Matrix plus(Matrix other) {
        return of(size, (origin, destination) -> at(origin, destination) + other.at(origin, destination));
    }

    /** A copy that is scaled down where a country's outflow or inflow passes its limit. */
    public Matrix limitedTo(double[] mostOut, double[] mostIn) {
        double[] out = outflows();
        double[] in = inflows();
        return of(
                size,
                (from, to) -> at(from, to) == 0
                        ? 0
                        : at(from, to) * Math.min(1, Math.min(mostOut[from] / out[from], mostIn[to] / in[to])));
    }

    /** A copy with 0 wherever the other is unknown. */
    public Matrix whereKnownIn(Matrix other) {
        return of(
                size,
                (origin, destination) -> Double.isNaN(other.at(origin, destination)) ? 0 : at(origin, destination));
    }

    public double[] outflows() {
        double[] sums = new double[size];
        for (int origin = 0; origin < size; origin++) {
            for (int destination = 0; destination < size; destination++) {
                sums[origin] += orZero(origin, destination);
            }
        }
        return sums;
    }

    public double[] inflows() {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return inflows(ones);
    }

    /** For each destination, the sum over origins of weight × flow. */
    public double[] inflows(double[] weights) {
        double[] sums = new double[size];
        for (int origin = 0; origin < size; origin++) {
            for (int destination = 0; destination < size; destination++) {
                sums[destination] += weights[origin] * orZero(origin, destination);
            }
        }
        return sums;
    }

    public double total() {
        return Arrays.stream(outflows()).sum();
    }

    /** The number of corridors: all cells but the diagonal. Tables of features list them origin by origin. */
    public static int corridors(int size) {
        return size * (size - 1);
    }

    public static int corridor(int size, int origin, int destination) {
        return origin * (size - 1) + destination - (destination > origin ? 1 : 0);
    }

    public static double[] byCorridor(int size, Cells values) {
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
