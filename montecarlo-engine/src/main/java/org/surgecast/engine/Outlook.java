package org.surgecast.engine;

import java.lang.ref.SoftReference;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.Progress;
import org.surgecast.internal.Checks;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.YearBasis;

/**
 * The forecast of one series, or of a total taken over paths, in arrivals a year or a month.
 *
 * <p>The mean and the forecast's own {@linkplain Forecast#levels() levels} are stored. Anything else simulates the
 * series again, to the same draws, which for a large total takes about as long as the forecast did: keep the outlook,
 * or its {@link #paths()}, to ask several things. Thread-safe.
 */
public final class Outlook {
    private final SeriesKey key;
    private final List<Member> members;
    private final Simulation simulation;
    private final int view;
    private final @Nullable Summary summary;
    private volatile SoftReference<@Nullable SamplePaths> recentPaths = new SoftReference<>(null);

    Outlook(SeriesKey key, List<Member> members, Simulation simulation, int view, @Nullable Summary summary) {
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

    /** The series that this outlook sums, as observed: one, unless it is a total or a scenario added it. */
    public List<ArrivalsSeries> history() {
        return members.stream()
                .flatMap(member -> Stream.ofNullable(member.series()))
                .toList();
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

    /**
     * The sum of the reference year's known months; 0 for a forecast without months.
     *
     * @since 0.2.0
     */
    public double arrivedSoFar() {
        Timeline timeline = simulation.timeline();
        if (!timeline.hasMonths()) {
            return 0;
        }
        int first = Math.max(0, timeline.periods().firstOf(timeline.referenceYear));
        return history().stream()
                .flatMapToDouble(series -> Arrays.stream(series.byPeriod()).skip(first))
                .filter(count -> !Double.isNaN(count))
                .sum();
    }

    /** The expected arrivals in a year. For the year under way that is its whole total. */
    public double mean(int year) {
        return meanOf(simulation.timeline().rowOf(year));
    }

    /**
     * The expected arrivals in one of the forecast's {@linkplain Forecast#months months}, or in the quarter that holds
     * it.
     *
     * @since 0.2.0
     */
    public double mean(YearMonth month) {
        return meanOf(simulation.timeline().rowOf(month));
    }

    /** The arrivals that a year is as likely to pass as not. */
    public double median(int year) {
        return quantile(year, 0.5);
    }

    /**
     * The same for a month.
     *
     * @since 0.2.0
     */
    public double median(YearMonth month) {
        return quantile(month, 0.5);
    }

    /** The quantile of a year's arrivals, for a level above 0 and below 1, as {@link SamplePaths} defines it. */
    public double quantile(int year, double level) {
        return quantileOf(simulation.timeline().rowOf(year), level);
    }

    /**
     * The same for a month.
     *
     * @since 0.2.0
     */
    public double quantile(YearMonth month, double level) {
        return quantileOf(simulation.timeline().rowOf(month), level);
    }

    /** The chance of strictly more than this many arrivals in a year. */
    public double chanceAbove(int year, double arrivals) {
        return rows().chanceAbove(simulation.timeline().rowOf(year), arrivals);
    }

    /**
     * The same for a month.
     *
     * @since 0.2.0
     */
    public double chanceAbove(YearMonth month, double arrivals) {
        return rows().chanceAbove(simulation.timeline().rowOf(month), arrivals);
    }

    /**
     * The chance of strictly more than this many arrivals in at least one of these years, both included.
     *
     * @throws InvalidInputException unless they are years of the forecast, in order
     * @since 0.2.0
     */
    public double chanceAboveInAnyYear(int firstYear, int lastYear, double arrivals) {
        return pathsFrom(firstYear).peaks().chanceAbove(lastYear, arrivals);
    }

    /**
     * The quantile of the sum of all years from the forecast's {@linkplain Forecast#firstYear first} to this one. A
     * stored total has it at the forecast's levels.
     *
     * @since 0.2.0
     */
    public double quantileOfSum(int lastYear, double level) {
        return overYears(
                summary == null ? null : summary.sums,
                simulation.settings().levels,
                SamplePaths::cumulative,
                lastYear,
                level);
    }

    /**
     * The same for the highest of those years: the capacity that is enough in all of them with this chance. A stored
     * total has it at 0.01, 0.03 and so on.
     *
     * @since 0.2.0
     */
    public double quantileOfPeak(int lastYear, double level) {
        return overYears(
                summary == null ? null : summary.peaks, Summary.PEAK_LEVELS, SamplePaths::peaks, lastYear, level);
    }

    /**
     * Every simulated path, from the year after the reference year. Draw {@code i} of any two outlooks of a forecast
     * belongs to the same future.
     */
    public SamplePaths paths() {
        return pathsFrom(simulation.timeline().referenceYear + 1);
    }

    /**
     * The paths from any year of the forecast, such as the one under way.
     *
     * @since 0.2.0
     */
    public SamplePaths pathsFrom(int year) {
        return years(rows(), year);
    }

    /**
     * The paths by month, from this one to the forecast's last. Their steps are numbered from 1, in place of years.
     *
     * @since 0.2.0
     */
    public SamplePaths pathsFrom(YearMonth month) {
        return rows().steps(
                        simulation.timeline().rowOf(month),
                        simulation.timeline().rows(),
                        1);
    }

    /** The part of each path that waves add to the baseline. */
    public SamplePaths wavePaths() {
        return years(simulate(true), simulation.timeline().referenceYear + 1);
    }

    @Override
    public String toString() {
        return "outlook for " + key + " from " + simulation.timeline().firstYear;
    }

    private double overYears(
            @Nullable Summary kept, double[] levels, UnaryOperator<SamplePaths> running, int lastYear, double level) {
        int stored = Arrays.binarySearch(levels, Checks.level("a quantile level", level));
        return kept == null || stored < 0
                ? running.apply(pathsFrom(simulation.timeline().firstYear)).quantile(lastYear, level)
                : kept.quantile(view, simulation.timeline().rowOf(lastYear), stored);
    }

    private double meanOf(int row) {
        return summary == null ? rows().mean(row) : summary.mean(view, row);
    }

    private double quantileOf(int row, double level) {
        int stored = Arrays.binarySearch(simulation.settings().levels, Checks.level("a quantile level", level));
        return summary == null || stored < 0 ? rows().quantile(row, level) : summary.quantile(view, row, stored);
    }

    private SamplePaths years(SamplePaths rows, int firstYear) {
        Timeline timeline = simulation.timeline();
        return rows.steps(
                timeline.rowOf(firstYear), timeline.rowOf(timeline.referenceYear + timeline.horizon) + 1, firstYear);
    }

    /** Paths whose steps are the rows of the {@link Timeline}. */
    private SamplePaths rows() {
        SamplePaths rows = recentPaths.get();
        if (rows == null) {
            rows = simulate(false);
            recentPaths = new SoftReference<>(rows);
        }
        return rows;
    }

    private SamplePaths simulate(boolean wavesOnly) {
        Settings settings = simulation.settings();
        boolean mix = view == settings.scenarios.size();
        List<Conditions> scenarios = mix ? settings.scenarios : List.of(settings.scenarios.get(view));
        double[] weights = mix ? settings.shares() : new double[] {1};
        return new SamplePaths(0, simulation.sum(members, scenarios, wavesOnly, Progress.silent()), weights);
    }
}
