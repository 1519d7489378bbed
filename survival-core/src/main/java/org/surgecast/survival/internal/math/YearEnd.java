package org.surgecast.survival.internal.math;

/**
 * What an event somewhere within a year adds to a log-likelihood: log(1 − exp(−h)) for the year's cumulative hazard h.
 *
 * @param slope its derivative in log h
 * @param bendOverSlope minus its second derivative in log h, over the first
 */
public record YearEnd(double logChance, double slope, double bendOverSlope) {
    /** Beyond this hazard the chance of surviving the year underflows. */
    public static final double CERTAIN = 700;

    public static YearEnd at(double hazard) {
        if (hazard >= CERTAIN) {
            return new YearEnd(0, 0, 0);
        }
        double chance = -StrictMath.expm1(-hazard);
        double slope = hazard * StrictMath.exp(-hazard) / chance;
        return new YearEnd(StrictMath.log(chance), slope, Math.max(0, hazard + slope - 1));
    }
}
