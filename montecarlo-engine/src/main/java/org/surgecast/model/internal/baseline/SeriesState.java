package org.surgecast.model.internal.baseline;

import org.surgecast.internal.counts.Approximate;

/**
 * What the next year of a series depends on, from its own past. Observed and simulated years update it alike.
 * Levels are log(1 + count). Mutable.
 */
public final class SeriesState {
    private static final double RECENT_GAIN = 0.5;
    private static final double LONG_GAIN = 0.15;
    private static final double SWING_GAIN = 0.3;
    private static final double TYPICAL_SWING = 0.5;
    private static final double LARGEST_SWING = 2;

    private double count;
    private double level;
    private double recentLevel;
    private double longLevel;
    private double swing = TYPICAL_SWING;
    private double absence = 1;
    /** 1 / (years + 1): the gain of a plain mean, used until the fixed gains are larger. */
    private double startGain = 1;

    /** The state after these counts, of which the unknown ones, NaN, are passed over. */
    public static SeriesState after(double[] counts) {
        SeriesState state = new SeriesState();
        for (double count : counts) {
            if (!Double.isNaN(count)) {
                state.observe(count);
            }
        }
        return state;
    }

    static SeriesState unlikeAny() {
        SeriesState state = new SeriesState();
        state.longLevel = Double.NaN;
        return state;
    }

    /** As far as its next year goes. */
    boolean isSameAs(SeriesState other) {
        return longLevel == other.longLevel
                && level == other.level
                && recentLevel == other.recentLevel
                && swing == other.swing
                && absence == other.absence;
    }

    public void copy(SeriesState other) {
        count = other.count;
        level = other.level;
        recentLevel = other.recentLevel;
        longLevel = other.longLevel;
        swing = other.swing;
        absence = other.absence;
        startGain = other.startGain;
    }

    public void observe(double next) {
        double nextLevel = levelOf(next);
        double change = Math.min(LARGEST_SWING, Math.abs(nextLevel - level));
        double gain = startGain;
        if (gain < 1) {
            swing += SWING_GAIN * (change - swing);
        }
        recentLevel += (gain > RECENT_GAIN ? gain : RECENT_GAIN) * (nextLevel - recentLevel);
        longLevel += (gain > LONG_GAIN ? gain : LONG_GAIN) * (nextLevel - longLevel);
        absence += (gain > SWING_GAIN ? gain : SWING_GAIN) * ((next == 0 ? 1 : 0) - absence);
        if (gain > LONG_GAIN) {
            startGain = gain / (1 + gain);
        }
        count = next;
        level = nextLevel;
    }

    public static double levelOf(double count) {
        return count == 0 ? 0 : Approximate.log(1 + count);
    }

    public double count() {
        return count;
    }

    public double level() {
        return level;
    }

    /** The mean level of about the last two years. */
    public double recentLevel() {
        return recentLevel;
    }

    /** The mean level of about the last seven years. */
    double longLevel() {
        return longLevel;
    }

    /** Another level less the present one, within ±1. */
    double gapTo(double otherLevel) {
        return limit(otherLevel - level);
    }

    /** Keeps a difference of levels within ±1, so that one wild year is not extrapolated. */
    static double limit(double difference) {
        // Half of all values are clipped, so a branch would often be mispredicted.
        return Math.max(-1, Math.min(1, difference));
    }

    /** How much more than is typical the level has lately changed from year to year. */
    double volatility() {
        return 2 * (Math.sqrt(swing) - Math.sqrt(TYPICAL_SWING));
    }

    /** The share of recent years with no arrivals. */
    double absence() {
        return absence;
    }
}
