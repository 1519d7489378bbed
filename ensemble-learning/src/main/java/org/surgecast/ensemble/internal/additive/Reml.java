package org.surgecast.ensemble.internal.additive;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;
import org.surgecast.ensemble.internal.linear.CrossProducts;
import org.surgecast.ensemble.internal.linear.SymmetricEigen;

/**
 * Least squares with a ridge penalty λⱼ on each group of coefficients, chosen by restricted maximum likelihood. With
 * the unpenalised columns projected out and the variance profiled, it minimises
 * m log D + log |Z′Z + Λ| − log |Λ| by Newton's method in log λ. D is the penalised sum of squares, and m is the number
 * of rows less the unpenalised coefficients. Each group's columns must have a total sum of squares near 1.
 */
final class Reml {
    private static final double MIN_LOG_PENALTY = -27;
    private static final double MAX_LOG_PENALTY = 20;
    private static final double MAX_STEP = 4;
    private static final int MAX_ITERATIONS = 200;
    private static final double FLAT = 1e-7;

    private final double[][] products;
    private final int[] groupOf;
    private final int groups;
    private final int size;
    private final int freedom;

    /** The last row and column of the products are the target's. Groups are numbered from 0 in order. */
    Reml(double[][] products, int[] groupOf, int freedom) {
        this.products = products;
        this.groupOf = groupOf;
        this.size = groupOf.length;
        this.groups = groupOf[size - 1] + 1;
        this.freedom = freedom;
    }

    /** The solution at the best penalties. */
    Solution solve() {
        Solution best = commonPenaltyStart();
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            Solution next = descend(best);
            double gain = best.score - next.score;
            best = next;
            if (gain < FLAT) {
                break;
            }
        }
        return best;
    }

    /** A coarse search keeps Newton's method away from the plateau where every smooth is a line. */
    private Solution commonPenaltyStart() {
        double[] logPenalties = new double[groups];
        Solution best = new Solution(logPenalties.clone());
        for (double common = -3; common > MIN_LOG_PENALTY; common -= 3) {
            Arrays.fill(logPenalties, common);
            best = better(best, logPenalties.clone());
        }
        return best;
    }

    private Solution descend(Solution from) {
        double[] step = from.newtonStep();
        double longest = Arrays.stream(step).map(Math::abs).max().orElseThrow();
        for (double share = Math.min(1, MAX_STEP / longest); share > 1e-12; share /= 4) {
            double[] trial = new double[groups];
            for (int group = 0; group < groups; group++) {
                double moved = from.logPenalties[group] + share * step[group];
                trial[group] = Math.max(MIN_LOG_PENALTY, Math.min(MAX_LOG_PENALTY, moved));
            }
            Solution best = better(from, trial);
            if (best.score < from.score) {
                return best;
            }
        }
        return from;
    }

    private Solution better(Solution best, double[] logPenalties) {
        try {
            Solution trial = new Solution(logPenalties);
            return trial.score < best.score ? trial : best;
        } catch (ArithmeticException penaltyLostInRounding) {
            return best;
        }
    }

    /** The fit at given penalties. */
    final class Solution {
        private final double[] logPenalties;
        private final double[] penalties = new double[size];
        private final LinearSolverChol_DDRM solver;
        private final double[] coefficients;
        private final double deviance;
        private final double score;

        private Solution(double[] logPenalties) {
            this.logPenalties = logPenalties;
            double[][] penalised = new double[size][];
            for (int i = 0; i < size; i++) {
                penalties[i] = StrictMath.exp(logPenalties[groupOf[i]]);
                penalised[i] = Arrays.copyOf(products[i], size);
                penalised[i][i] += penalties[i];
            }
            CholeskyDecompositionInner_DDRM factor = new CholeskyDecompositionInner_DDRM(true);
            solver = new LinearSolverChol_DDRM(factor);
            if (!solver.setA(new DMatrixRMaj(penalised))) {
                throw new ArithmeticException("The penalised cross-products are not positive definite");
            }
            DMatrixRMaj solved = new DMatrixRMaj(size, 1);
            solver.solve(DMatrixRMaj.wrap(size, 1, Arrays.copyOf(products[size], size)), solved);
            coefficients = solved.data;
            double total = products[size][size];
            // An exact fit leaves only rounding error, whose logarithm means nothing.
            double floor = Math.max(1e-13 * total, 1e-100);
            deviance = Math.max(0, total - CrossProducts.dot(coefficients, products[size], size)) + floor;
            double sum = freedom * StrictMath.log(deviance);
            for (int i = 0; i < size; i++) {
                sum += 2 * StrictMath.log(factor.getT().get(i, i)) - logPenalties[groupOf[i]];
            }
            score = sum;
        }

        double[] coefficients() {
            return coefficients.clone();
        }

        /** How much of each coefficient the penalty leaves, from 0 to 1. */
        double[] degreesOfFreedom() {
            double[][] inverse = inverse();
            return IntStream.range(0, size)
                    .mapToDouble(i -> 1 - penalties[i] * inverse[i][i])
                    .toArray();
        }

        private double[][] inverse() {
            DMatrixRMaj inverse = new DMatrixRMaj(size, size);
            solver.invert(inverse);
            return inverse.get2DData();
        }

        private double[] newtonStep() {
            double[][] inverse = inverse();
            double[] devianceSlope = new double[groups];
            double[] gradient = new double[groups];
            double[][] hessian = new double[groups][groups];
            for (int i = 0; i < size; i++) {
                int group = groupOf[i];
                double share = penalties[i] * coefficients[i] * coefficients[i] / deviance;
                double slope = freedom * share + penalties[i] * inverse[i][i];
                devianceSlope[group] += share;
                gradient[group] += slope - 1;
                hessian[group][group] += slope;
                for (int j = 0; j < size; j++) {
                    double throughDeviance = 2.0 * freedom * coefficients[i] * coefficients[j] / deviance;
                    hessian[group][groupOf[j]] -=
                            penalties[i] * penalties[j] * inverse[i][j] * (throughDeviance + inverse[i][j]);
                }
            }
            for (int g = 0; g < groups; g++) {
                for (int h = 0; h <= g; h++) {
                    double curvature = hessian[g][h] - freedom * devianceSlope[g] * devianceSlope[h];
                    hessian[g][h] = isSettled(g, gradient) || isSettled(h, gradient) ? 0 : curvature;
                    hessian[h][g] = hessian[g][h];
                }
            }
            Arrays.setAll(gradient, g -> isSettled(g, gradient) ? 0 : gradient[g]);
            return downhill(gradient, hessian);
        }

        private boolean isSettled(int group, double[] gradient) {
            return gradient[group] > 0
                    ? logPenalties[group] <= MIN_LOG_PENALTY
                    : logPenalties[group] >= MAX_LOG_PENALTY;
        }
    }

    /** Newton's step with every curvature taken as positive, and no axis followed too far. */
    private static double[] downhill(double[] gradient, double[][] hessian) {
        SymmetricEigen axes = new SymmetricEigen(hessian);
        double[] step = new double[gradient.length];
        for (int i = 0; i < gradient.length; i++) {
            double[] axis = axes.vector(i);
            double slope = CrossProducts.dot(axis, gradient, gradient.length);
            double length = -slope / Math.max(Math.abs(axes.value(i)), FLAT);
            double limited = Math.max(-MAX_STEP, Math.min(MAX_STEP, length));
            Arrays.setAll(step, g -> step[g] + limited * axis[g]);
        }
        return step;
    }
}
