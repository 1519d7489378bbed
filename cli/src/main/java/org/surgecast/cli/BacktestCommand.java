package org.surgecast.cli;

import org.surgecast.internal.command.BacktestOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "backtest",
        description =
                "Scores forecasts from past years against what came: persistence, baseline-only, plain and default.",
        footer = {"%nExample:", "  surgecast backtest arrivals.csv --since 2009 --out scores"})
final class BacktestCommand extends ValidationJob {
    @Mixin
    private BacktestOptions options = new BacktestOptions();

    @Override
    public void run() {
        backtest(options, read(input, covariates), folder);
    }
}
