package org.surgecast.survival.internal.math;

import java.util.Arrays;
import java.util.List;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/** A checked covariance Σ and a factor L with LL′ = Σ. It may be singular, as when some coefficients are fixed. */
public final class Covariance {
    /** Rounding that is forgiven, on the scale of correlations. */
    private static final double ROUNDING = 1e-8;

    private static final double SMALLEST_PIVOT = 1e-13;

    private final double[][] matrix;

    /** The columns of L. */
    private final double[][] factor;

    public Covariance(double[][] given, List<String> terms) {
        int size = terms.size();
        matrix = Vectors.copy(given);
        if (matrix.length != size || Arrays.stream(matrix).anyMatch(row -> row.length != size)) {
            throw new InvalidInputException("the covariance must be " + size + " by " + size + ", to match " + terms);
        }
        double[] sd = new double[size];
        Arrays.setAll(sd, i -> Math.sqrt(Checks.notNegative("the variance of '" + terms.get(i) + "'", matrix[i][i])));
        factor = factorise(correlations(sd, terms), terms);
        for (double[] column : factor) {
            Arrays.setAll(column, i -> column[i] * sd[i]);
        }
    }

    public double[][] matrix() {
        return Vectors.copy(matrix);
    }

    /** L′v. */
    public double[] loadings(double[] vector) {
        return Arrays.stream(factor)
                .mapToDouble(column -> Vectors.dot(column, vector))
                .toArray();
    }

    private double[][] correlations(double[] sd, List<String> terms) {
        double[][] correlations = new double[sd.length][sd.length];
        for (int i = 0; i < sd.length; i++) {
            correlations[i][i] = sd[i] == 0 ? 0 : 1;
            for (int j = 0; j < i; j++) {
                String entry = "the covariance of '" + terms.get(j) + "' and '" + terms.get(i) + "'";
                double value = Checks.finite(entry, matrix[i][j]);
                double bound = sd[i] * sd[j];
                if (Math.abs(value - Checks.finite(entry, matrix[j][i])) > ROUNDING * bound) {
                    throw new InvalidInputException(
                            entry + " must be symmetric, but is both " + matrix[j][i] + " and " + value);
                }
                if (Math.abs(value) > (1 + ROUNDING) * bound) {
                    throw notSemiDefinite(terms.get(i));
                }
                correlations[i][j] = value == 0 ? 0 : value / bound;
                correlations[j][i] = correlations[i][j];
            }
        }
        return correlations;
    }

    /**
     * Cholesky's method with the largest pivot first, which stays stable when the matrix is singular, and names the
     * term at fault if it is not a covariance. EJML does neither.
     */
    private static double[][] factorise(double[][] rest, List<String> terms) {
        int size = rest.length;
        double[][] columns = new double[size][size];
        for (double[] column : columns) {
            int pivot = 0;
            for (int i = 1; i < size; i++) {
                pivot = rest[i][i] > rest[pivot][pivot] ? i : pivot;
            }
            if (rest[pivot][pivot] < SMALLEST_PIVOT) {
                break;
            }
            double root = Math.sqrt(rest[pivot][pivot]);
            for (int i = 0; i < size; i++) {
                column[i] = rest[pivot][i] / root;
            }
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    rest[i][j] -= column[i] * column[j];
                }
            }
        }
        for (int i = 0; i < size; i++) {
            if (Arrays.stream(rest[i]).anyMatch(value -> Math.abs(value) > 4 * ROUNDING)) {
                throw notSemiDefinite(terms.get(i));
            }
        }
        return columns;
    }

    private static InvalidInputException notSemiDefinite(String term) {
        return new InvalidInputException("the covariance must be positive semi-definite, but the covariances of '"
                + term + "' are too large for the variances");
    }
}
