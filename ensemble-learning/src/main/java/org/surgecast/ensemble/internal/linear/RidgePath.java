package org.surgecast.ensemble.internal.linear;

import java.util.Arrays;

/** The ridge solutions for every penalty, from one eigendecomposition of the correlations. The target comes last. */
public final class RidgePath {
    private static final double NEGLIGIBLE = 1e-12;

    private final int size;
    private final double[] means;
    private final double[] deviations;
    private final double[] eigenvalues;
    private final double[][] axes;
    private final double[] targetOnAxes;

    public RidgePath(CrossProducts products) {
        means = products.means();
        size = means.length - 1;
        double[][] centred = products.centred();
        int rows = products.rows();
        deviations = new double[size + 1];
        for (int i = 0; i <= size; i++) {
            double variance = centred[i][i] / rows;
            deviations[i] = variance > NEGLIGIBLE * means[i] * means[i] ? Math.sqrt(variance) : 0;
        }
        double[][] correlations = new double[size][size];
        double[] withTarget = new double[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                correlations[i][j] = ratio(centred[i][j] / rows, deviations[i] * deviations[j]);
            }
            withTarget[i] = ratio(centred[i][size] / rows, deviations[i]);
        }
        eigenvalues = new double[size];
        axes = new double[size][];
        targetOnAxes = new double[size];
        if (size > 0) {
            SymmetricEigen eigen = new SymmetricEigen(correlations);
            Arrays.setAll(eigenvalues, eigen::value);
            Arrays.setAll(axes, eigen::vector);
            Arrays.setAll(targetOnAxes, i -> CrossProducts.dot(axes[i], withTarget, size));
        }
    }

    /** The standard deviation of the target, with divisor n. */
    public double targetDeviation() {
        return deviations[size];
    }

    /** The slopes at a penalty in the target's units, which glmnet divides by the target's deviation. */
    public double[] slopes(double penalty) {
        double ridge = ratio(penalty, targetDeviation());
        double[] slopes = new double[size];
        for (int axis = 0; axis < size; axis++) {
            if (eigenvalues[axis] > NEGLIGIBLE) {
                double along = targetOnAxes[axis] / (eigenvalues[axis] + ridge);
                for (int i = 0; i < size; i++) {
                    slopes[i] += along * axes[axis][i];
                }
            }
        }
        Arrays.setAll(slopes, i -> ratio(slopes[i], deviations[i]));
        return slopes;
    }

    /** The sum of squared errors on other rows, at each penalty. */
    public double[] squaredErrors(CrossProducts heldOut, double[] penalties) {
        double[][] centred = heldOut.centred();
        double[] shift = heldOut.means();
        Arrays.setAll(shift, i -> shift[i] - means[i]);
        double[] errors = new double[penalties.length];
        for (int p = 0; p < penalties.length; p++) {
            double[] residual = Arrays.copyOf(slopes(penalties[p]), size + 1);
            residual[size] = -1;
            double bias = CrossProducts.dot(residual, shift, size + 1);
            errors[p] = heldOut.rows() * bias * bias;
            for (int i = 0; i <= size; i++) {
                errors[p] += residual[i] * CrossProducts.dot(centred[i], residual, size + 1);
            }
        }
        return errors;
    }

    private static double ratio(double value, double divisor) {
        return divisor == 0 ? 0 : value / divisor;
    }
}
