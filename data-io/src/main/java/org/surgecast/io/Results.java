package org.surgecast.io;

import java.nio.file.Path;
import java.util.List;
import org.surgecast.Progress;
import org.surgecast.corridor.CorridorValidation;
import org.surgecast.corridor.Projection;
import org.surgecast.engine.Forecast;
import org.surgecast.internal.Checks;
import org.surgecast.io.internal.report.CorridorPages;
import org.surgecast.io.internal.report.CountryOutlook;
import org.surgecast.io.internal.report.ForecastPage;
import org.surgecast.io.internal.report.ValidationPages;
import org.surgecast.io.internal.result.CorridorFlows;
import org.surgecast.io.internal.result.CorridorTables;
import org.surgecast.io.internal.result.ValidationTables;
import org.surgecast.validation.BacktestResult;
import org.surgecast.validation.DurationCheck;
import org.surgecast.validation.RuleOutcome;
import org.surgecast.validation.UncertaintyShare;

/** Writes a result's files into a folder, which is made if it is missing. They appear whole and together, or not. */
public final class Results {
    private Results() {}

    /** The name of every file that some result has. */
    public static List<String> fileNames() {
        return List.of(
                "quantiles.csv",
                "waves.csv",
                "scores.csv",
                "calibration.csv",
                "durations.csv",
                "sensitivity.csv",
                "uncertainty.csv",
                "predictions.csv",
                "weights.csv",
                "coverage.csv",
                "world.csv",
                "country_totals.csv",
                "corridor_flows.csv",
                "report.html");
    }

    /** Writes {@code quantiles.csv}, {@code waves.csv} and {@code report.html}. */
    public static void write(Forecast forecast, Path folder) {
        new WholeFiles()
                .text(folder.resolve("quantiles.csv"), out -> Tables.writeQuantiles(forecast, out))
                .text(folder.resolve("waves.csv"), out -> Tables.writeLiveWaves(forecast, out))
                .text(folder.resolve("report.html"), out -> ForecastPage.write(forecast, out))
                .write();
    }

    /** Writes {@code scores.csv}, {@code calibration.csv}, {@code durations.csv} and {@code report.html}. */
    public static void write(BacktestResult backtest, List<DurationCheck> durations, Path folder) {
        new WholeFiles()
                .text(folder.resolve("scores.csv"), out -> CsvTable.write(out, ValidationTables.scores(backtest)))
                .text(
                        folder.resolve("calibration.csv"),
                        out -> CsvTable.write(out, ValidationTables.calibration(backtest)))
                .text(
                        folder.resolve("durations.csv"),
                        out -> CsvTable.write(out, ValidationTables.durations(durations)))
                .text(folder.resolve("report.html"), out -> ValidationPages.writeBacktest(backtest, durations, out))
                .write();
    }

    /** Writes {@code sensitivity.csv}, {@code uncertainty.csv} and {@code report.html}. */
    public static void write(List<RuleOutcome> rules, List<UncertaintyShare> shares, Path folder) {
        new WholeFiles()
                .text(folder.resolve("sensitivity.csv"), out -> CsvTable.write(out, ValidationTables.rules(rules)))
                .text(folder.resolve("uncertainty.csv"), out -> CsvTable.write(out, ValidationTables.shares(shares)))
                .text(folder.resolve("report.html"), out -> ValidationPages.writeSensitivity(rules, shares, out))
                .write();
    }

    /** Writes {@code predictions.csv}, {@code scores.csv}, {@code weights.csv}, {@code coverage.csv} and the report. */
    public static void write(CorridorValidation validation, Path folder) {
        new WholeFiles()
                .text(
                        folder.resolve("predictions.csv"),
                        out -> CsvTable.write(out, CorridorTables.predictions(validation)))
                .text(folder.resolve("scores.csv"), out -> CsvTable.write(out, CorridorTables.scores(validation)))
                .text(folder.resolve("weights.csv"), out -> CsvTable.write(out, CorridorTables.weights(validation)))
                .text(folder.resolve("coverage.csv"), out -> CsvTable.write(out, CorridorTables.coverage(validation)))
                .text(folder.resolve("report.html"), out -> CorridorPages.write(validation, out))
                .write();
    }

    /**
     * Writes {@code world.csv}, {@code country_totals.csv}, {@code corridor_flows.csv} and {@code report.html}, for
     * projections of the same data.
     *
     * @param minFlow a corridor is listed if it reaches this in some projection and period; each origin's others are
     *     summed in one row. {@link Corridors#minFlowFor} suggests one
     */
    public static void write(List<Projection> projections, double minFlow, Path folder, Progress progress) {
        Checks.notNegative("the least flow to list", minFlow);
        CorridorFlows flows = new CorridorFlows(projections);
        List<List<CountryOutlook>> outlooks = CountryOutlook.of(projections, progress);
        new WholeFiles()
                .text(folder.resolve("world.csv"), out -> CsvTable.write(out, CorridorTables.world(projections)))
                .text(
                        folder.resolve("country_totals.csv"),
                        out -> CsvTable.write(out, CorridorTables.countries(outlooks)))
                .text(folder.resolve("corridor_flows.csv"), out -> CsvTable.write(out, flows.table(minFlow)))
                .text(folder.resolve("report.html"), out -> CorridorPages.write(outlooks, out))
                .write();
    }
}
