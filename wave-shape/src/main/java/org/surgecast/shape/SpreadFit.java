package org.surgecast.shape;

import java.util.Arrays;
import org.surgecast.internal.Dense;

/**
 * One Newton step for the logs of the model's four variances, with the outer product of the waves' scores as the
 * information (the BHHH method). Plain EM would need hundreds of rounds to tell drift from noise.
 */
final class SpreadFit {
    static final int PEAK = 0;
    static final int SMALL = 1;
    static final int LARGE = 2;
    static final int DRIFT = 3;
    static final int SIZE = 4;

    private final double[] variances;
    private final double[] score = new double[SIZE];
    private final double[][] information = new double[SIZE][SIZE];

    /** Starts from a lognormal prior about each default, as sharp as {@code defaultWeight} observations. */
    SpreadFit(PeakPrior prior, ShapeNoise noise, double defaultWeight) {
        variances = variances(prior, noise);
        double[] defaults = variances(PeakPrior.defaults(), ShapeNoise.defaults());
        for (int i = 0; i < SIZE; i++) {
            information[i][i] = defaultWeight / 2;
            score[i] = information[i][i] * StrictMath.log(defaults[i] / variances[i]);
        }
    }

    /** Adds the derivatives of one wave's log-likelihood by the variances. */
    void add(double[] derivatives) {
        for (int i = 0; i < SIZE; i++) {
            double byLog = derivatives[i] * variances[i];
            score[i] += byLog;
            for (int j = 0; j < SIZE; j++) {
                information[i][j] += byLog * derivatives[j] * variances[j];
            }
        }
    }

    /** The next standard deviations, with no log variance moved by more than {@code maxStep}. */
    double[] improvedSds(double maxStep) {
        double[] step = Dense.solve(information, score);
        double longest = Arrays.stream(step).map(Math::abs).max().orElseThrow();
        double scale = Math.min(1, maxStep / longest);
        double[] sds = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            double sd = Math.sqrt(variances[i] * StrictMath.exp(scale * step[i]));
            sds[i] = Math.max(ShapeNoise.MIN_SD, Math.min(ShapeNoise.MAX_SD, sd));
        }
        return sds;
    }

    private static double[] variances(PeakPrior prior, ShapeNoise noise) {
        double[] sds = {prior.logSd(), noise.smallSd(), noise.largeSd(), noise.driftSd()};
        return Arrays.stream(sds).map(sd -> sd * sd).toArray();
    }
}
