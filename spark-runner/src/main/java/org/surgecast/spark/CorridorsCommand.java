package org.surgecast.spark;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorModel;
import org.surgecast.corridor.CorridorProjector;
import org.surgecast.corridor.CorridorScenario;
import org.surgecast.corridor.Projection;
import org.surgecast.internal.Checks;
import org.surgecast.io.Corridors;
import org.surgecast.io.ProjectionWriter;
import org.surgecast.io.internal.corridor.PathwayChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "corridors", description = "Projects every pathway under every scenario.")
final class CorridorsCommand extends Subcommand {
    @Parameters(paramLabel = "DATA_DIR", description = "A folder of corridor tables on the driver.")
    Path dataFolder;

    @Option(names = "--model", paramLabel = "FILE", description = "A saved model. Default: fit one on the driver.")
    @Nullable
    Path modelFile;

    @Option(names = "--scenarios", paramLabel = "FILE", description = "JSON. Default: the five published scenarios.")
    @Nullable
    Path scenarioFile;

    @Option(names = "--pathways", split = ",", paramLabel = "NAME", description = "As in SSP1,SSP2. Default: all.")
    @Nullable
    List<String> pathways;

    @Option(names = "--until", paramLabel = "YEAR", description = "Default: the pathway's end.")
    @Nullable
    Integer until;

    @Option(
            names = "--min-flow",
            paramLabel = "PEOPLE",
            description = "List the corridors that ever reach it. Default: what leaves a million rows or fewer.")
    @Nullable
    Double minFlow;

    @Override
    SparkResults results(SparkSession spark) {
        if (minFlow != null) {
            Checks.notNegative("--min-flow", minFlow);
        }
        Portable<List<CorridorScenario>> scenarios =
                scenarioFile == null ? null : Portable.file(scenarioFile, Corridors::readScenarios);
        Portable<CorridorData> data = Portable.corridors(dataFolder, this::print);
        List<String> chosen = PathwayChoice.of(pathways, data.get(), dataFolder);
        Portable<CorridorModel> model =
                Portable.of(modelFile == null ? CorridorModel.fitter().fit(data.get()) : Corridors.load(modelFile));
        Integer last = until;
        List<Projection> runs = SparkRunner.on(spark).run(threads -> {
            CorridorProjector projector =
                    CorridorProjector.of(model.get(), data.get()).withThreads(threads);
            return (last == null ? projector : projector.withLastYear(last))
                    .job(chosen, scenarios == null ? CorridorScenario.published() : scenarios.get());
        });
        ProjectionWriter listing = ProjectionWriter.of(runs);
        listing = minFlow == null ? listing : listing.withMinFlow(minFlow);
        printNotes(listing.notes().stream());
        return SparkResults.of(runs, listing.minFlow());
    }
}
