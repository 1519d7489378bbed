package org.surgecast.internal.counts;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/**
 * The distribution of a series' later count. It is 0 with a logistic chance. Otherwise its level is the present one,
 * plus a median change, plus a residual of past series of that size times a spread that differs for falls and rises.
 * Immutable.
 */
public final class CountLaw {
    /** The parts that are linear in predictors. Falls and rises are fitted on the same ones. */
    public enum Part {
        ZERO,
        CHANGE,
        SPREAD
    }

    /** Each table of residuals holds the quantiles that bound this many equally likely cells. */
    public static final int CELLS = 128;

    public final Coefficients zeroLogit;
    public final Coefficients medianChange;
    public final Coefficients logFallSpread;
    public final Coefficients logRiseSpread;
    /** By knot, in ascending order. */
    public final double[][] residuals;

    private final Residuals[] distributions;

    public CountLaw(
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
        this.distributions = Arrays.stream(residuals).map(Residuals::new).toArray(Residuals[]::new);
    }

    /** The law that lies a share of the way to another. */
    public CountLaw towards(CountLaw other, double share) {
        return new CountLaw(
                between(zeroLogit, other.zeroLogit, share),
                between(medianChange, other.medianChange, share),
                between(logFallSpread, other.logFallSpread, share),
                between(logRiseSpread, other.logRiseSpread, share),
                between(residuals, other.residuals, share));
    }

    /** The distribution of the residuals at each knot. The array is shared, not copied. */
    public Residuals[] byKnot() {
        return distributions;
    }

    /** The law with every spread multiplied. */
    public CountLaw widened(double factor) {
        double[][] wider = new double[residuals.length][];
        Arrays.setAll(wider, knot -> MathArrays.scale(factor, residuals[knot]));
        return new CountLaw(zeroLogit, medianChange, logFallSpread, logRiseSpread, wider);
    }

    public CountLaw withMedianChange(double[][] change) {
        return new CountLaw(zeroLogit, new Coefficients(change), logFallSpread, logRiseSpread, residuals);
    }

    private static Coefficients between(Coefficients from, Coefficients to, double share) {
        return new Coefficients(between(from.coefficientsUnsafe(), to.coefficientsUnsafe(), share));
    }

    static double[][] between(double[][] from, double[][] to, double share) {
        double[][] mixed = new double[from.length][from[0].length];
        for (int knot = 0; knot < mixed.length; knot++) {
            for (int i = 0; i < mixed[knot].length; i++) {
                mixed[knot][i] = (1 - share) * from[knot][i] + share * to[knot][i];
            }
        }
        return mixed;
    }
}
