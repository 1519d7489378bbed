package org.surgecast.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.internal.Checks;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.validation.Backtest;
import org.surgecast.validation.BacktestResult;
import org.surgecast.validation.RuleOutcome;
import org.surgecast.validation.Sensitivity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands on a panel. Recipes capture copies of the options, since a command cannot be serialised. */
abstract class PanelCommand extends Subcommand {
    @Parameters(
            paramLabel = "PANEL",
            description = "NAME.parquet with destination, origin, year and arrivals, or a table on the driver.")
    String source;

    @Option(names = "--draws", paramLabel = "M", description = "Paths. Default: 2000.")
    @Nullable
    Integer draws;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same values. Default: 1.")
    @Nullable
    Long seed;

    record Draws(@Nullable Integer count, @Nullable Long seed) implements Serializable {
        UnaryOperator<MonteCarloEngine> on(int threads) {
            return defaults -> {
                MonteCarloEngine engine = count == null ? defaults : defaults.withDraws(count);
                return (seed == null ? engine : engine.withSeed(seed)).withThreads(threads);
            };
        }
    }

    abstract SparkResults results(SparkRunner runner, Portable<ArrivalsPanel> panel, Draws settings);

    @Override
    final SparkResults results(SparkSession spark) {
        Draws settings = new Draws(draws == null ? null : Checks.atLeast("--draws", draws, 1), seed);
        return results(SparkRunner.on(spark), Portable.of(panel(spark)), settings);
    }

    private ArrivalsPanel panel(SparkSession spark) {
        if (!source.matches("(?i).*\\.parquet/?")) {
            return read(Path.of(source));
        }
        try {
            return SparkPanels.read(spark.read().parquet(source));
        } catch (Exception failure) { // Spark throws checked exceptions without declaring them.
            if (failure instanceof AnalysisException || failure instanceof InvalidInputException) {
                throw new InvalidInputException(source + ": " + failure.getMessage(), failure);
            }
            throw failure;
        }
    }

    @Command(name = "forecast", description = "Forecasts every series by the default method.")
    static final class ForecastCommand extends PanelCommand {
        @Option(names = "--horizon", paramLabel = "K", description = "Years ahead. Default: ${DEFAULT-VALUE}.")
        int horizon = 5;

        @Override
        SparkResults results(SparkRunner runner, Portable<ArrivalsPanel> panel, Draws settings) {
            int years = horizon;
            Portable<WaveModel> model = Portable.of(WaveModel.fitter().fit(panel.get()));
            Forecast forecast = runner.run(threads ->
                    settings.on(threads).apply(ForecastEngine.of(model.get())).job(panel.get(), years));
            printNotes(forecast.notes().stream());
            return SparkResults.of(forecast);
        }
    }

    @Command(name = "backtest", description = "Scores forecasts from past years against what came.")
    static final class BacktestCommand extends PanelCommand {
        @Option(names = "--horizon", paramLabel = "K", description = "Years ahead. Default: ${DEFAULT-VALUE}.")
        int horizon = 3;

        @Option(names = "--since", paramLabel = "YEAR", description = "The first reference year. Default: the middle.")
        @Nullable
        Integer since;

        @Override
        SparkResults results(SparkRunner runner, Portable<ArrivalsPanel> panel, Draws settings) {
            int years = horizon;
            Integer first = since;
            BacktestResult result = runner.run(threads -> {
                Backtest backtest = Backtest.standard(WaveModel.fitter(), settings.on(threads))
                        .withHorizon(years);
                return (first == null ? backtest : backtest.withFirstReferenceYear(first)).job(panel.get());
            });
            printNotes(result.notes().stream());
            return SparkResults.of(result);
        }
    }

    @Command(name = "sensitivity", description = "Shows how the forecast depends on the wave rule.")
    static final class SensitivityCommand extends PanelCommand {
        @Option(names = "--horizon", paramLabel = "K", description = "Years ahead. Default: ${DEFAULT-VALUE}.")
        int horizon = 3;

        @Option(names = "--thresholds", split = ",", paramLabel = "SHARE", description = "Default: 0.3,0.5,1.")
        double @Nullable [] thresholds;

        @Option(names = "--min-runs", split = ",", paramLabel = "YEARS", description = "Default: 1,2,3.")
        int @Nullable [] minRuns;

        @Override
        SparkResults results(SparkRunner runner, Portable<ArrivalsPanel> panel, Draws settings) {
            int years = horizon;
            double[] shares = thresholds;
            int[] runs = minRuns;
            List<RuleOutcome> rules = runner.run(threads -> {
                Sensitivity grid =
                        Sensitivity.of(WaveModel.fitter(), settings.on(threads)).withHorizon(years);
                grid = shares == null ? grid : grid.withThresholds(shares);
                return (runs == null ? grid : grid.withMinRuns(runs)).job(panel.get());
            });
            printNotes(rules.stream().flatMap(rule -> rule.notes().stream()));
            return SparkResults.ofRules(rules);
        }
    }
}
