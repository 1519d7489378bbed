package org.surgecast.model.internal.dynamics;

import java.util.Arrays;
import java.util.List;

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

    /**
     * A copy that keeps only a share of its median change, and for series of ten or more only that share of the panel's
     * trend. Part of a trend lies in the residuals, where scaling does not reach it.
     */
    StepLaw shrunk(double share, double trend, List<Transition> fittedOn, int signalLag) {
        double fittedTrend = fittedOn.stream()
                .filter(move -> Sizes.nearestKnot(move.position) >= Sizes.KNOT_OF_TEN)
                .mapToDouble(move -> medianChange.at(move.position, Feature.of(move.state, move.signals(signalLag))))
                .average()
                .orElse(trend);
        double[][] change = copyOfMedianChange();
        // After a count of 0 the change is the size of a first arrival, which is no trend.
        for (int knot = 1; knot < Sizes.KNOTS; knot++) {
            change[knot] = Arrays.stream(change[knot]).map(beta -> share * beta).toArray();
            change[knot][Feature.CONSTANT.index()] -=
                    knot >= Sizes.KNOT_OF_TEN ? (1 - share) * (trend - fittedTrend) : 0;
        }
        return withMedianChange(change);
    }

    /** A copy in which a steady series of ten or more is as likely to rise as to fall. */
    StepLaw withoutDrift() {
        double[][] change = copyOfMedianChange();
        for (int knot = Sizes.KNOT_OF_TEN; knot < Sizes.KNOTS; knot++) {
            change[knot][Feature.CONSTANT.index()] = 0;
        }
        return withMedianChange(change);
    }

    private double[][] copyOfMedianChange() {
        return Arrays.stream(medianChange.coefficientsUnsafe())
                .map(double[]::clone)
                .toArray(double[][]::new);
    }

    private StepLaw withMedianChange(double[][] change) {
        return new StepLaw(zeroLogit, new Predictor(change), logFallSpread, logRiseSpread, residuals);
    }
}
