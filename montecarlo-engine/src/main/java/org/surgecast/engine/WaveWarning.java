package org.surgecast.engine;

import java.util.Locale;
import org.surgecast.panel.SeriesKey;

/**
 * An early warning for one series: the chance that the year under way starts a wave, or ends the one that is running.
 *
 * <p>A year starts a wave, as a candidate, if its total Y reaches the threshold. It ends a wave or candidate if Y stays
 * below, though a rule with a gap tolerance may let that wave resume. Counts are arrivals a year. Scenarios change none
 * of the figures. Immutable.
 *
 * @since 0.2.0
 */
public final class WaveWarning {
    private final SeriesKey key;
    private final int year;
    private final double arrived;
    private final Turn turn;

    WaveWarning(SeriesKey key, int year, double arrived, Turn turn) {
        this.key = key;
        this.year = year;
        this.arrived = arrived;
        this.turn = turn;
    }

    public SeriesKey key() {
        return key;
    }

    /** The year that holds the first month to come. */
    public int year() {
        return year;
    }

    /** Whether a wave or candidate ran in the year before, so that the warning is of its end, and not of a start. */
    public boolean inWave() {
        return turn.inWave();
    }

    /** P(Y &lt; threshold) in a wave, and else P(Y ≥ threshold). */
    public double chance() {
        return turn.chance();
    }

    public double baseline() {
        return turn.baseline();
    }

    public double threshold() {
        return turn.threshold();
    }

    /** The sum of the year's known months. */
    public double arrivedSoFar() {
        return arrived;
    }

    /** The median of Y. */
    public double median() {
        return turn.median();
    }

    /**
     * The chance times the mean size of the turn: Y less the baseline for a start, and last year's count less Y for an
     * end.
     */
    public double arrivalsAtStake() {
        return turn.atStake();
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT, "%s: a wave %s in %d with chance %.2f", key, inWave() ? "ends" : "starts", year, chance());
    }
}
