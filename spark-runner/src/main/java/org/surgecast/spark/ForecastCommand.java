package org.surgecast.spark;

import org.apache.spark.sql.SparkSession;
import org.surgecast.engine.Forecast;
import org.surgecast.internal.command.ForecastOptions;
import org.surgecast.internal.command.ModelOptions;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "forecast", description = "Fits a model to a panel, and forecasts every series and total.")
final class ForecastCommand extends PanelCommand {
    @Mixin
    private ForecastOptions options = new ForecastOptions();

    @Mixin
    private ModelOptions modelOptions = new ModelOptions();

    @Override
    SparkResults results(SparkSession spark) {
        options.check();
        Portable<ArrivalsPanel> panel = panel(spark);
        Portable<WaveModel> model = Portable.of(modelOptions.model(panel.get()));
        Forecast forecast = SparkRunner.on(spark)
                .run(new OptionsRecipe<>(
                        options, given -> given.engine(model.get()).job(panel.get(), given.horizon())));
        notes.print(forecast.notes());
        return SparkResults.of(forecast);
    }
}
