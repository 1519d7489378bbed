package org.surgecast.corridor;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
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
    private final Displacement displacement;
    private final OptionalInt lastYear;

    private CorridorProjector(CorridorModel model, CorridorData data, Displacement displacement, OptionalInt lastYear) {
        this.model = Objects.requireNonNull(model, "model");
        this.data = Objects.requireNonNull(data, "data");
        this.displacement = Objects.requireNonNull(displacement, "displacement");
        this.lastYear = lastYear;
    }

    /** A projector with default settings. The data needs the columns that the model was fitted on. */
    public static CorridorProjector of(CorridorModel model, CorridorData data) {
        return new CorridorProjector(model, data, Displacement.defaults(), OptionalInt.empty());
    }

    /** Sets the assumptions of the displacement overlay. */
    public CorridorProjector withDisplacement(Displacement rules) {
        return new CorridorProjector(model, data, rules, lastYear);
    }

    /** Stops with the period that holds this year. By default it ends where the pathway does: 2095 for one to 2100. */
    public CorridorProjector withLastYear(int year) {
        Checks.atLeast("the last year to project", year, data.tables.last().start() + Period.YEARS);
        return new CorridorProjector(model, data, displacement, OptionalInt.of(year));
    }

    /** Sets the threads that predict, which change no result. The default is the fitter's, or all after loading. */
    public CorridorProjector withThreads(int count) {
        return new CorridorProjector(model.withThreads(count), data, displacement, lastYear);
    }

    /** One pathway under one scenario. */
    public Projection project(String pathway, CorridorScenario scenario) {
        return job(List.of(pathway), List.of(scenario)).run().get(0);
    }

    /** Every pathway under every scenario, in that order, as one unit each, to run with progress or elsewhere. */
    public Job<List<Projection>> job(List<String> pathways, List<CorridorScenario> scenarios) {
        List<String> names = List.copyOf(pathways);
        List<CorridorScenario> cases = List.copyOf(scenarios);
        checkNames("pathways", names);
        checkNames("scenarios", cases.stream().map(CorridorScenario::name).toList());
        List<Pathway> futures = names.stream()
                .map(name -> new Pathway(name, data.tables, model.trained.thresholds()))
                .toList();
        // A gap in the last pathway should not wait for all the runs before it.
        futures.forEach(pathway -> pathway.until(lastYearOf(pathway)));
        List<String> notes = model.notesFor(data);
        return Job.of(
                "projections",
                names.size() * cases.size(),
                Run.class,
                unit -> run(futures.get(unit / cases.size()), cases.get(unit % cases.size())),
                runs -> IntStream.range(0, runs.size())
                        .mapToObj(unit -> new Projection(
                                model.errors,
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

    private Run run(Pathway pathway, CorridorScenario scenario) {
        return new Run(model.trained, data.tables, pathway, scenario, displacement, lastYearOf(pathway));
    }

    private int lastYearOf(Pathway pathway) {
        return lastYear.orElse(pathway.lastPeriod());
    }
}
