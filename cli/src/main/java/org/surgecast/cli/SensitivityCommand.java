package org.surgecast.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.io.Results;
import org.surgecast.io.Scenarios;
import org.surgecast.model.Method;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.validation.RuleOutcome;
import org.surgecast.validation.Sensitivity;
import org.surgecast.validation.UncertaintyShare;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "sensitivity",
        description = "Shows how the forecast depends on the wave rule, and what each source of uncertainty adds.",
        footer = {"%nExample:", "  surgecast sensitivity arrivals.csv --thresholds 0.3,0.5,1 --min-runs 1,2 --out grid"
        })
final class SensitivityCommand extends ValidationJob {
    static final String BACKTEST_FOLDER = "backtest";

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

    @Override
    public void run() {
        if (since != null && !withBacktest) {
            throw new InvalidInputException("--since has no effect without --backtest");
        }
        Sensitivity grid =
                Sensitivity.of(fitOptions.fitter(), engineOptions::applyTo).withHorizon(horizon());
        grid = thresholds == null ? grid : grid.withThresholds(thresholds);
        grid = minRuns == null ? grid : grid.withMinRuns(minRuns);
        ArrivalsPanel panel = read(input);
        List<UncertaintyShare> shares = shares(panel);
        List<RuleOutcome> rules = grid.job(panel).run(progress());
        Results.write(rules, shares, folder);
        printNotes(
                rules.stream().flatMap(rule -> rule.notes().stream()).distinct().toList());
        out().printf(
                        Locale.ROOT,
                        "%9s  %7s  %7s  %14s  %s%n",
                        "threshold",
                        "min run",
                        "waves",
                        "median in " + rules.get(0).year(),
                        "90% interval");
        for (RuleOutcome rule : rules) {
            out().printf(
                            Locale.ROOT,
                            "%9s  %7d  %,7d  %,14.0f  %,.0f to %,.0f%n",
                            rule.threshold(),
                            rule.minRun(),
                            rule.waves(),
                            rule.median(),
                            rule.lower(),
                            rule.upper());
        }
        out().println("\nShare of the default method's 90% interval that each source adds:");
        shares.forEach(
                share -> out().printf(Locale.ROOT, "%5d%%  %s%n", Math.round(100 * share.share()), share.source()));
        if (withBacktest) {
            out().println();
            backtest(grid.backtest(), panel, folder.resolve(BACKTEST_FOLDER));
        }
    }

    private List<UncertaintyShare> shares(ArrivalsPanel panel) {
        MonteCarloEngine engine = engineOptions.applyTo(ForecastEngine.of(
                fitOptions.fitter().withMethod(Method.YEAR_BY_YEAR).fit(panel)));
        engine = scenarioFile == null ? engine : engine.withScenarios(Scenarios.read(scenarioFile));
        String chosen = destination;
        return UncertaintyShare.job(
                        engine,
                        panel,
                        horizon(),
                        forecast -> chosen == null ? forecast.total() : forecast.destination(chosen))
                .run(progress());
    }
}
