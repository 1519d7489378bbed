package org.surgecast.internal.counts;

import org.surgecast.internal.Dense;

/**
 * Fits {@link Coefficients} by penalised, iteratively reweighted least squares.
 *
 * <p>The penalty draws each coefficient towards 0 and towards those of neighbouring sizes. Sizes with few rows, which
 * are the large ones that matter most, so borrow from smaller ones and otherwise stay close to "no change".
 */
final class SizeRegression {
    private static final int ROUNDS = 6;

    /** A loss, given by what one row contributes to a Newton step at its current prediction. */
    interface Loss {
        double curvature(double outcome, double prediction);

        /** Minus the derivative in the prediction. */
        double pull(double outcome, double prediction);
    }

    /** Each strength counts in rows. */
    record Penalty(double constantToZero, double constantToNeighbour, double toZero, double toNeighbour) {}

    private final int[] columns;
    private final Loss loss;
    private final double[][] penalty;

    /** The columns are the places of the predictors to fit, and start with the constant. */
    SizeRegression(int[] columns, Loss loss, Penalty strength) {
        this.columns = columns;
        this.loss = loss;
        int width = columns.length;
        penalty = new double[Sizes.KNOTS * width][Sizes.KNOTS * width];
        for (int i = 0; i < penalty.length; i++) {
            boolean constant = i % width == 0;
            penalty[i][i] += constant ? strength.constantToZero() : strength.toZero();
            // A count of 0 is a kind of its own, and is no one's neighbour.
            if (i >= 2 * width) {
                double link = constant ? strength.constantToNeighbour() : strength.toNeighbour();
                penalty[i][i] += link;
                penalty[i - width][i - width] += link;
                penalty[i][i - width] -= link;
                penalty[i - width][i] -= link;
            }
        }
    }

    Coefficients fit(int allPredictors, double[] positions, double[][] predictors, double[] outcomes) {
        double[] beta = new double[penalty.length];
        for (int round = 0; round < ROUNDS; round++) {
            double[] step = newtonStep(beta, positions, predictors, outcomes);
            for (int i = 0; i < beta.length; i++) {
                beta[i] += step[i];
            }
        }
        double[][] coefficients = new double[Sizes.KNOTS][allPredictors];
        for (int i = 0; i < beta.length; i++) {
            coefficients[i / columns.length][columns[i % columns.length]] = beta[i];
        }
        return new Coefficients(coefficients);
    }

    private double[] newtonStep(double[] beta, double[] positions, double[][] predictors, double[] outcomes) {
        int width = columns.length;
        double[][] curvature = new double[beta.length][beta.length];
        double[] pull = new double[beta.length];
        // A row touches only the two knots about it.
        double[] x = new double[2 * width];
        for (int row = 0; row < outcomes.length; row++) {
            int knot = (int) positions[row];
            int first = knot * width;
            double share = positions[row] - knot;
            double prediction = 0;
            for (int i = 0; i < width; i++) {
                x[width + i] = share * predictors[row][columns[i]];
                x[i] = predictors[row][columns[i]] - x[width + i];
                prediction += x[i] * beta[first + i] + x[width + i] * beta[first + width + i];
            }
            double rowCurvature = loss.curvature(outcomes[row], prediction);
            double rowPull = loss.pull(outcomes[row], prediction);
            for (int i = 0; i < (share == 0 ? width : 2 * width); i++) {
                pull[first + i] += rowPull * x[i];
                double[] line = curvature[first + i];
                double scaled = rowCurvature * x[i];
                for (int j = 0; j <= i; j++) {
                    line[first + j] += scaled * x[j];
                }
            }
        }
        return solve(curvature, pull, beta);
    }

    private double[] solve(double[][] lowerCurvature, double[] pull, double[] beta) {
        double[][] system = new double[beta.length][beta.length];
        for (int i = 0; i < beta.length; i++) {
            for (int j = 0; j < beta.length; j++) {
                system[i][j] = lowerCurvature[Math.max(i, j)][Math.min(i, j)] + penalty[i][j];
                pull[i] -= penalty[i][j] * beta[j];
            }
        }
        return Dense.solve(system, pull);
    }
}
