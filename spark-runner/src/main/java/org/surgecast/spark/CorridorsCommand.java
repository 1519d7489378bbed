package org.surgecast.spark;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.surgecast.Progress;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorModel;
import org.surgecast.corridor.Projection;
import org.surgecast.internal.command.CorridorDataOptions;
import org.surgecast.internal.command.CorridorModelOptions;
import org.surgecast.internal.command.ProjectionOptions;
import org.surgecast.io.ProjectionWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "corridors", description = "Projects every pathway under every scenario.")
final class CorridorsCommand extends Subcommand {
    @Mixin
    private CorridorDataOptions input = new CorridorDataOptions();

    @Mixin
    private ProjectionOptions options = new ProjectionOptions();

    @Mixin
    private CorridorModelOptions modelOptions = new CorridorModelOptions();

    @Override
    SparkResults results(SparkSession spark) {
        modelOptions.check();
        URI results = SparkResults.newPlace(spark, folder).toUri();
        if ("file".equals(results.getScheme())) {
            Path onDriver = Path.of(results.getPath());
            modelOptions.refuseSavingAt(onDriver, List.of(onDriver));
        }
        options.check();
        Portable<CorridorData> data = Portable.corridors(input, notes::print);
        options.checkAgainst(data.get(), input.folder());
        Portable<CorridorModel> model =
                Portable.of(modelOptions.model(data.get(), options.threads(), Progress.silent()));
        List<Projection> runs =
                SparkRunner.on(spark).run(new OptionsRecipe<>(options, given -> given.job(model.get(), data.get())));
        ProjectionWriter listing = options.writer(runs);
        notes.print(listing.notes());
        return new SparkResults(listing.tables());
    }
}
