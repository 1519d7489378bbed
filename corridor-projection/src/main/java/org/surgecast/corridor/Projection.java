package org.surgecast.corridor;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Samples;
import org.surgecast.corridor.internal.fitting.FlowErrors;
import org.surgecast.corridor.internal.future.CountryTotals;
import org.surgecast.corridor.internal.future.Pressure;
import org.surgecast.engine.BaselinePaths;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Quantiles;

/**
 * Flows in one pathway under one scenario, in people a five-year period, the displaced included.
 *
 * <p>Intervals are the model's past errors, widened with each period as they widened in the recursive backtest. The
 * doubt about a scenario's {@link Elasticities} widens them further. They take the pathway, the scenario and the
 * overlay as true, and only their first period has been checked. Immutable.
 */
public final class Projection {
    private static final double TRAPPED_PERCENTILE = 0.95;

    private final CorridorData data;
    private final FlowErrors errors;
    private final Assumptions assumptions;
    private final String pathway;
    private final CorridorScenario scenario;
    private final List<String> countries;
    private final List<Run.Step> steps;
    private final List<String> notes;
    private final int firstPeriod;
    private final CountryTotals outflows;
    private final CountryTotals inflows;
    private final double trappedFrom;

    /** By step and country. */
    private final double[][] trapped;

    Projection(
            FlowErrors errors,
            Assumptions assumptions,
            List<String> modelNotes,
            CorridorData data,
            String pathway,
            CorridorScenario scenario,
            Run run) {
        this.data = data;
        this.errors = errors;
        this.assumptions = assumptions;
        this.pathway = pathway;
        this.scenario = scenario;
        countries = data.countries(data.tables.last().start());
        steps = List.copyOf(run.steps);
        notes = Stream.concat(modelNotes.stream(), run.notes.stream()).toList();
        firstPeriod = data.tables.last().start() + Period.YEARS;
        outflows = new CountryTotals(
                steps.stream().map(step -> step.flows().outflows()),
                errors.outflows(),
                errors,
                (step, i) -> steps.get(step).effect().doubt(i));
        inflows = new CountryTotals(
                steps.stream().map(step -> step.flows().inflows()), errors.inflows(), errors, this::doubtOfInflow);
        double[][] mobility = byStepAndCountry(
                (step, i) -> outflows.at(step, i) / steps.get(step).people()[i]);
        double[] mobilities = Samples.sortedKnown(Arrays.stream(mobility).flatMapToDouble(Arrays::stream));
        trapped = byStepAndCountry(
                (step, i) -> steps.get(step).pressure()[i] * (1 - Samples.rank(mobilities, mobility[step][i])));
        trappedFrom = Quantiles.interpolated(
                Samples.sortedKnown(Arrays.stream(trapped).flatMapToDouble(Arrays::stream)), TRAPPED_PERCENTILE);
    }

    /** The data that it continues. */
    public CorridorData data() {
        return data;
    }

    public String pathway() {
        return pathway;
    }

    public CorridorScenario scenario() {
        return scenario;
    }

    /** The first year of each period, ascending. */
    public List<Integer> periods() {
        return IntStream.range(0, steps.size())
                .mapToObj(step -> firstPeriod + Period.YEARS * step)
                .toList();
    }

    /** The codes of the last observed period's countries, in alphabetical order. */
    public List<String> countries() {
        return countries;
    }

    /** What was switched off, pooled or could not be met, in plain sentences. */
    public List<String> notes() {
        return notes;
    }

    /** All who move along a corridor. */
    public double flow(String origin, String destination, int period) {
        return steps.get(step(period)).flows().at(index(origin), index(destination));
    }

    /** Those of them whom the climate displaced. */
    public double displaced(String origin, String destination, int period) {
        return steps.get(step(period)).displaced().at(index(origin), index(destination));
    }

    /**
     * The conformal interval of a corridor, at a level such as 0.5 or 0.9. Neither end passes that of its origin's
     * outflow.
     */
    public FlowInterval flowInterval(String origin, String destination, int period, double level) {
        int step = step(period);
        FlowInterval own = FlowInterval.ofCorridor(
                errors,
                flow(origin, destination, period),
                widening(step),
                level,
                steps.get(step).effect().doubt(index(origin)));
        return assumptions.corrected()
                ? own.within(outflowInterval(origin, period, level))
                : own.atMost(population(origin, period));
    }

    /** The population in the period's first year, as the pathway has it. Projected flows do not change it. */
    public double population(String country, int period) {
        return steps.get(step(period)).people()[index(country)];
    }

    /** All who leave a country. */
    public double outflow(String country, int period) {
        return outflows.at(step(period), index(country));
    }

    /** All who arrive in a country. */
    public double inflow(String country, int period) {
        return inflows.at(step(period), index(country));
    }

    /**
     * Those who arrive in a country, less those who leave.
     *
     * @since 0.2.0
     */
    public double netMigration(String country, int period) {
        return inflow(country, period) - outflow(country, period);
    }

    /**
     * The net migration that the pathway gives a country, if any. A scenario's drivers and its displaced come on top.
     *
     * @since 0.2.0
     */
    public OptionalDouble pathwayNetMigration(String country, int period) {
        double net = steps.get(step(period)).netOfPathway()[index(country)];
        return Double.isNaN(net) ? OptionalDouble.empty() : OptionalDouble.of(net);
    }

