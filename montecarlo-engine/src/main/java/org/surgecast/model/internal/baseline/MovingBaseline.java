package org.surgecast.model.internal.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.surgecast.internal.counts.CountLaw;
import org.surgecast.internal.counts.CountLawFit;
import org.surgecast.internal.counts.SharedShocks;
import org.surgecast.internal.counts.SharedShocksFit;
import org.surgecast.panel.ArrivalsPanel;

/**
 * Step 1 of the method: how the series of a panel move from year to year, whether or not they are in a wave. Immutable.
 */
public final class MovingBaseline {
    /** The years ahead that have a law of their own, fitted on signals of that age. Later years reuse the last. */
    static final int LEADS = 3;

    private static final int FEWEST_MOVES = 200;
    /**
     * Series share their shocks, so the evidence on where they are heading grows with the years, not with the rows.
     * "No change" weighs as much as this many years.
     */
    private static final double YEARS_OF_DOUBT = 10;

    private static final double NEWS_KEPT_A_YEAR = 0.5;
    /**
     * Levels that wander freely have a mean that grows without bound. So in the later years they move this share of the
     * way to an anchor, which itself fades from the series' recent level to its mean one.
     */
    private static final double PULL = 0.06;

    private static final double ANCHOR_KEPT_A_YEAR = 0.97;

    private final List<CountLaw> laws;
    private final SharedShocks shocks;

    MovingBaseline(List<CountLaw> laws, SharedShocks shocks) {
        this.laws = laws;
        this.shocks = shocks;
    }

    /** Empty if the panel has too few moves to a count above 0 to learn from. */
    public static Optional<MovingBaseline> fit(ArrivalsPanel panel, PanelSignals signals) {
        List<Move> rows = Move.in(panel, signals);
        if (rows.stream().filter(row -> row.nextCount > 0).count() < FEWEST_MOVES) {
            return Optional.empty();
        }
        List<CountLaw> laws = IntStream.range(0, LEADS)
                .mapToObj(lag -> CountLawFit.of(
                        rows.stream().map(move -> move.asRow(lag)).toList(), Predictor::placesIn))
                .toList();
        double[] growth = Move.yearlyGrowth(rows);
        double believed = growth.length / (growth.length + YEARS_OF_DOUBT);
        double trend = Arrays.stream(growth).average().orElseThrow();
        List<CountLaw> shrunk = IntStream.range(0, LEADS)
                .mapToObj(lag -> Drift.shrunk(laws.get(lag), believed, trend, rows, lag))
                .toList();
        return Optional.of(new MovingBaseline(
                shrunk,
                SharedShocksFit.of(
                        rows.stream().map(move -> move.surprise(laws.get(0))).toList())));
    }

    /** For use on another panel, to which this one's trend, and its pull towards its own typical size, do not carry. */
    public MovingBaseline withoutDrift() {
        return new MovingBaseline(laws.stream().map(Drift::removed).toList(), shocks);
    }

    List<CountLaw> laws() {
        return laws;
    }

    public SharedShocks shocks() {
        return shocks;
    }

    /**
     * The distribution of a year, counted from 0 for the first after the signals.
     *
     * @param start the series' state in its last known year
     * @param meanLevel its mean level over all known years
     * @param ceiling the largest count
     */
    public NextYear nextYear(int ahead, double[] signals, SeriesState start, double meanLevel, double ceiling) {
        if (ahead < LEADS) {
            return new NextYear(laws.get(ahead), signals, 0, 0, ceiling);
        }
        double[] faded = signals.clone();
        double kept = StrictMath.pow(NEWS_KEPT_A_YEAR, ahead - LEADS + 1);
        for (int place = 0; place < faded.length; place++) {
            faded[place] *= Predictor.ALL.get(place).fades() ? kept : 1;
        }
        double memory = StrictMath.pow(ANCHOR_KEPT_A_YEAR, ahead - LEADS);
        double anchor = meanLevel + memory * (start.recentLevel() - meanLevel);
        return new NextYear(laws.get(LEADS - 1), faded, anchor, PULL, ceiling);
    }
}
