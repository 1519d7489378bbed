package org.surgecast.internal.command;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.Job;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorModel;
import org.surgecast.corridor.CorridorProjector;
import org.surgecast.corridor.CorridorScenario;
import org.surgecast.corridor.Elasticities;
import org.surgecast.corridor.Projection;
import org.surgecast.internal.Checks;
import org.surgecast.io.Corridors;
import org.surgecast.io.ProjectionWriter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What to project with a corridor model, and which corridors to list. */
public final class ProjectionOptions extends OptionGroup {
    @Option(names = "--pathways", split = ",", paramLabel = "NAME", description = "As in SSP1,SSP2. Default: all.")
    private @Nullable List<String> pathways;

    @Option(
            names = "--scenarios",
            paramLabel = "FILE",
            description = "A JSON file of multipliers. Default: the five published scenarios.")
    private @Nullable Path scenarioFile;

    @Option(
            names = "--until",
            paramLabel = "YEAR",
            description = "Stop with the period that holds it. Default: the pathway's end.")
    private @Nullable Integer until;

    @Option(
            names = "--min-flow",
            paramLabel = "PEOPLE",
            description = "List the corridors that ever reach it, and sum each origin's others."
                    + " Default: the lowest round number that leaves a million rows or fewer.")
    private @Nullable Double minFlow;

    @Option(
            names = "--elasticities",
            paramLabel = "FILE",
            description = "A JSON file of how flows answer to drivers. 'corridors elasticities' writes one.")
    private @Nullable Path elasticityFile;

    @Option(
            names = "--uncorrected",
            description = "The ensemble alone, as in Rogalski (2026): no net migration, ending crises or"
                    + " elasticities. Not for planning.")
    private boolean uncorrected;

    @Mixin
    private ThreadOptions threadOptions = new ThreadOptions();

    @Mixin
    private DisplacementOptions displacementOptions = new DisplacementOptions();

    private @Nullable List<CorridorScenario> scenarios;

    private @Nullable Elasticities elasticities;

    /** Refuses what it can before the data are read. */
    public void check() {
        if (minFlow != null) {
            Checks.notNegative("--min-flow", minFlow);
        }
        threads();
        displacementOptions.displacement();
        scenarios();
        elasticities();
        if (uncorrected && elasticityFile != null) {
            throw new InvalidInputException("--elasticities has no effect with --uncorrected");
        }
    }

    /** Refuses what the data in this folder cannot serve, before the slow fit. */
    public void checkAgainst(CorridorData data, Path folder) {
        if (data.pathways().isEmpty()) {
            throw new InvalidInputException(folder + ": there is no futures.csv with values, which a projection needs");
        }
        pathwaysAmong(data.pathways());
        if (until != null) {
            Checks.atLeast("--until", until, Collections.max(data.periods()) + CorridorData.PERIOD_YEARS);
        }
    }

    public int threads() {
        return threadOptions.threads();
    }

    public Job<List<Projection>> job(CorridorModel model, CorridorData data) {
        CorridorProjector projector = CorridorProjector.of(model, data)
                .withDisplacement(displacementOptions.displacement())
                .withElasticities(elasticities())
                .withThreads(threads());
        projector = uncorrected ? projector.uncorrected() : projector;
        return (until == null ? projector : projector.withLastYear(until))
                .job(pathwaysAmong(data.pathways()), scenarios());
    }

    public ProjectionWriter writer(List<Projection> runs) {
        ProjectionWriter writer = ProjectionWriter.of(runs);
        return minFlow == null ? writer : writer.withMinFlow(minFlow);
    }

    /** The file is read once, as it may be a pipe. */
    private List<CorridorScenario> scenarios() {
        if (scenarios == null) {
            scenarios = scenarioFile == null ? CorridorScenario.published() : Corridors.readScenarios(scenarioFile);
        }
        return scenarios;
    }

    private Elasticities elasticities() {
        if (elasticities == null) {
            elasticities =
                    elasticityFile == null ? Elasticities.defaults() : Corridors.readElasticities(elasticityFile);
        }
        return elasticities;
    }

    private List<String> pathwaysAmong(List<String> known) {
        return pathways == null
                ? known
                : pathways.stream().map(name -> find(name, known)).distinct().toList();
    }

    private static String find(String name, List<String> known) {
        return known.stream()
                .filter(name.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("there is no pathway '" + name + "', only " + known));
    }
}