    /**
     * Those that the scenario acted through; empty if the projection is {@linkplain CorridorProjector#uncorrected
     * uncorrected}.
     *
     * @since 0.2.0
     */
    public Optional<Elasticities> elasticities() {
        return assumptions.corrected() ? Optional.of(assumptions.elasticities()) : Optional.empty();
    }

    /** The bootstrap interval of a country's outflow, from 500 replicates. */
    public FlowInterval outflowInterval(String country, int period, double level) {
        return FlowInterval.ofReplicates(outflows.replicates(step(period), index(country)), level)
                .atMost(population(country, period));
    }

    /** The bootstrap interval of a country's inflow. */
    public FlowInterval inflowInterval(String country, int period, double level) {
        return FlowInterval.ofReplicates(inflows.replicates(step(period), index(country)), level);
    }

    /** All who move between countries. */
    public double worldTotal(int period) {
        return outflows.sum(step(period));
    }

    /** Those of them whom the climate displaced. */
    public double worldDisplaced(int period) {
        return steps.get(step(period)).displaced().total();
    }

    /** The bootstrap interval of the world total. */
    public FlowInterval worldInterval(int period, double level) {
        int step = step(period);
        double total = outflows.sum(step);
        double doubt = steps.get(step).effect().doubt(origin -> total == 0 ? 0 : outflows.at(step, origin) / total);
        return FlowInterval.ofReplicates(outflows.replicatesOfSum(step, doubt), level);
    }

    /** The largest relative gap between a country's calibrated total and the sum of its corridors. */
    public double marginError(int period) {
        return steps.get(step(period)).marginError();
    }

    /**
     * The Migration Pressure Index, from 0 to 1: 0.25 climate + 0.25 conflict + 0.20 disasters + 0.15 governance + 0.15
     * economy, as a percentile rank among the pathway's countries and periods with no scenario applied.
     */
    public double pressureIndex(String country, int period) {
        return steps.get(step(period)).pressure()[index(country)];
    }

    /**
     * The five weighted terms whose sum that index ranks, by name: climate, conflict, disasters, governance and
     * economy.
     *
     * @since 0.2.0
     */
    public Map<String, Double> pressureParts(String country, int period) {
        double[] terms = steps.get(step(period)).pressureParts()[index(country)];
        Map<String, Double> parts = new LinkedHashMap<>();
        Pressure.PARTS.forEach(name -> parts.put(name, terms[parts.size()]));
        return Collections.unmodifiableMap(parts);
    }

    /** The Trapped Population Index: pressure × (1 − the percentile rank of its outflow a head in this projection). */
    public double trappedIndex(String country, int period) {
        return trapped[step(period)][index(country)];
    }

    /** Whether that index reaches its 95th percentile in this projection. */
    public boolean isTrapped(String country, int period) {
        return trappedIndex(country, period) >= trappedFrom;
    }

    /**
     * A corridor as yearly baseline paths, for waves to ride on. A year has a fifth of its period's flow, and a path
     * keeps one rank among the past errors throughout.
     *
     * @param share the part of the flow that the panel's series counts, such as its refugees
     */
    public BaselinePaths baseline(String origin, String destination, double share) {
        double[] flows = periods().stream()
                .mapToDouble(period -> flow(origin, destination, period))
                .toArray();
        return yearly(
                share,
                (step, rank) -> errors.flowAt(
                        flows[step],
                        widening(step),
                        rank,
                        FlowInterval.reach(steps.get(step).effect().doubt(index(origin)), rank)));
    }

    /** The same for all who arrive in a country. */
    public BaselinePaths baseline(String destination, double share) {
        List<double[]> replicates = periods().stream()
                .map(period -> inflows.replicates(step(period), index(destination)))
                .toList();
        return yearly(share, (step, rank) -> Quantiles.interpolated(replicates.get(step), rank));
    }

    @Override
    public String toString() {
        return pathway + " under " + scenario.name();
    }

    private interface FlowAtRank {
        double at(int step, double rank);
    }

    private double widening(int step) {
        return assumptions.corrected() ? errors.wideningOfCorridor(step + 1) : errors.widening(step + 1);
    }

    private double doubtOfInflow(int step, int country) {
        double total = inflows.at(step, country);
        return steps.get(step)
                .effect()
                .doubt(origin -> total == 0 ? 0 : steps.get(step).flows().at(origin, country) / total);
    }

    private BaselinePaths yearly(double share, FlowAtRank flows) {
        Checks.notNegative("the share of the flow", share);
        int lastYear = firstPeriod + Period.YEARS * steps.size() - 1;
        return (firstYear, rng, path) -> {
            double rank = rng.nextDouble();
            Arrays.setAll(path, ahead -> {
                int year = Checks.between("a year of the projected baseline", firstYear + ahead, firstPeriod, lastYear);
                return share * flows.at((year - firstPeriod) / Period.YEARS, rank) / Period.YEARS;
            });
        };
    }

    private double[][] byStepAndCountry(Matrix.Cells value) {
        return IntStream.range(0, steps.size())
                .mapToObj(step -> IntStream.range(0, countries.size())
                        .mapToDouble(i -> value.at(step, i))
                        .toArray())
                .toArray(double[][]::new);
    }

    private int step(int period) {
        int step = (period - firstPeriod) / Period.YEARS;
        if (period < firstPeriod || step >= steps.size() || (period - firstPeriod) % Period.YEARS != 0) {
            throw new InvalidInputException("there is no projected period " + period + ", only " + periods());
        }
        return step;
    }

    private int index(String country) {
        return CorridorData.indexIn(countries, country);
    }
}
