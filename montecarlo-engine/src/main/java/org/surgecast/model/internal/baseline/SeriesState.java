package org.surgecast.model.internal.baseline;

import java.util.stream.IntStream;
import org.surgecast.internal.counts.Approximate;

/**
 * What the next year of a series depends on, from its own past. Observed and simulated years update it alike.
 * Levels are log(1 + count). Mutable.
 */
public final class SeriesState {
    static final double RECENT_GAIN = 0.5;
    static final double LONG_GAIN = 0.15;
    static final double SWING_GAIN = 0.3;
    private static final double TYPICAL_SWING = 0.5;
    private static final double LARGEST_SWING = 2;

    /** Most counts are small and whole. */
    private static final double[] LEVELS = IntStream.range(0, 1024)
            .mapToDouble(count -> count == 0 ? 0 : Approximate.log(1 + count))
            .toArray();

    double count;
    double level;
    double recentLevel;
    double longLevel;
    double swing = TYPICAL_SWING;
    double absence = 1;
    /** 1 / (years + 1): the gain of a plain mean, used until the fixed gains are larger. */
    double startGain = 1;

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

    public SeriesState duplicate() {
        SeriesState copy = new SeriesState();
        copy.count = count;
        copy.level = level;
        copy.recentLevel = recentLevel;
        copy.longLevel = longLevel;
        copy.swing = swing;
        copy.absence = absence;
        copy.startGain = startGain;
        return copy;
    }

    public void observe(double next) {
        double nextLevel = levelOf(next);
        swing += swingGain(startGain) * (swingOf(nextLevel - level) - swing);
        recentLevel += Math.max(startGain, RECENT_GAIN) * (nextLevel - recentLevel);
        longLevel += Math.max(startGain, LONG_GAIN) * (nextLevel - longLevel);
        absence += Math.max(startGain, SWING_GAIN) * ((next == 0 ? 1 : 0) - absence);
        startGain = nextStartGain(startGain);
        count = next;
        level = nextLevel;
    }

    public static double levelOf(double count) {
        int whole = (int) count;
        return whole == count && whole < LEVELS.length ? LEVELS[whole] : Approximate.log(1 + count);
    }

    /** The first year has no change to learn from. */
    static double swingGain(double startGain) {
        return startGain < 1 ? SWING_GAIN : 0;
    }

    static double swingOf(double change) {
        return Math.min(LARGEST_SWING, Math.abs(change));
    }

    static double nextStartGain(double gain) {
        return gain > LONG_GAIN ? gain / (1 + gain) : gain;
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

        return Math.max(-1, Math.min(1, difference));
    }

    /** How much more than is typical the level has lately changed from year to year. */
    double volatility() {
        return volatilityAt(swing);
    }

    static double volatilityAt(double swing) {
        return 2 * (Math.sqrt(swing) - Math.sqrt(TYPICAL_SWING));
    }

    /** The share of recent years with no arrivals. */
    double absence() {
        return absence;
    }
}
