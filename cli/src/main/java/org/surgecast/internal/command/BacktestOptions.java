package org.surgecast.internal.command;

import org.jspecify.annotations.Nullable;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModelFitter;
import org.surgecast.validation.Backtest;
import picocli.CommandLine.Option;

/** What a backtest scores. */
public final class BacktestOptions extends ValidationOptions {
    @Option(
            names = "--destination",
            paramLabel = "NAME",
            description = "Score only this one. The methods are still fitted on the whole panel.")
    private @Nullable String destination;

    @Option(names = "--cases", description = "Also write each forecast's score, in cases.csv.")
    private boolean cases;

    @Override
    Backtest contenders() {
        WaveModelFitter fitter = fitter();
        Backtest backtest = Backtest.standard(fitter, engineOptions::applyTo);
        if (fitter.method() == Method.LIFECYCLE) {
            backtest = backtest.with(fitter.method().label(), fitter, engineOptions::applyTo);
        }
        backtest = cases ? backtest.withCases() : backtest;
        return destination == null ? backtest : backtest.withDestination(destination);
    }
}
