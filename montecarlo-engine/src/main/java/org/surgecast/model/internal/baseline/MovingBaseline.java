package org.surgecast.model.internal.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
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

    /** With the first many moves to a count above 0 a panel has a say, and with the second it has all of it. */
    private static final int FEWEST_MOVES = 50;

    private static final int ENOUGH_MOVES = 1000;

    /**
     * A fit takes up part of what its own years had in common. So this share of each surprise is taken as common on
     * top.
     */
    private static final double UNSEEN_SHARE = 0.12;

    /**
     * The share of a panel's and a destination's shock that is the same in all years of a path. It is an assumption.
     */
    private static final double LASTING_SHARE = 0.1;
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
    private final double lastingShare;

    MovingBaseline(List<CountLaw> laws, SharedShocks shocks, double lastingShare) {
        this.lastingShare = lastingShare;
        this.laws = laws;
        this.shocks = shocks;
    }

    /** A small panel borrows from the built-in baseline, which is asked for with the share that it is to have. */
    public static MovingBaseline fit(
            ArrivalsPanel panel, PanelSignals signals, DoubleFunction<MovingBaseline> builtIn) {
        List<Move> rows = Move.in(panel, signals);
        double moves = rows.stream().filter(row -> row.nextCount > 0).count();
        double own = (moves - FEWEST_MOVES) / (ENOUGH_MOVES - FEWEST_MOVES);
        if (own >= 1) {
            return fit(rows);
        }
        MovingBaseline borrowed = builtIn.apply(Math.min(1, 1 - own)).borrowedFor(rows);
        return own <= 0 ? borrowed : borrowed.towards(fit(rows), own);
    }

    private MovingBaseline towards(MovingBaseline other, double share) {
        return new MovingBaseline(
                IntStream.range(0, LEADS)
                        .mapToObj(lag -> laws.get(lag).towards(other.laws.get(lag), share))
                        .toList(),
                shocks.towards(other.shocks, share),
                lastingShare);
    }

    private static MovingBaseline fit(List<Move> rows) {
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
        SharedShocks shocks = SharedShocksFit.of(
                rows.stream().map(move -> move.surprise(laws.get(0))).toList());
        return new MovingBaseline(shrunk, shocks.towards(SharedShocks.alike(0.5, 0, 0.5), UNSEEN_SHARE), LASTING_SHARE);
    }

    /** For use on another panel, to which this one's trend, and its pull towards its own typical size, do not carry. */
    private MovingBaseline borrowedFor(List<Move> moves) {
        List<CountLaw> level = laws.stream().map(Drift::removed).toList();
        return new MovingBaseline(
                level.stream().map(Borrowing.adjustment(level.get(0), moves)).toList(), shocks, lastingShare);
    }

    public double lastingShare() {
        return lastingShare;
    }

    List<CountLaw> laws() {
        return laws;
    }

    public SharedShocks shocks() {
        return shocks;
    }

    /**
     * The law of a year, counted from 0 for the first after the signals.
     *
     * @param start the series' state in its last known year
     * @param meanLevel its mean level over all known years
     * @param ceiling the largest count
     */
    public YearLaw law(int ahead, double[] signals, SeriesState start, double meanLevel, double ceiling) {
        if (ahead < LEADS) {
            return new YearLaw(laws.get(ahead), signals, 0, 0, ceiling);
        }
        double[] faded = signals.clone();
        double kept = StrictMath.pow(NEWS_KEPT_A_YEAR, ahead - LEADS + 1);
        for (int place = 0; place < faded.length; place++) {
            faded[place] *= Predictor.ALL.get(place).fades() ? kept : 1;
        }
        double memory = StrictMath.pow(ANCHOR_KEPT_A_YEAR, ahead - LEADS);
        double anchor = meanLevel + memory * (start.recentLevel() - meanLevel);
        return new YearLaw(laws.get(LEADS - 1), faded, anchor, PULL, ceiling);
    }
}
