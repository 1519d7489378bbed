package org.surgecast.model.internal.baseline;

/**
 * Where one series stands in its panel in one year. Levels are log(1 + count).
 *
 * @param levelAtUsualShare the level that it would have at its usual share of its origin's total
 */
record Standing(double level, double levelAtUsualShare, Total origin, Total destination) {
    /**
     * An origin's or a destination's total in that year.
     *
     * @param aboveRecent its level, less that of the last few years
     */
    record Total(double count, double level, double lastChange, double aboveRecent, double volatility) {}
}
