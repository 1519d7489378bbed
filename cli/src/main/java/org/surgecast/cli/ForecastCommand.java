package org.surgecast.cli;

import org.surgecast.internal.command.CovariateOptions;
import org.surgecast.internal.command.ModelOptions;
import org.surgecast.internal.command.PanelOptions;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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

    @Mixin
    private CovariateOptions covariates = new CovariateOptions();

    @Mixin
    private ModelOptions modelOptions = new ModelOptions();

    @Override
    ArrivalsPanel panel() {
        return read(input, covariates);
    }

    @Override
    WaveModel model(ArrivalsPanel panel) {
        return modelOptions.model(panel);
    }
}
