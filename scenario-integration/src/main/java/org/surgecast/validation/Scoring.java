package org.surgecast.validation;

import java.util.Arrays;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/** Proper scores of one forecast against one outcome, in the outcome's units. Lower is better. */
public final class Scoring {
    /** Levels this close count as equal: (1 − 0.9) / 2 is not 0.05 in doubles. */
    static final double LEVEL_TOLERANCE = 1e-9;

    private Scoring() {}

    /**
     * The weighted interval score: twice the mean pinball loss of the quantiles.
     *
     * @param levels ascending, each paired with 1 − level, as the ends of central intervals are
     * @param quantiles the forecast at each level, never falling
     */
    public static double weightedIntervalScore(double[] levels, double[] quantiles, double outcome) {
        Checks.atLeast("the number of levels", levels.length, 1);
        Checks.between("the number of quantiles", quantiles.length, levels.length, levels.length);
        for (int i = 0; i < levels.length; i++) {
            double level = Checks.level("a quantile level", levels[i]);
            Checks.finite("the quantile at " + level, quantiles[i]);
            if (i > 0 && (level <= levels[i - 1] || quantiles[i] < quantiles[i - 1])) {
                throw new InvalidInputException("levels must rise and quantiles must not fall, but do at " + level);
            }
            if (Arrays.stream(levels).noneMatch(other -> Math.abs(level + other - 1) < LEVEL_TOLERANCE)) {
                throw new InvalidInputException("the level " + level + " has no partner to form a central interval");
            }
        }
        return twiceMeanPinball(levels, quantiles, Checks.finite("the outcome", outcome));
    }

    /** The CRPS of the draws' own distribution: mean |x − y| − Σ|x − x′| / 2n². Few draws score worse by it. */
    public static double empiricalCrps(double[] draws, double outcome) {
        return crps(draws, outcome, Checks.atLeast("the number of draws", draws.length, 1));
    }

    /** The unbiased estimate of the CRPS of the distribution behind the draws, with 2n(n − 1) in place of 2n². */
    public static double fairCrps(double[] draws, double outcome) {
        return crps(draws, outcome, Checks.atLeast("the number of draws", draws.length, 2) - 1);
    }

    static double twiceMeanPinball(double[] levels, double[] quantiles, double outcome) {
        double loss = 0;
        for (int i = 0; i < levels.length; i++) {
            double error = outcome - quantiles[i];
            loss += error * (error < 0 ? levels[i] - 1 : levels[i]);
        }
        return 2 * loss / levels.length;
    }

    private static double crps(double[] draws, double outcome, int partners) {
        Checks.finite("the outcome", outcome);
        double[] sorted = draws.clone();
        Arrays.sort(sorted);
        double error = 0;
        double spread = 0;
        for (int i = 0; i < sorted.length; i++) {
            error += Math.abs(Checks.finite("a draw", sorted[i]) - outcome);
            spread += (2.0 * i + 1 - sorted.length) * sorted[i];
        }
        return (error - spread / partners) / sorted.length;
    }
}
