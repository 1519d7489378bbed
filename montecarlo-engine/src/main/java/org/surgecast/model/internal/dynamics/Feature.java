package org.surgecast.model.internal.dynamics;

/**
 * The predictors of a series' next year. The first five come from its {@link SeriesState}, and move along a simulated
 * path. The rest are {@link PanelSignals}, known only up to the reference year.
 */
enum Feature {
    CONSTANT,
    RECENT_GAP,
    LONG_GAP,
    VOLATILITY,
    ABSENCE,
    /** The level that the series would have at its usual share of its origin's total, less its own. */
    SHARE_GAP,
    /** The last change in the level of its origin's total. */
    ORIGIN_CHANGE,
    /** The level of its destination's total, less that of the last few years. */
    DESTINATION_CHANGE,
    ORIGIN_VOLATILITY,
    /** The log of its share of its origin's total. */
    ORIGIN_SHARE;

    static final int COUNT = values().length;
    static final int OWN = SHARE_GAP.index();

    /** Its place in arrays of features and of coefficients. Saved models depend on it. */
    @SuppressWarnings("EnumOrdinal")
    int index() {
        return ordinal();
    }

    /** Whether the signal is news, which fades, rather than a lasting trait of the series. */
    boolean isNews() {
        return this == SHARE_GAP || this == ORIGIN_CHANGE || this == DESTINATION_CHANGE;
    }

    /** Keeps a difference of levels within ±1, so that one wild year is not extrapolated. */
    static double limit(double difference) {
        // Half of all values are clipped, so a branch would often be mispredicted.
        return Math.max(-1, Math.min(1, difference));
    }

    /** A copy of the signals with the state's own features filled in. */
    static double[] of(SeriesState state, double[] signals) {
        double[] features = signals.clone();
        features[CONSTANT.index()] = 1;
        features[RECENT_GAP.index()] = state.recentGap();
        features[LONG_GAP.index()] = state.longGap();
        features[VOLATILITY.index()] = state.volatility();
        features[ABSENCE.index()] = state.absence();
        return features;
    }
}
