package org.surgecast.model.internal.dynamics;

/** A linear function of the {@link Feature}s whose coefficients vary with {@linkplain Sizes size}. Immutable. */
final class Predictor {
    private final double[][] coefficients;

    /** Takes ownership of the coefficients, by knot and then feature. */
    Predictor(double[][] coefficients) {
        this.coefficients = coefficients;
    }

    double[][] coefficientsUnsafe() {
        return coefficients;
    }

    double at(double position, double[] features) {
        int knot = (int) position;
        double below = 0;
        double above = 0;
        for (int i = 0; i < features.length; i++) {
            below += coefficients[knot][i] * features[i];
            above += coefficients[knot + 1][i] * features[i];
        }
        return below + (position - knot) * (above - below);
    }

    /** The coefficients of the own features, knot after knot, with the signals' part added to the constants. */
    double[] given(double[] signals) {
        double[] own = new double[Sizes.KNOTS * Feature.OWN];
        for (int knot = 0; knot < Sizes.KNOTS; knot++) {
            System.arraycopy(coefficients[knot], 0, own, knot * Feature.OWN, Feature.OWN);
            for (int i = Feature.OWN; i < Feature.COUNT; i++) {
                own[knot * Feature.OWN] += coefficients[knot][i] * signals[i];
            }
        }
        return own;
    }
}
