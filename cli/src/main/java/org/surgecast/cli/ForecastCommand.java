package org.surgecast.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.surgecast.io.Models;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "forecast",
        description = "Fits a model to a panel, and forecasts every series and total.",
        footer = {
            "%nExamples:",
            "  surgecast forecast arrivals.csv --horizon 5 --out out",
            "  surgecast forecast arrivals.csv --model model.json --scenarios scenarios.json --out out"
        })
final class ForecastCommand extends ForecastJob {
    @Mixin
    private PanelOptions input = new PanelOptions();

    @Option(names = "--model", paramLabel = "MODEL.json", description = "Use this saved model instead of fitting one.")
    private @Nullable Path modelFile;

    @Override
    ArrivalsPanel panel() {
        return read(input);
    }

    @Override
    WaveModel model(ArrivalsPanel panel) {
        if (modelFile == null) {
            return super.model(panel);
        }
        refuseAnyOf(new FitOptions(), "--model, which has its own");
        return Models.load(modelFile);
    }
}
