package org.surgecast.cli;

import org.surgecast.model.Method;
import org.surgecast.model.WaveModelFitter;
import org.surgecast.validation.Backtest;
import picocli.CommandLine.Command;

@Command(
        name = "backtest",
        description =
                "Scores forecasts from past years against what came: persistence, baseline-only, plain and default.",
        footer = {"%nExample:", "  surgecast backtest arrivals.csv --since 2009 --out scores"})
final class BacktestCommand extends ValidationJob {
    @Override
    public void run() {
        WaveModelFitter fitter = fitOptions.fitter();
        Backtest backtest = Backtest.standard(fitter, engineOptions::applyTo);
        if (fitter.method() == Method.LIFECYCLE) {
            backtest = backtest.with(fitter.method().label(), fitter, engineOptions::applyTo);
        }
        backtest(backtest, input.read(), folder);
    }
}
