package org.surgecast.model.internal.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.surgecast.panel.ArrivalsPanel;

/** How the series of a panel move from year to year, whether or not they are in a wave. Immutable. */
public final class Dynamics {
    /** The years ahead that have a law of their own, fitted on signals of that age. Later years reuse the last. */
    static final int LEADS = 3;

    private static final int FEWEST_TRANSITIONS = 200;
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

    private final List<StepLaw> laws;
    private final SharedShocks shocks;

    Dynamics(List<StepLaw> laws, SharedShocks shocks) {
        this.laws = laws;
        this.shocks = shocks;
    }

    /** Empty if the panel has too few moves to a count above 0 to learn from. */
    public static Optional<Dynamics> fit(ArrivalsPanel panel) {
        List<Transition> rows = Transition.in(panel);
        if (rows.stream().filter(row -> row.nextCount > 0).count() < FEWEST_TRANSITIONS) {
            return Optional.empty();
        }
        List<StepLaw> laws = IntStream.range(0, LEADS)
                .mapToObj(lag -> StepLawFit.of(rows, lag))
                .toList();
        double[] growth = Transition.yearlyGrowth(rows);
        double believed = growth.length / (growth.length + YEARS_OF_DOUBT);
        double trend = Arrays.stream(growth).average().orElseThrow();
        List<StepLaw> shrunk = IntStream.range(0, LEADS)
                .mapToObj(lag -> laws.get(lag).shrunk(believed, trend, rows, lag))
                .toList();
        return Optional.of(new Dynamics(shrunk, SharedShocksFit.of(rows, laws.get(0))));
    }

    /** For use on another panel, to which this one's trend, and its pull towards its own typical size, do not carry. */
    public Dynamics withoutDrift() {
        return new Dynamics(laws.stream().map(StepLaw::withoutDrift).toList(), shocks);
    }

    List<StepLaw> laws() {
        return laws;
    }

    public SharedShocks shocks() {
        return shocks;
    }

    /**
     * The distribution of a year, counted from 0 for the first after the signals.
     *
     * @param outset the series' state in its last known year
     * @param meanLevel its mean level over all known years
     * @param ceiling the largest count
     */
    public NextYear nextYear(int ahead, double[] signals, SeriesState outset, double meanLevel, double ceiling) {
        if (ahead < LEADS) {
            return new NextYear(laws.get(ahead), signals, 0, 0, ceiling);
        }
        double[] faded = signals.clone();
        for (Feature feature : Feature.values()) {
            faded[feature.index()] *= feature.isNews() ? StrictMath.pow(NEWS_KEPT_A_YEAR, ahead - LEADS + 1) : 1;
        }
        double memory = StrictMath.pow(ANCHOR_KEPT_A_YEAR, ahead - LEADS);
        double anchor = meanLevel + memory * (outset.recentLevel() - meanLevel);
        return new NextYear(laws.get(LEADS - 1), faded, anchor, PULL, ceiling);
    }
}
