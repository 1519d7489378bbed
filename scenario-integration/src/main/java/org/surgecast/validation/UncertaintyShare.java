package org.surgecast.validation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.surgecast.Job;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.Uncertainty;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;

/**
 * How much one source adds to the 90% interval of the last year forecast: its width with everything, and with that
 * source held still.
 *
 * <p>Sources interact, and holding one still can move the level, so shares do not sum to 1 and may be negative. Those
 * within a few percent of 0 are simulation noise. Immutable.
 */
public final class UncertaintyShare {
    private static final String SCENARIOS = "scenarios";

    /** What one forecast shows: the width of the mix of scenarios, and the mean width within them. */
    private record Widths(String destination, String origin, int year, double whole, double withinScenarios)
            implements Serializable {}

    private final String source;
    private final Widths all;
    private final double widthWithout;

    private UncertaintyShare(String source, Widths all, double widthWithout) {
        this.source = source;
        this.all = all;
        this.widthWithout = widthWithout;
    }

    /**
     * A job that gives a share for each {@link Uncertainty}, and then one for the spread between scenarios.
     *
     * @param pick what to look at, such as {@code Forecast::total}
     */
    public static Job<List<UncertaintyShare>> job(
            MonteCarloEngine engine, ArrivalsPanel panel, int horizon, Function<Forecast, Outlook> pick) {
        Uncertainty[] sources = Uncertainty.values();
        return Job.of(
                "uncertainty",
                1 + sources.length,
                Widths.class,
                unit -> widths(
                        pick.apply((unit == 0 ? engine : engine.without(sources[unit - 1])).forecast(panel, horizon)),
                        panel.lastYear() + horizon),
                widths -> {
                    Widths all = widths.get(0);
                    List<UncertaintyShare> shares = new ArrayList<>();
                    for (int i = 0; i < sources.length; i++) {
                        String name = sources[i].name().toLowerCase(Locale.ROOT);
                        shares.add(new UncertaintyShare(
                                name, all, widths.get(i + 1).whole()));
                    }
                    shares.add(new UncertaintyShare(SCENARIOS, all, all.withinScenarios()));
                    return List.copyOf(shares);
                });
    }

    /** The series or total whose interval it is. */
    public SeriesKey key() {
        return new SeriesKey(all.destination(), all.origin());
    }

    /** The last year forecast. */
    public int year() {
        return all.year();
    }

    /** The name of an {@link Uncertainty} in lower case, or "scenarios". */
    public String source() {
        return source;
    }

    /** The width with every source, in arrivals a year. */
    public double width() {
        return all.whole();
    }

    /** The width without this one. For scenarios it is the weighted mean of their own widths. */
    public double widthWithout() {
        return widthWithout;
    }

    /** 1 − widthWithout / width, or 0 if the interval has no width. */
    public double share() {
        return width() == 0 ? 0 : 1 - widthWithout / width();
    }

    private static Widths widths(Outlook outlook, int year) {
        double within = outlook.scenarioWeights().entrySet().stream()
                .mapToDouble(scenario -> scenario.getValue() * width(outlook.scenario(scenario.getKey()), year))
                .sum();
        return new Widths(outlook.key().destination(), outlook.key().origin(), year, width(outlook, year), within);
    }

    private static double width(Outlook outlook, int year) {
        return outlook.quantile(year, 0.95) - outlook.quantile(year, 0.05);
    }
}
