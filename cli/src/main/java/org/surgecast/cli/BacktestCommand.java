package org.surgecast.cli;

import org.jspecify.annotations.Nullable;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModelFitter;
import org.surgecast.validation.Backtest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "backtest",
        description =
                "Scores forecasts from past years against what came: persistence, baseline-only, plain and default.",
        footer = {"%nExample:", "  surgecast backtest arrivals.csv --since 2009 --out scores"})
final class BacktestCommand extends ValidationJob {
    @Option(
            names = "--destination",
            paramLabel = "NAME",
            description = "Score only this one. The methods are still fitted on the whole panel.")
    private @Nullable String destination;

    @Override
    public void run() {
        WaveModelFitter fitter = fitOptions.fitter();
        Backtest backtest = Backtest.standard(fitter, engineOptions::applyTo);
        if (fitter.method() == Method.LIFECYCLE) {
            backtest = backtest.with(fitter.method().label(), fitter, engineOptions::applyTo);
        }
        backtest(destination == null ? backtest : backtest.withDestination(destination), read(input), folder);
    }
}
