package org.surgecast.internal.command;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.Job;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.io.Scenarios;
import org.surgecast.model.Method;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.validation.Backtest;
import org.surgecast.validation.Sensitivity;
import org.surgecast.validation.UncertaintyShare;
import picocli.CommandLine.Option;

/** The wave rules to try, and whose uncertainty to split. */
public final class SensitivityOptions extends ValidationOptions {
    /** Where the results of {@code --backtest} go, within those of the grid. */
    public static final String BACKTEST_FOLDER = "backtest";

    @Option(
            names = "--thresholds",
            split = ",",
            paramLabel = "SHARE",
            description = "The thresholds to try. Default: 0.3,0.5,1.")
    private double @Nullable [] thresholds;

    @Option(
            names = "--min-runs",
            split = ",",
            paramLabel = "YEARS",
            description = "The minimum runs to try. Default: 1,2,3.")
    private int @Nullable [] minRuns;

    @Option(names = "--backtest", description = "Also backtest each rule, into DIR/backtest.")
    private boolean withBacktest;

    @Option(
            names = "--destination",
            paramLabel = "NAME",
            description = "Split this total's uncertainty, not the grand total's.")
    private @Nullable String destination;

    @Option(names = "--scenarios", paramLabel = "FILE", description = "Scenarios, to see what their spread adds.")
    private @Nullable Path scenarioFile;

    public Sensitivity grid() {
        if (since != null && !withBacktest) {
            throw new InvalidInputException("--since has no effect without --backtest");
        }
        Sensitivity grid = Sensitivity.of(fitter(), engineOptions::applyTo).withHorizon(horizon());
        grid = thresholds == null ? grid : grid.withThresholds(thresholds);
        return minRuns == null ? grid : grid.withMinRuns(minRuns);
    }

    public Job<List<UncertaintyShare>> sharesJob(ArrivalsPanel panel) {
        MonteCarloEngine engine = engineOptions.applyTo(
                ForecastEngine.of(fitter().withMethod(Method.YEAR_BY_YEAR).fit(panel)));
        engine = scenarioFile == null ? engine : engine.withScenarios(Scenarios.read(scenarioFile));
        String chosen = destination;
        return UncertaintyShare.job(
                engine, panel, horizon(), forecast -> chosen == null ? forecast.total() : forecast.destination(chosen));
    }

    public boolean withBacktest() {
        return withBacktest;
    }

    @Override
    Backtest contenders() {
        return grid().backtest();
    }
}
