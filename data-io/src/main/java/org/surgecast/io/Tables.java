package org.surgecast.io;

import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.surgecast.detection.Wave;
import org.surgecast.engine.Forecast;
import org.surgecast.io.internal.result.ForecastTables;
import org.surgecast.model.DurationSample;
import org.surgecast.survival.regression.CoefficientTable;

/**
 * Writes results as CSV, to a writer that stays open.
 *
 * <p>Lines end in LF, and numbers have full precision in any locale. Text that a spreadsheet would run as a formula,
 * such as {@code =1+1}, gets a leading apostrophe. Later versions may add columns at the end.
 */
public final class Tables {
    private Tables() {}

    /** Means and quantiles of every scenario, series and total. */
    public static void writeQuantiles(Forecast forecast, Writer out) {
        CsvTable.write(out, ForecastTables.quantiles(forecast));
    }

    /** A forecast's live waves, with what the model expects of each. */
    public static void writeLiveWaves(Forecast forecast, Writer out) {
        CsvTable.write(out, ForecastTables.liveWaves(forecast));
    }

    /** Waves as detected. A live wave's end is its last high year so far. */
    public static void writeWaves(List<Wave> waves, Writer out) {
        CsvTable.write(out, ForecastTables.waves(waves));
    }

    /** A regression's estimates, as {@code term,coefficient,standard_error}. */
    public static void writeCoefficients(CoefficientTable coefficients, Writer out) {
        CsvTable.write(out, "term,coefficient,standard_error", table -> {
            for (CoefficientTable.Row row : coefficients.rows()) {
                table.row(row.term(), row.coefficient(), row.standardError());
            }
        });
    }

    /**
     * The rows that a hazard is fitted on: {@code wave,year,entry,age,ended,destination,origin}, then every other
     * covariate by name. A row is at risk over the ages (entry, age], and has the covariates of its year.
     *
     * @since 0.2.0
     */
    public static void writeHazardRows(DurationSample sample, Writer out) {
        HazardRowsCsv.write(sample, out);
    }

    /**
     * The same into a file, whole or not at all.
     *
     * @since 0.2.0
     */
    public static void writeHazardRows(DurationSample sample, Path file) {
        new WholeFiles().text(file, out -> HazardRowsCsv.write(sample, out)).write();
    }
}
