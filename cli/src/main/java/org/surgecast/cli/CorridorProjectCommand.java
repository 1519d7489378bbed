package org.surgecast.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorFitter;
import org.surgecast.corridor.CorridorModel;
import org.surgecast.corridor.CorridorProjector;
import org.surgecast.corridor.CorridorScenario;
import org.surgecast.corridor.Displacement;
import org.surgecast.corridor.FlowInterval;
import org.surgecast.corridor.Projection;
import org.surgecast.internal.Checks;
import org.surgecast.io.Corridors;
import org.surgecast.io.ProjectionWriter;
import org.surgecast.io.internal.corridor.PathwayChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "project",
        description = "Fits on all periods, and projects every pathway under every scenario.",
        footer = {
            "%nExamples:",
            "  surgecast corridors project world --out projection --save-model world.model",
            "  surgecast corridors project world --out mine --model world.model --scenarios mine.json"
        })
final class CorridorProjectCommand extends CorridorJob {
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

    @Option(names = "--save-model", paramLabel = "FILE", description = "Save the model as soon as it is fitted.")
    private @Nullable Path savedModel;

    @Option(names = "--model", paramLabel = "FILE", description = "Use this saved model instead of fitting one.")
    private @Nullable Path modelFile;

    @Mixin
    private DisplacementOptions displacementOptions = new DisplacementOptions();

    @Override
    public void run() {
        checkOptions();
        CorridorFitter fitter = fitter();
        Displacement displacement = displacementOptions.displacement();
        List<CorridorScenario> scenarios =
                scenarioFile == null ? CorridorScenario.published() : Corridors.readScenarios(scenarioFile);
        CorridorData data = read();
        List<String> chosen = PathwayChoice.of(pathways, data, dataFolder);
        if (until != null) {
            Checks.atLeast("--until", until, last(data.periods()) + CorridorData.PERIOD_YEARS);
        }
        CorridorModel model = modelFile == null ? fitter.fit(data) : Corridors.load(modelFile);
        if (savedModel != null) {
            Corridors.save(model, savedModel);
        }
        CorridorProjector projector =
                CorridorProjector.of(model, data).withDisplacement(displacement).withThreads(threads());
        List<Projection> runs = (until == null ? projector : projector.withLastYear(until))
                .job(chosen, scenarios)
                .run(progress());
        ProjectionWriter writer = ProjectionWriter.of(runs).withProgress(progress());
        writer = minFlow == null ? writer : writer.withMinFlow(minFlow);
        writer.write(folder);
        printNotes(writer.notes());
        printTotals(runs);
    }

    private void checkOptions() {
        if (modelFile != null) {
            refuseAnyOf(new CorridorFitOptions(), "--model, which has its own");
        }
        if (minFlow != null) {
            Checks.notNegative("--min-flow", minFlow);
        }
        if (savedModel != null) {
            Path place = savedModel.toAbsolutePath().normalize();
            Path results = folder.toAbsolutePath().normalize();
            if (results.startsWith(place) || InputGuard.resultFilesIn(results).anyMatch(place::equals)) {
                throw new InvalidInputException("--save-model cannot be " + savedModel + ", where results go");
            }
        }
    }

    private void printTotals(List<Projection> runs) {
        out().printf(
                        Locale.ROOT,
                        "%-8s  %-16s  %6s  %13s  %s%n",
                        "pathway",
                        "scenario",
                        "period",
                        "world total",
                        "90% interval");
        for (Projection run : runs) {
            int period = last(run.periods());
            FlowInterval interval = run.worldInterval(period, 0.9);
            out().printf(
                            Locale.ROOT,
                            "%-8s  %-16s  %6d  %,13.0f  %,.0f to %,.0f%n",
                            run.pathway(),
                            run.scenario().name(),
                            period,
                            run.worldTotal(period),
                            interval.lower(),
                            interval.upper());
        }
        out().println("Totals are people who move in five years. Results are in " + folder + ".");
    }

    private static int last(List<Integer> periods) {
        return periods.get(periods.size() - 1);
    }
}
