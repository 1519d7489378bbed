package org.surgecast.corridor;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.Job;
import org.surgecast.internal.Checks;

/** Rolls a model forward from the end of the observed flows. Immutable: each {@code with…} gives a copy. */
public final class CorridorProjector {
    private final CorridorModel model;
    private final CorridorData data;
    private final Displacement displacement;
    private final OptionalInt lastPeriod;

    private CorridorProjector(
            CorridorModel model, CorridorData data, Displacement displacement, OptionalInt lastPeriod) {
        this.model = Objects.requireNonNull(model, "model");
        this.data = Objects.requireNonNull(data, "data");
        this.displacement = Objects.requireNonNull(displacement, "displacement");
        this.lastPeriod = lastPeriod;
    }

    /** A projector with default settings. The data needs the columns that the model was fitted on. */
    public static CorridorProjector of(CorridorModel model, CorridorData data) {
        return new CorridorProjector(model, data, Displacement.defaults(), OptionalInt.empty());
    }

    /** Sets the assumptions of the displacement overlay. */
    public CorridorProjector withDisplacement(Displacement rules) {
        return new CorridorProjector(model, data, rules, lastPeriod);
    }

    /** Stops with the period that holds this year. By default it ends where the pathway does: 2095 for one to 2100. */
    public CorridorProjector withLastYear(int year) {
        Checks.atLeast("the last year to project", year, data.last().start() + Period.YEARS);
        return new CorridorProjector(model, data, displacement, OptionalInt.of(year));
    }

    /** One pathway under one scenario. */
    public Projection project(String pathway, CorridorScenario scenario) {
        return job(List.of(pathway), List.of(scenario)).run().get(0);
    }

    /** Every pathway under every scenario, in that order, as one unit each, to run with progress or elsewhere. */
    public Job<List<Projection>> job(List<String> pathways, List<CorridorScenario> scenarios) {
        List<String> names = List.copyOf(pathways);
        List<CorridorScenario> cases = List.copyOf(scenarios);
        Checks.atLeast("the number of pathways", names.size(), 1);
        Checks.atLeast("the number of scenarios", cases.size(), 1);
        if (cases.stream().map(CorridorScenario::name).distinct().count() < cases.size()) {
            throw new InvalidInputException("two scenarios have the same name, among "
                    + cases.stream().map(CorridorScenario::name).toList());
        }
        List<Pathway> futures = names.stream()
                .map(name -> new Pathway(name, data, model.trained.thresholds()))
                .toList();
        return Job.of(
                "projections",
                names.size() * cases.size(),
                Run.class,
                unit -> run(futures.get(unit / cases.size()), cases.get(unit % cases.size())),
                runs -> IntStream.range(0, runs.size())
                        .mapToObj(unit -> new Projection(
                                model,
                                data,
                                names.get(unit / cases.size()),
                                cases.get(unit % cases.size()),
                                runs.get(unit)))
                        .toList());
    }

    private Run run(Pathway pathway, CorridorScenario scenario) {
        return new Run(model.trained, data, pathway, scenario, displacement, lastPeriod.orElse(pathway.lastPeriod()));
    }
}
