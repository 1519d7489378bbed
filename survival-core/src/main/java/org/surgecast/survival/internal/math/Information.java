package org.surgecast.survival.internal.math;

import java.util.OptionalInt;

/**
 * An information matrix and its Cholesky factor. The factor is taken in the order of the terms, so that a singular
 * matrix points to the first term that adds nothing to those before it. EJML's factors do not say which term that is.
 */
public final class Information {
    /** A pivot below this share of the sums that it is a difference of cannot be told from rounding. */
    private static final double SINGULAR = 1e-11;

    private final double[][] lower;
    private final double[][] factor;
    private int redundant = -1;
    private boolean redundantAlone;

    /** The matrix is the first less the second; only lower triangles are read. */
    public Information(double[][] gross, double[][] explained) {
        lower = new double[gross.length][];
        for (int i = 0; i < gross.length; i++) {
            lower[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                lower[i][j] = gross[i][j] - explained[i][j];
            }
        }
        factor = new double[gross.length][gross.length];
        for (int i = 0; i < factor.length && redundant < 0; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = lower[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= factor[i][k] * factor[j][k];
                }
                factor[i][j] = j < i ? rest / factor[j][j] : Math.sqrt(rest);
            }
            double noise = SINGULAR * gross[i][i];
            if (!(factor[i][i] * factor[i][i] > noise)) {
                redundant = i;
                redundantAlone = lower[i][i] <= noise;
            }
        }
    }

    /** From any symmetric matrix, of which only the lower triangle is read. */
    public static Information of(double[][] matrix) {
        return new Information(matrix, new double[matrix.length][matrix.length]);
    }

    public double get(int row, int column) {
        return row >= column ? lower[row][column] : lower[column][row];
    }

    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < factor.length; i++) {
            sum += 2 * StrictMath.log(factor[i][i]);
        }
        return sum;
    }

    /** v′ I⁻¹ v. */
    public double quadraticForm(double[] vector) {
        return Vectors.dot(vector, solve(vector));
    }

    /** The first term with no information of its own. The matrix can be solved only if there is none. */
    public OptionalInt redundantTerm() {
        return redundant < 0 ? OptionalInt.empty() : OptionalInt.of(redundant);
    }

    /** Whether that term would have no information even without the others. */
    public boolean isRedundantAlone() {
        return redundantAlone;
    }

    public double[] solve(double[] right) {
        double[] solution = right.clone();
        for (int i = 0; i < solution.length; i++) {
            for (int k = 0; k < i; k++) {
                solution[i] -= factor[i][k] * solution[k];
            }
            solution[i] /= factor[i][i];
        }
        for (int i = solution.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < solution.length; k++) {
                solution[i] -= factor[k][i] * solution[k];
            }
            solution[i] /= factor[i][i];
        }
        return solution;
    }

    /** Exactly symmetric. */
    public double[][] inverse() {
        double[][] inverse = new double[factor.length][factor.length];
        for (int i = 0; i < factor.length; i++) {
            double[] unit = new double[factor.length];
            unit[i] = 1;
            double[] column = solve(unit);
            for (int j = 0; j <= i; j++) {
                inverse[i][j] = column[j];
                inverse[j][i] = inverse[i][j];
            }
        }
        return inverse;
    }
}
