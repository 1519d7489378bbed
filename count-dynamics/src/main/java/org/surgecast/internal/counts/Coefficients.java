package org.surgecast.internal.counts;

import java.util.Arrays;

/** A linear function of predictors whose coefficients vary with {@linkplain Sizes size}. Immutable. */
public final class Coefficients {
    private final double[][] coefficients;

    /** Takes ownership of the coefficients, by knot and then predictor. */
    public Coefficients(double[][] coefficients) {
        this.coefficients = coefficients;
    }

    public double[][] coefficientsUnsafe() {
        return coefficients;
    }

    public double at(double position, double[] predictors) {
        int knot = (int) position;
        double below = 0;
        double above = 0;
        for (int i = 0; i < predictors.length; i++) {
            below += coefficients[knot][i] * predictors[i];
            above += coefficients[knot + 1][i] * predictors[i];
        }
        return below + (position - knot) * (above - below);
    }

    /**
     * The coefficients of the first predictors, which are a series' own, knot after knot, with the signals' part added
     * to the constants.
     */
    public double[] given(double[] signals, int ownPredictors) {
        double[] own = new double[Sizes.KNOTS * ownPredictors];
        for (int knot = 0; knot < Sizes.KNOTS; knot++) {
            System.arraycopy(coefficients[knot], 0, own, knot * ownPredictors, ownPredictors);
            for (int i = ownPredictors; i < signals.length; i++) {
                own[knot * ownPredictors] += coefficients[knot][i] * signals[i];
            }
        }
        return own;
    }

    /** A copy of the coefficients, by knot and then predictor. */
    public double[][] toArray() {
        return Arrays.stream(coefficients).map(double[]::clone).toArray(double[][]::new);
    }
}
