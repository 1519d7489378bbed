package org.surgecast.ensemble.internal.additive;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.surgecast.ensemble.internal.SavedForm;

/**
 * The function f(x) = Σ wᵢ (x − knotᵢ)₊³, kept as one cubic for each interval. It is 0 before the first knot and
 * continues as a line after the last, which is exact when Σ wᵢ and Σ wᵢ knotᵢ are 0.
 */
final class CubicSpline {
    private final double[] knots;
    private final double[] weights;
    /** For each knot, the coefficients of the powers 0 to 3 of the distance past it. */
    private final double[] pieces;
    /** The last knot before each cell of an even grid, which leaves little to search. */
    private final int[] knotBeforeCell;

    private final double cellsPerUnit;

    /** Takes over two or more ascending knots, and their weights. */
    CubicSpline(double[] knots, double[] weights) {
        this.knots = knots;
        this.weights = weights;
        pieces = pieces(knots, weights);
        int cells = 2 * knots.length;
        cellsPerUnit = cells / (knots[knots.length - 1] - knots[0]);
        knotBeforeCell = new int[cells + 2];
        int knot = 0;
        for (int cell = 0; cell < knotBeforeCell.length; cell++) {
            while (knot + 1 < knots.length && cellOf(knots[knot + 1]) < cell) {
                knot++;
            }
            knotBeforeCell[cell] = knot;
        }
    }

    /** Σ wⱼ |knotᵢ − knotⱼ|³ at every knot, for any weights, in linear time. */
    static double[] sumsOfCubedDistances(double[] knots, double[] weights) {
        int last = knots.length - 1;
        double[] mirroredKnots = new double[knots.length];
        double[] mirroredWeights = new double[knots.length];
        for (int i = 0; i <= last; i++) {
            mirroredKnots[i] = -knots[last - i];
            mirroredWeights[i] = weights[last - i];
        }
        double[] fromLeft = pieces(knots, weights);
        double[] fromRight = pieces(mirroredKnots, mirroredWeights);
        double[] sums = new double[knots.length];
        Arrays.setAll(sums, i -> fromLeft[4 * i] + fromRight[4 * (last - i)]);
        return sums;
    }

    double at(double x) {
        return x <= knots[0] ? 0 : at(x, interval(x));
    }

    /** The value at a point whose {@link #interval} is known. Splines on the same knots share intervals. */
    double at(double x, int interval) {
        double past = x - knots[interval];
        int at = 4 * interval;
        return pieces[at] + past * (pieces[at + 1] + past * (pieces[at + 2] + past * pieces[at + 3]));
    }

    /** The last knot at or before a point, which must not lie before the first. */
    int interval(double x) {
        int cell = cellOf(x);
        int low = knotBeforeCell[cell];
        int high = knotBeforeCell[cell + 1];
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (knots[middle] <= x) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The weighted sum of splines on the same knots. */
    static CubicSpline combined(List<CubicSpline> splines, double[] coefficients) {
        double[] knots = splines.get(0).knots;
        double[] weights = new double[knots.length];
        for (int spline = 0; spline < splines.size(); spline++) {
            for (int i = 0; i < weights.length; i++) {
                weights[i] += coefficients[spline] * splines.get(spline).weights[i];
            }
        }
        return new CubicSpline(knots, weights);
    }

    void write(DataOutput out) throws IOException {
        SavedForm.writeNumbers(out, knots);
        SavedForm.writeNumbers(out, weights);
    }

    static CubicSpline read(DataInput in) throws IOException {
        double[] knots = SavedForm.readNumbers(in);
        double[] weights = SavedForm.readNumbers(in);
        SavedForm.require(knots.length >= 2 && weights.length == knots.length, "a spline has the wrong size");
        for (int i = 1; i < knots.length; i++) {
            SavedForm.require(knots[i - 1] < knots[i], "a spline's knots are out of order");
        }
        return new CubicSpline(knots, weights);
    }

    private int cellOf(double x) {
        return Math.min((int) ((x - knots[0]) * cellsPerUnit), 2 * knots.length);
    }

    private static double[] pieces(double[] knots, double[] weights) {
        double[] pieces = new double[4 * knots.length];
        double value = 0;
        double slope = 0;
        double square = 0;
        double cube = 0;
        for (int i = 0; i < knots.length - 1; i++) {
            cube += weights[i];
            pieces[4 * i + 2] = square;
            pieces[4 * i + 3] = cube;
            double step = knots[i + 1] - knots[i];
            value += step * (slope + step * (square + step * cube));
            slope += step * (2 * square + 3 * step * cube);
            square += 3 * step * cube;
            pieces[4 * i + 4] = value;
            pieces[4 * i + 5] = slope;
        }
        return pieces;
    }
}
