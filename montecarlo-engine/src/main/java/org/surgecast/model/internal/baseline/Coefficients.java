package org.surgecast.model.internal.baseline;

/** A linear function of the {@link Predictor}s whose coefficients vary with {@linkplain Sizes size}. Immutable. */
final class Coefficients {
    private final double[][] coefficients;

    /** Takes ownership of the coefficients, by knot and then predictor. */
    Coefficients(double[][] coefficients) {
        this.coefficients = coefficients;
    }

    double[][] coefficientsUnsafe() {
        return coefficients;
    }

    double at(double position, double[] predictors) {
        int knot = (int) position;
        double below = 0;
        double above = 0;
        for (int i = 0; i < predictors.length; i++) {
            below += coefficients[knot][i] * predictors[i];
            above += coefficients[knot + 1][i] * predictors[i];
        }
        return below + (position - knot) * (above - below);
    }

    /** The coefficients of the own predictors, knot after knot, with the signals' part added to the constants. */
    double[] given(double[] signals) {
        double[] own = new double[Sizes.KNOTS * Predictor.OWN];
        for (int knot = 0; knot < Sizes.KNOTS; knot++) {
            System.arraycopy(coefficients[knot], 0, own, knot * Predictor.OWN, Predictor.OWN);
            for (int i = Predictor.OWN; i < Predictor.COUNT; i++) {
                own[knot * Predictor.OWN] += coefficients[knot][i] * signals[i];
            }
        }
        return own;
    }
}
