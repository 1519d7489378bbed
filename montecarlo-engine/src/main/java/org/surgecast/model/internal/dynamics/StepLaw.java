package org.surgecast.model.internal.dynamics;

import java.util.Arrays;

/**
 * The distribution of a series' next count. It is 0 with a logistic chance. Otherwise its level is the present one,
 * plus a median change, plus a residual of past series of that size times a spread that differs for falls and rises.
 * Immutable.
 */
final class StepLaw {
    /** Each table of residuals holds the quantiles that bound this many equally likely cells. */
    static final int CELLS = 128;

    final Predictor zeroLogit;
    final Predictor medianChange;
    final Predictor logFallSpread;
    final Predictor logRiseSpread;
    /** By knot, in ascending order. */
    final double[][] residuals;

    StepLaw(
            Predictor zeroLogit,
            Predictor medianChange,
            Predictor logFallSpread,
            Predictor logRiseSpread,
            double[][] residuals) {
        this.zeroLogit = zeroLogit;
        this.medianChange = medianChange;
        this.logFallSpread = logFallSpread;
        this.logRiseSpread = logRiseSpread;
        this.residuals = residuals;
    }

    /** A copy in which a steady series of ten or more is as likely to rise as to fall. */
    StepLaw withoutDrift() {
        double[][] change = Arrays.stream(medianChange.coefficientsUnsafe())
                .map(double[]::clone)
                .toArray(double[][]::new);
        for (int knot = Sizes.KNOT_OF_TEN; knot < Sizes.KNOTS; knot++) {
            change[knot][Feature.CONSTANT.index()] = 0;
        }
        return new StepLaw(zeroLogit, new Predictor(change), logFallSpread, logRiseSpread, residuals);
    }
}
