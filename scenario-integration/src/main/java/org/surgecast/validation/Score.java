package org.surgecast.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/** How one method did on one group of forecasts. Errors are means over the cases, in arrivals. Immutable. */
public final class Score {
    private final Cell cell;
    private final Tally own;
    private final Tally persistence;

    Score(Cell cell, Tally own, Tally persistence) {
        this.cell = cell;
        this.own = own;
        this.persistence = persistence;
    }

    /** The levels that WIS, coverage and calibration rest on: the median and the 50%, 80% and 90% intervals. */
    public static List<Double> levels() {
        return Arrays.stream(Tally.INTERVAL_LEVELS).boxed().toList();
    }

    /**
     * What was forecast.
     *
     * @since 0.2.0
     */
    public ScoreTarget target() {
        return cell.target();
    }

    public String method() {
        return cell.method();
    }

    public ScoreGroup group() {
        return cell.group();
    }

    /** The years or months ahead; empty for all of them together. */
    public OptionalInt horizon() {
        return cell.ahead() == Cell.ALL_HORIZONS ? OptionalInt.empty() : OptionalInt.of(cell.ahead());
    }

    /** The number of outcomes scored, at least 1. */
    public long cases() {
        return own.cases;
    }

    /** The absolute error of the median. */
    public double mae() {
        return own.absoluteError / own.cases;
    }

    /** The root mean squared error of the mean. */
    public double rmse() {
        return Math.sqrt(own.squaredError / own.cases);
    }

    /** The {@linkplain Scoring#weightedIntervalScore weighted interval score}, which large series dominate. */
    public double wis() {
        return own.wis / own.cases;
    }

    /** The same on log(1 + count), where series of all sizes count alike. */
    public double logWis() {
        return own.logWis / own.cases;
    }

    /** The CRPS by quantile decomposition: twice the mean pinball loss at the levels 0.025, 0.075, … 0.975. */
    public double crps() {
        return own.crps / own.cases;
    }

    /** {@link #wis} over that of persistence, so that below 1 is better. Empty if persistence made no error. */
    public OptionalDouble relativeWis() {
        return ratio(own.wis, persistence.wis);
    }

    /** {@link #logWis} over that of persistence. Empty if persistence made no error. */
    public OptionalDouble relativeLogWis() {
        return ratio(own.logWis, persistence.logWis);
    }

    /** The share of outcomes within the central interval of 0.5, 0.8 or 0.9, its ends included. */
    public double coverage(double interval) {
        Checks.level("the interval", interval);
        return shareAtOrBelow((1 + interval) / 2) - shareBelow((1 - interval) / 2);
    }

    /** The share of outcomes below the quantile at one of the {@link #levels}. It should be at most the level. */
    public double shareBelow(double level) {
        return (double) own.below[indexOf(level)] / own.cases;
    }

    /** The share of outcomes at or below that quantile. It should be at least the level; small counts often tie. */
    public double shareAtOrBelow(double level) {
        return (double) own.atOrBelow[indexOf(level)] / own.cases;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s on %s: %d cases, WIS %.4g%s, 90%% coverage %.3f",
                method(),
                group(),
                cases(),
                wis(),
                relativeWis().isEmpty()
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                " (%.3f of persistence)",
                                relativeWis().getAsDouble()),
                coverage(0.9));
    }

    private static OptionalDouble ratio(double own, double persistence) {
        return persistence == 0 ? OptionalDouble.empty() : OptionalDouble.of(own / persistence);
    }

    private static int indexOf(double level) {
        for (int i = 0; i < Tally.INTERVAL_LEVELS.length; i++) {
            if (Math.abs(Tally.INTERVAL_LEVELS[i] - level) < Scoring.LEVEL_TOLERANCE) {
                return i;
            }
        }
        throw new InvalidInputException("scores are kept for the levels " + levels() + ", but not for " + level);
    }
}
