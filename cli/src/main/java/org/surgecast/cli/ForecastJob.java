package org.surgecast.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.Outlook;
import org.surgecast.internal.command.ForecastOptions;
import org.surgecast.io.Results;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code forecast} and {@code demo} share: all but where the panel and the model come from. */
abstract class ForecastJob extends Subcommand {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    Path folder;

    @Mixin
    private ForecastOptions options = new ForecastOptions();

    abstract ArrivalsPanel panel();

    abstract WaveModel model(ArrivalsPanel panel);

    @Override
    public void run() {
        options.check();
        ArrivalsPanel panel = panel();
        Forecast forecast =
                options.engine(model(panel)).withProgress(progress()).forecast(panel, options.horizon());
        Results.write(forecast, folder);
        printNotes(forecast.notes());
        printNotes(options.notesOn(forecast));
        printTotals(forecast);
        if (!options.scenarios().isEmpty()) {
            printScenarios(forecast);
        }
    }

    private void printScenarios(Forecast forecast) {
        int year = forecast.referenceYear() + options.horizon();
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
        for (int year = forecast.firstYear(); year <= forecast.referenceYear() + options.horizon(); year++) {
            out().printf(
                            Locale.ROOT,
                            "%4d  %,14.0f  %,.0f to %,.0f%s%n",
                            year,
                            total.median(year),
                            total.quantile(year, 0.05),
                            total.quantile(year, 0.95),
                            year == forecast.referenceYear()
                                    ? String.format(Locale.ROOT, ", of which %,.0f so far", total.arrivedSoFar())
                                    : "");
        }
    }
}
