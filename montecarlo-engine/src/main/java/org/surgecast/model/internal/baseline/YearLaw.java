package org.surgecast.model.internal.baseline;

import java.util.Arrays;
import java.util.List;

/**
 * The distribution of a series' next count. It is 0 with a logistic chance. Otherwise its level is the present one,
 * plus a median change, plus a residual of past series of that size times a spread that differs for falls and rises.
 * Immutable.
 */
final class YearLaw {
    /** The parts that are linear in {@link Predictor}s. Falls and rises are fitted on the same ones. */
    enum Part {
        ZERO,
        CHANGE,
        SPREAD
    }

    /** Each table of residuals holds the quantiles that bound this many equally likely cells. */
    static final int CELLS = 128;

    final Coefficients zeroLogit;
    final Coefficients medianChange;
    final Coefficients logFallSpread;
    final Coefficients logRiseSpread;
    /** By knot, in ascending order. */
    final double[][] residuals;

    YearLaw(
            Coefficients zeroLogit,
            Coefficients medianChange,
            Coefficients logFallSpread,
            Coefficients logRiseSpread,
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
    YearLaw shrunk(double share, double trend, List<Move> fittedOn, int signalLag) {
        double fittedTrend = fittedOn.stream()
                .filter(move -> Sizes.nearestKnot(move.position) >= Sizes.KNOT_OF_TEN)
                .mapToDouble(
                        move -> medianChange.at(move.position, Predictor.values(move.state, move.signals(signalLag))))
                .average()
                .orElse(trend);
        double[][] change = copyOfMedianChange();
        // After a count of 0 the change is the size of a first arrival, which is no trend.
        for (int knot = 1; knot < Sizes.KNOTS; knot++) {
            change[knot] = Arrays.stream(change[knot]).map(beta -> share * beta).toArray();
            change[knot][Predictor.CONSTANT] -= knot >= Sizes.KNOT_OF_TEN ? (1 - share) * (trend - fittedTrend) : 0;
        }
        return withMedianChange(change);
    }

    /** A copy in which a steady series of ten or more is as likely to rise as to fall. */
    YearLaw withoutDrift() {
        double[][] change = copyOfMedianChange();
        for (int knot = Sizes.KNOT_OF_TEN; knot < Sizes.KNOTS; knot++) {
            change[knot][Predictor.CONSTANT] = 0;
        }
        return withMedianChange(change);
    }

    private double[][] copyOfMedianChange() {
        return Arrays.stream(medianChange.coefficientsUnsafe())
                .map(double[]::clone)
                .toArray(double[][]::new);
    }

    private YearLaw withMedianChange(double[][] change) {
        return new YearLaw(zeroLogit, new Coefficients(change), logFallSpread, logRiseSpread, residuals);
    }
}
