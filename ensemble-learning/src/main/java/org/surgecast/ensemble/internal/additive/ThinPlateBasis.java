package org.surgecast.ensemble.internal.additive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;
import org.surgecast.ensemble.internal.linear.ColumnScale;
import org.surgecast.ensemble.internal.linear.CrossProducts;
import org.surgecast.ensemble.internal.linear.SymmetricEigen;

/**
 * The curved part of a thin-plate regression spline in one variable (Wood 2003): the k leading eigenvectors of
 * |knotᵢ − knotⱼ|³, constrained to be straight beyond the knots. The k − 2 functions are rotated and scaled so that the
 * roughness ∫ f″² of any combination is proportional to the sum of its squared coefficients.
 */
final class ThinPlateBasis {
    private static final int MAX_KNOTS = 2000;
    private static final double NEGLIGIBLE = 1e-14;

    private ThinPlateBasis() {}

    /** The functions of the scaled column: fewer if it has under k distinct values, and none if under 3. */
    static List<CubicSpline> of(double[] column, ColumnScale scale, int k) {
        double[] knots = knots(column, scale);
        int rank = Math.min(k, knots.length);
        if (rank < 3) {
            return List.of();
        }
        DMatrixRMaj leading = leadingEigenvectors(knots, rank);
        DMatrixRMaj lines = new DMatrixRMaj(knots.length, 2);
        for (int i = 0; i < knots.length; i++) {
            lines.set(i, 0, 1);
            lines.set(i, 1, knots[i]);
        }
        // The columns of Q after the second are orthogonal to the lines, whatever the rank.
        QRDecompositionHouseholderColumn_DDRM qr = new QRDecompositionHouseholderColumn_DDRM();
        qr.decompose(CommonOps_DDRM.mult(leading, lines, null));
        DMatrixRMaj free = CommonOps_DDRM.extract(qr.getQ(null, false), 0, rank, 2, rank);
        DMatrixRMaj weights = CommonOps_DDRM.multTransA(free, leading, null);
        double[][] rows = weights.get2DData();

        double[][] roughness = new double[rank - 2][rank - 2];
        for (int i = 0; i < rank - 2; i++) {
            double[] values = CubicSpline.sumsOfCubedDistances(knots, rows[i]);
            for (int j = 0; j <= i; j++) {
                roughness[i][j] = CrossProducts.dot(values, rows[j], knots.length);
                roughness[j][i] = roughness[i][j];
            }
        }
        SymmetricEigen axes = new SymmetricEigen(roughness);
        List<CubicSpline> functions = new ArrayList<>();
        for (int i = 0; i < rank - 2; i++) {
            double size = axes.value(i);
            if (size > NEGLIGIBLE) {
                DMatrixRMaj unit = combination(axes.vector(i), weights);
                CommonOps_DDRM.divide(unit, Math.sqrt(size));
                functions.add(new CubicSpline(knots, unit.data));
            }
        }
        return functions;
    }

    /** The distinct values, thinned evenly by rank if there are too many. Both ends stay. */
    private static double[] knots(double[] column, ColumnScale scale) {
        double[] sorted = column.clone();
        Arrays.sort(sorted);
        int distinct = 0;
        for (int i = 0; i < sorted.length && !Double.isNaN(sorted[i]); i++) {
            double value = scale.scaled(sorted[i]);
            if (distinct == 0 || value > sorted[distinct - 1]) {
                sorted[distinct++] = value;
            }
        }
        double[] knots = new double[Math.min(distinct, MAX_KNOTS)];
        for (int i = 0; i < knots.length; i++) {
            knots[i] = sorted[(int) ((long) i * (distinct - 1) / Math.max(1, knots.length - 1))];
        }
        return knots;
    }

    /**
     * One in each row, by Lanczos iteration, which EJML lacks. The eigenvalues fall as the fourth power of their rank,
     * so few steps are needed, and the matrix of all pairs of knots is never formed.
     */
    private static DMatrixRMaj leadingEigenvectors(double[] knots, int count) {
        int steps = Math.min(knots.length, 2 * count + 20);
        double[][] directions = new double[steps][];
        double[][] tridiagonal = new double[steps][steps];
        Random random = new Random(1);
        double[] next = new double[knots.length];
        for (int step = 0; step < steps; step++) {
            double length = orthonormalise(next, directions, step);
            if (length == 0) {
                // The start, or the directions so far are closed under the matrix: any new one will do.
                Arrays.setAll(next, i -> random.nextDouble() - 0.5);
                orthonormalise(next, directions, step);
            } else {
                tridiagonal[step][step - 1] = length;
                tridiagonal[step - 1][step] = length;
            }
            directions[step] = next;
            next = CubicSpline.sumsOfCubedDistances(knots, next);
            tridiagonal[step][step] = CrossProducts.dot(next, directions[step], knots.length);
        }
        SymmetricEigen small = new SymmetricEigen(tridiagonal);
        DMatrixRMaj span = new DMatrixRMaj(directions);
        double[][] vectors = IntStream.range(0, steps)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(small.value(i))))
                .limit(count)
                .map(i -> combination(small.vector(i), span).data)
                .toArray(double[][]::new);
        return new DMatrixRMaj(vectors);
    }

    private static DMatrixRMaj combination(double[] shares, DMatrixRMaj rows) {
        return CommonOps_DDRM.mult(DMatrixRMaj.wrap(1, shares.length, shares), rows, null);
    }

    /** Returns the length left outside the earlier directions, or 0 if that is only rounding error. */
    private static double orthonormalise(double[] vector, double[][] directions, int count) {
        double before = Math.sqrt(CrossProducts.dot(vector, vector, vector.length));
        for (int pass = 0; pass < 2; pass++) {
            for (int earlier = 0; earlier < count; earlier++) {
                double[] direction = directions[earlier];
                double overlap = CrossProducts.dot(vector, direction, vector.length);
                for (int i = 0; i < vector.length; i++) {
                    vector[i] -= overlap * direction[i];
                }
            }
        }
        double length = Math.sqrt(CrossProducts.dot(vector, vector, vector.length));
        if (length <= NEGLIGIBLE * before) {
            return 0;
        }
        Arrays.setAll(vector, i -> vector[i] / length);
        return length;
    }
}
