package org.surgecast.survival.regression;

import java.util.Arrays;
import org.surgecast.survival.internal.math.Information;
import org.surgecast.survival.internal.math.NewtonAscent;
import org.surgecast.survival.internal.math.OuterProducts;
import org.surgecast.survival.internal.math.Vectors;
import org.surgecast.survival.regression.GroupedDesign.Factor;

/**
 * A grouped-time likelihood less ½ Σ penalty × parameter², with its information factorised.
 *
 * <p>The wide factor is eliminated through its diagonal block. What is left is dense, but holds only the terms and
 * then the narrow factor, so the cost is linear in the number of groups or of cells, whichever is larger.
 */
final class PenalisedGroupedLikelihood implements NewtonAscent.Point {
    private final GroupedLikelihood sums;
    private final Factor wide;
    private final Factor narrow;
    private final int width;
    private final double objective;
    private final double[] score;

    /** For each level of the wide factor: its penalised diagonal, and its products with the dense parameters. */
    private final double[] pivots;

    private final double[][] links;
    private final Information information;

    PenalisedGroupedLikelihood(GroupedLikelihood sums, double[] penalties) {
        this.sums = sums;
        wide = sums.design.wide();
        narrow = sums.design.narrow();
        width = sums.design.matrix.width;
        double[] pull = new double[penalties.length];
        Arrays.setAll(pull, i -> penalties[i] * sums.parameters[i]);
        objective = sums.logLikelihood() - Vectors.dot(pull, sums.parameters) / 2;
        score = new double[pull.length];
        Arrays.setAll(score, i -> sums.score[i] - pull[i]);

        int dense = width + narrow.levels;
        double[][] gross = new double[dense][];
        for (int i = 0; i < dense; i++) {
            gross[i] = Arrays.copyOf(i < width ? sums.termBlock[i] : sums.withTerms[parameter(i)], dense);
            gross[i][i] += sums.diagonal[parameter(i)] + penalties[parameter(i)];
        }
        pivots = new double[wide.levels];
        links = new double[wide.levels][];
        OuterProducts explained = new OuterProducts(dense);
        for (int level = 0; level < wide.levels; level++) {
            pivots[level] = sums.diagonal[wide.start + level] + penalties[wide.start + level];
            links[level] = Arrays.copyOf(sums.withTerms[wide.start + level], dense);
            System.arraycopy(sums.crossed[level], 0, links[level], width, narrow.levels);
            explained.add(1 / pivots[level], links[level]);
        }
        information = new Information(gross, explained.lowerTriangle());
    }

    GroupedLikelihood sums() {
        return sums;
    }

    @Override
    public double[] parameters() {
        return sums.parameters;
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public double[] score() {
        return score;
    }

    /** That of the dense parameters, once the wide factor is allowed for. */
    @Override
    public Information information() {
        return information;
    }

    @Override
    public double[] step() {
        return solve(score);
    }

    /** The inverse of the whole information times a vector. */
    double[] solve(double[] vector) {
        double[] right = new double[width + narrow.levels];
        Arrays.setAll(right, i -> vector[parameter(i)]);
        for (int level = 0; level < wide.levels; level++) {
            for (int i = 0; i < right.length; i++) {
                right[i] -= links[level][i] * vector[wide.start + level] / pivots[level];
            }
        }
        double[] dense = information.solve(right);
        double[] step = new double[score.length];
        for (int i = 0; i < dense.length; i++) {
            step[parameter(i)] = dense[i];
        }
        for (int level = 0; level < wide.levels; level++) {
            int at = wide.start + level;
            step[at] = (vector[at] - Vectors.dot(links[level], dense)) / pivots[level];
        }
        return step;
    }

    /** The covariance of the dense parameters, which the scaled coefficients lead. */
    double[][] denseCovariance() {

        return information.inverse();
    }

    /** The variance of every parameter, allowing for all the others. */
    double[] variances() {
        double[] variances = new double[score.length];
        double[][] dense = denseCovariance();
        for (int i = 0; i < dense.length; i++) {
            variances[parameter(i)] = dense[i][i];
        }
        for (int level = 0; level < wide.levels; level++) {
            double shared = Vectors.dot(links[level], information.solve(links[level]));
            variances[wide.start + level] = (1 + shared / pivots[level]) / pivots[level];
        }
        return variances;
    }

    private int parameter(int denseIndex) {
        return denseIndex < width ? denseIndex : narrow.start + denseIndex - width;
    }
}
