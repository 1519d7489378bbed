package org.surgecast.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.surgecast.corridor.CorridorValidation;
import org.surgecast.corridor.Projection;
import org.surgecast.engine.Forecast;
import org.surgecast.internal.Log;
import org.surgecast.io.internal.report.CorridorPages;
import org.surgecast.io.internal.report.ForecastPage;
import org.surgecast.io.internal.report.ValidationPages;
import org.surgecast.io.internal.result.CorridorTables;
import org.surgecast.io.internal.result.ForecastTables;
import org.surgecast.io.internal.result.ResultFile;
import org.surgecast.io.internal.result.ValidationTables;
import org.surgecast.validation.BacktestResult;
import org.surgecast.validation.DurationCheck;
import org.surgecast.validation.DurationChecks;
import org.surgecast.validation.RuleOutcome;
import org.surgecast.validation.UncertaintyShare;

/** Writes a result's files into a folder, which is made if it is missing. They appear whole and together, or not. */
public final class Results {
    private Results() {}

    /**
     * Writes {@code quantiles.csv}, {@code waves.csv} and {@code report.html}, and with months {@code months.csv} and
     * {@code warnings.csv}.
     */
    public static void write(Forecast forecast, Path folder) {
        Log.timed("writing", () -> {
            ResultFolder.write(folder, out -> ForecastPage.write(forecast, out), ForecastTables.all(forecast));
            return folder;
        });
    }

    /** Writes {@code scores.csv}, {@code calibration.csv}, {@code durations.csv} and {@code report.html}. */
    public static void write(BacktestResult backtest, DurationChecks durations, Path folder) {
        write(backtest, durations.checks(), durations.notes(), folder);
    }

    /** The same without checks of the hazard, as for a method of your own: {@code durations.csv} has no rows. */
    public static void write(BacktestResult backtest, Path folder) {
        write(backtest, List.of(), List.of(), folder);
    }

    /** Writes {@code sensitivity.csv}, {@code uncertainty.csv} and {@code report.html}. */
    public static void write(List<RuleOutcome> rules, List<UncertaintyShare> shares, Path folder) {
        ResultFolder.write(
                folder,
                out -> ValidationPages.writeSensitivity(rules, shares, out),
                ValidationTables.rules(rules),
                ValidationTables.shares(shares));
    }

    /**
     * Writes {@code predictions.csv}, {@code scores.csv}, {@code persons.csv}, {@code weights.csv},
     * {@code coverage.csv} and the report.
     */
    public static void write(CorridorValidation validation, Path folder) {
        ResultFolder.write(
                folder,
                out -> CorridorPages.write(validation, out),
                CorridorTables.predictions(validation),
                CorridorTables.scores(validation),
                CorridorTables.persons(validation),
                CorridorTables.weights(validation),
                CorridorTables.coverage(validation));
    }

    /** Writes projections of the same data as a {@link ProjectionWriter} does by default. */
    public static void write(List<Projection> projections, Path folder) {
        ProjectionWriter.of(projections).write(folder);
    }

    /**
     * The name of every file that some result has, to keep other files out of their way. Later versions add more.
     *
     * @since 0.2.0
     */
    public static List<String> fileNames() {
        return Arrays.stream(ResultFile.values()).map(ResultFile::fileName).toList();
    }

    private static void write(BacktestResult backtest, List<DurationCheck> checks, List<String> leftOut, Path folder) {
        ResultFolder.write(
                folder,
                out -> ValidationPages.writeBacktest(backtest, checks, leftOut, out),
                Stream.concat(ValidationTables.all(backtest).stream(), Stream.of(ValidationTables.durations(checks)))
                        .toList());
    }
}
