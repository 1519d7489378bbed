package org.surgecast.engine;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.surgecast.Progress;
import org.surgecast.internal.Checks;
import org.surgecast.model.internal.simulation.SeriesDraws;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.YearBasis;

/**
 * The forecast of one series, or of a total taken over paths, in arrivals a year.
 *
 * <p>The mean and the forecast's own {@linkplain Forecast#levels() levels} are stored. Anything else simulates the
 * series again, to the same draws, which for a large total takes about as long as the forecast did: keep the outlook,
 * or its {@link #paths()}, to ask several things. Thread-safe.
 */
public final class Outlook {
    private final SeriesKey key;
    private final List<ArrivalsSeries> members;
    private final Simulation simulation;
    private final int view;
    private final @Nullable Summary summary;
    private volatile SoftReference<@Nullable SamplePaths> recentPaths = new SoftReference<>(null);

    Outlook(SeriesKey key, List<ArrivalsSeries> members, Simulation simulation, int view, @Nullable Summary summary) {
        this.key = key;
        this.members = members;
        this.simulation = simulation;
        this.view = view;
        this.summary = summary;
    }

    /** The series. A total has {@link SeriesKey#TOTAL} on each side that it sums over. */
    public SeriesKey key() {
        return key;
    }

    /** The series that this outlook sums, as observed: one, unless it is a total. */
    public List<ArrivalsSeries> history() {
        return members;
    }

    /** The kind of year that the forecast counts in. */
    public YearBasis yearBasis() {
        return simulation.panel().yearBasis();
    }

    /** The scenarios that this outlook mixes, by name, each with its share. The shares sum to 1. */
    public Map<String, Double> scenarioWeights() {
        return simulation.settings().weightsOf(view);
    }

    /** The same series under one scenario, or under {@link Forecast#ALL_SCENARIOS}. */
    public Outlook scenario(String name) {
        return new Outlook(key, members, simulation, simulation.settings().viewOf(name), summary);
    }

    /** The expected arrivals in a year. */
    public double mean(int year) {
        return summary == null ? paths().mean(year) : summary.mean(view, ahead(year));
    }

    /** The arrivals that a year is as likely to pass as not. */
    public double median(int year) {
        return quantile(year, 0.5);
    }

    /** The quantile of a year's arrivals, for a level above 0 and below 1, as {@link SamplePaths} defines it. */
    public double quantile(int year, double level) {
        int stored = Arrays.binarySearch(simulation.settings().levels, Checks.level("a quantile level", level));
        int ahead = ahead(year);
        return summary == null || stored < 0 ? paths().quantile(year, level) : summary.quantile(view, ahead, stored);
    }

    /** The chance of strictly more than this many arrivals in a year. */
    public double chanceAbove(int year, double arrivals) {
        return paths().chanceAbove(year, arrivals);
    }

    /** Every simulated path. Draw {@code i} of any two outlooks of a forecast belongs to the same future. */
    public SamplePaths paths() {
        SamplePaths paths = recentPaths.get();
        if (paths == null) {
            paths = simulate(SeriesDraws::arrivals);
            recentPaths = new SoftReference<>(paths);
        }
        return paths;
    }

    /** The part of each path that waves add to the baseline. */
    public SamplePaths wavePaths() {
        return simulate(SeriesDraws::fromWaves);
    }

    @Override
    public String toString() {
        return "outlook for " + key + " from " + simulation.firstYear();
    }

    private SamplePaths simulate(Function<SeriesDraws, double[][]> part) {
        Settings settings = simulation.settings();
        boolean mix = view == settings.scenarios.size();
        List<Conditions> scenarios = mix ? settings.scenarios : List.of(settings.scenarios.get(view));
        double[] weights = mix ? settings.shares() : new double[] {1};
        return new SamplePaths(
                simulation.firstYear(), simulation.sum(members, scenarios, part, Progress.silent()), weights);
    }

    private int ahead(int year) {
        int first = simulation.firstYear();
        return Checks.between("the year", year, first, first + simulation.horizon() - 1) - first;
    }
}
