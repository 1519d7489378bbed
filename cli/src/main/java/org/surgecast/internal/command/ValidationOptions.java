package org.surgecast.internal.command;

import org.jspecify.annotations.Nullable;
import org.surgecast.Job;
import org.surgecast.internal.Checks;
import org.surgecast.model.WaveModelFitter;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.validation.Backtest;
import org.surgecast.validation.BacktestResult;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code backtest} and {@code sensitivity} share. */
public abstract class ValidationOptions extends OptionGroup {
    @Option(names = "--horizon", paramLabel = "K", description = "Years ahead. Default: ${DEFAULT-VALUE}.")
    private int horizon = 3;

    @Option(
            names = "--since",
            paramLabel = "YEAR",
            description = "A backtest's first reference year. Default: the middle one.")
    @Nullable
    Integer since;

    @Mixin
    EngineOptions engineOptions = new EngineOptions();

    @Mixin
    private FitOptions fitOptions = new FitOptions();

    /** The methods to score. */
    abstract Backtest contenders();

    public final Job<BacktestResult> backtestJob(ArrivalsPanel panel) {
        Backtest backtest = contenders().withHorizon(horizon());
        return (since == null ? backtest : backtest.withFirstReferenceYear(since)).job(panel);
    }

    public final WaveModelFitter fitter() {
        return fitOptions.fitter();
    }

    final int horizon() {
        return Checks.atLeast("--horizon", horizon, 1);
    }
}
