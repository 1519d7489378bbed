package org.surgecast.spark;

import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.surgecast.internal.command.SensitivityOptions;
import org.surgecast.io.OutputTable;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.validation.BacktestResult;
import org.surgecast.validation.RuleOutcome;
import org.surgecast.validation.UncertaintyShare;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "sensitivity",
        description = "Shows how the forecast depends on the wave rule, and what each source of uncertainty adds.")
final class SensitivityCommand extends PanelCommand {
    @Mixin
    private SensitivityOptions options = new SensitivityOptions();

    @Override
    SparkResults results(SparkSession spark) {
        Portable<ArrivalsPanel> panel = panel(spark);
        SparkRunner runner = SparkRunner.on(spark);
        // The grid's options are checked as its recipe is made, before any work.
        JobRecipe<List<RuleOutcome>> grid =
                new OptionsRecipe<>(options, given -> given.grid().job(panel.get()));
        List<UncertaintyShare> shares = runner.run(new OptionsRecipe<>(options, given -> given.sharesJob(panel.get())));
        List<RuleOutcome> rules = runner.run(grid);
        notes.print(rules.stream().flatMap(rule -> rule.notes().stream()).toList());
        SparkResults results =
                new SparkResults(List.of(OutputTable.sensitivity(rules), OutputTable.uncertainty(shares)));
        if (!options.withBacktest()) {
            return results;
        }
        BacktestResult backtest = runner.run(new OptionsRecipe<>(options, given -> given.backtestJob(panel.get())));
        notes.print(backtest.notes());
        return results.with(SensitivityOptions.BACKTEST_FOLDER, SparkResults.of(backtest));
    }
}
