package org.surgecast.spark;

import org.apache.spark.sql.SparkSession;
import org.surgecast.internal.command.BacktestOptions;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.validation.BacktestResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "backtest", description = "Scores forecasts from past years against what came.")
final class BacktestCommand extends PanelCommand {
    @Mixin
    private BacktestOptions options = new BacktestOptions();

    @Override
    SparkResults results(SparkSession spark) {
        Portable<ArrivalsPanel> panel = panel(spark);
        BacktestResult result =
                SparkRunner.on(spark).run(new OptionsRecipe<>(options, given -> given.backtestJob(panel.get())));
        notes.print(result.notes());
        return SparkResults.of(result);
    }
}
