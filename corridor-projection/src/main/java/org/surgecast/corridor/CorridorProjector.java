package org.surgecast.corridor;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.Job;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.future.Pathway;
import org.surgecast.internal.Checks;

/** Rolls a model forward from the end of the observed flows. Immutable: each {@code with…} gives a copy. */
public final class CorridorProjector {
    private final CorridorModel model;
    private final CorridorData data;
    private final Assumptions assumptions;

    private CorridorProjector(CorridorModel model, CorridorData data, Assumptions assumptions) {
        this.model = Objects.requireNonNull(model, "model");
        this.data = Objects.requireNonNull(data, "data");
        this.assumptions = assumptions;
    }

    /**
     * A projector with {@link Displacement#defaults()} and {@link Elasticities#defaults()}, which runs to the end of
     * the pathway. The data need the columns that the model was fitted on.
     */
    public static CorridorProjector of(CorridorModel model, CorridorData data) {
        return new CorridorProjector(model, data, Assumptions.DEFAULTS);
    }

    /** Sets the assumptions of the displacement overlay. */
    public CorridorProjector withDisplacement(Displacement rules) {
        return new CorridorProjector(
                model,
                data,
                new Assumptions(
                        Objects.requireNonNull(rules, "displacement"),
                        assumptions.elasticities(),
                        assumptions.lastYear(),
                        assumptions.corrected()));
    }

    /**
     * Sets how flows answer to a scenario's drivers. The default is {@link Elasticities#defaults}.
     *
     * @since 0.2.0
     */
    public CorridorProjector withElasticities(Elasticities given) {
        return new CorridorProjector(
                model,
                data,
                new Assumptions(
                        assumptions.displacement(),
                        Objects.requireNonNull(given, "elasticities"),
                        assumptions.lastYear(),
                        assumptions.corrected()));
    }

    /**
     * Projects with the calibrated ensemble alone, as Rogalski (2026) and version 0.1.0 did. Net migration is then
     * not met, crises do not end, small corridors have no model of their own, and scenarios act through the ensemble,
     * which hardly answers to them. It is for comparison, not for planning.
     *
     * @since 0.2.0
     */
    public CorridorProjector uncorrected() {
        return new CorridorProjector(
                model,
                data,
                new Assumptions(assumptions.displacement(), assumptions.elasticities(), assumptions.lastYear(), false));
    }

    /**
     * Stops with the period that holds this year. By default it ends where the pathway does: 2095 for one to 2100.
     *
     * @throws InvalidInputException if the year is before the first period to project
     */
    public CorridorProjector withLastYear(int year) {
        Checks.atLeast("the last year to project", year, data.tables.last().start() + Period.YEARS);
        return new CorridorProjector(
                model,
                data,
                new Assumptions(
                        assumptions.displacement(),
                        assumptions.elasticities(),
                        OptionalInt.of(year),
                        assumptions.corrected()));
    }

    /** Sets the threads that predict, which change no result. The default is the fitter's, or all after loading. */
    public CorridorProjector withThreads(int count) {
        return new CorridorProjector(model.withThreads(count), data, assumptions);
    }

    /**
     * One pathway under one scenario.
     *
     * @throws InvalidInputException if the data have no such pathway, or it lacks a country's population
     */
    public Projection project(String pathway, CorridorScenario scenario) {
        return job(List.of(pathway), List.of(scenario)).run().get(0);
    }

    /**
     * Every pathway under every scenario, in that order, as one unit each, to run with progress or elsewhere.
     *
     * @throws InvalidInputException if a list is empty or repeats a name, or a pathway is unknown
     */
    public Job<List<Projection>> job(List<String> pathways, List<CorridorScenario> scenarios) {
        List<String> names = List.copyOf(pathways);
        List<CorridorScenario> cases = List.copyOf(scenarios);
        checkNames("pathways", names);
        checkNames("scenarios", cases.stream().map(CorridorScenario::name).toList());
        List<Pathway> futures = names.stream()
                .map(name -> new Pathway(name, data.tables, model.trained.thresholds()))
                .toList();
        // A gap in the last pathway should not wait for all the runs before it.
        int first = data.tables.last().start() + Period.YEARS;
        for (Pathway pathway : futures) {
            int end = first
                    + Period.YEARS
                            * pathway.until(assumptions.lastYearOf(pathway)).size()
                    - 1;
            cases.forEach(scenario -> scenario.checkAgainst(data.countries(first - Period.YEARS), first, end));
        }
        Map<String, Run.Course> courses = new ConcurrentHashMap<>();
        List<String> notes = model.notesFor(data);
        return Job.of(
                "projections",
                names.size() * cases.size(),
                Run.class,
                unit -> run(futures.get(unit / cases.size()), cases.get(unit % cases.size()), courses),
                runs -> IntStream.range(0, runs.size())
                        .mapToObj(unit -> new Projection(
                                model.errors,
                                assumptions,
                                notes,
                                data,
                                names.get(unit / cases.size()),
                                cases.get(unit % cases.size()),
                                runs.get(unit)))
                        .toList());
    }

    private static void checkNames(String what, List<String> names) {
        Checks.atLeast("the number of " + what, names.size(), 1);
        if (Set.copyOf(names).size() < names.size()) {
            throw new InvalidInputException("two " + what + " have the same name, among " + names);
        }
    }

    private Run run(Pathway pathway, CorridorScenario scenario, Map<String, Run.Course> courses) {
        Run.Course course = assumptions.corrected()
                ? courses.computeIfAbsent(
                        pathway.name(),
                        name -> Run.Course.of(model.trained, data.tables, pathway, assumptions.lastYearOf(pathway)))
                : null;
        return new Run(model.trained, data.tables, pathway, scenario, assumptions, course);
    }
}
