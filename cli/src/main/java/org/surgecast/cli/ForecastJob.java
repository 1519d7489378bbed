package org.surgecast.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.engine.Outlook;
import org.surgecast.internal.Checks;
import org.surgecast.io.Results;
import org.surgecast.io.Scenarios;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.scenario.Scenario;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code forecast} and {@code demo} share: all but where the panel comes from. */
abstract class ForecastJob extends Subcommand {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    Path folder;

    @Option(names = "--horizon", paramLabel = "K", description = "Years to forecast. Default: ${DEFAULT-VALUE}.")
    private int horizon = 5;

    @Option(
            names = "--levels",
            split = ",",
            paramLabel = "P",
            description = "Quantile levels, as in 0.1,0.5,0.9. Default: nine, from 0.025 to 0.975.")
    private double @Nullable [] levels;

    @Option(names = "--scenarios", paramLabel = "FILE", description = "A JSON file of weighted scenarios.")
    private @Nullable Path scenarioFile;

    @Mixin
    private EngineOptions engineOptions = new EngineOptions();

    @Mixin
    private FitOptions fitOptions = new FitOptions();

    abstract ArrivalsPanel panel();

    WaveModel model(ArrivalsPanel panel) {
        return fitOptions.fitter().fit(panel);
    }

    @Override
    public void run() {
        Checks.atLeast("--horizon", horizon, 1);
        List<Scenario> scenarios = scenarioFile == null ? List.of() : Scenarios.read(scenarioFile);
        ArrivalsPanel panel = panel();
        WaveModel model = model(panel);
        MonteCarloEngine engine =
                engineOptions.applyTo(ForecastEngine.of(model)).withProgress(progress());
        if (levels != null) {
            Arrays.stream(levels).forEach(level -> Checks.level("each of --levels", level));
            engine = engine.withLevels(levels);
        }
        engine = scenarios.isEmpty() ? engine : engine.withScenarios(scenarios);
        Forecast forecast = engine.forecast(panel, horizon);
        Results.write(forecast, folder);
        printNotes(forecast.notes());
        printTotals(forecast);
        if (!scenarios.isEmpty()) {
            printScenarios(forecast);
        }
    }

    private void printScenarios(Forecast forecast) {
        int year = forecast.referenceYear() + horizon;
        out().printf(Locale.ROOT, "%n%6s  %14s  %s%n", "weight", "median in " + year, "scenario");
        forecast.scenarioWeights()
                .forEach((name, weight) -> out().printf(
                                Locale.ROOT,
                                "%5.1f%%  %,14.0f  %s%n",
                                100 * weight,
                                forecast.scenario(name).total().median(year),
                                name));
    }

    private void printTotals(Forecast forecast) {
        out().printf(
                        Locale.ROOT,
                        "%,d series, %,d live waves and candidates. Results are in %s.%n",
                        forecast.panel().series().size(),
                        forecast.waves().size(),
                        folder);
        out().printf(Locale.ROOT, "%4s  %14s  %s%n", "year", "median total", "90% interval");
        Outlook total = forecast.total();
        for (int year = forecast.referenceYear() + 1; year <= forecast.referenceYear() + horizon; year++) {
            out().printf(
                            Locale.ROOT,
                            "%4d  %,14.0f  %,.0f to %,.0f%n",
                            year,
                            total.median(year),
                            total.quantile(year, 0.05),
                            total.quantile(year, 0.95));
        }
    }
}
