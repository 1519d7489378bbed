package org.surgecast.io;

import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.surgecast.detection.Wave;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.WaveOutlook;

/**
 * Writes results as CSV, to a writer that stays open.
 *
 * <p>Lines end in LF, and numbers have full precision in any locale. Text that a spreadsheet would run as a formula,
 * such as {@code =1+1}, gets a leading apostrophe. Later versions may add columns at the end.
 */
public final class Tables {
    private Tables() {}

    /** Means and quantiles of every scenario, series and total, in the hubverse layout. */
    public static void writeQuantiles(Forecast forecast, Writer out) {
        String header = "reference_year,scenario,destination,origin,horizon,year,output_type,output_type_id,value";
        CsvTable.write(out, header, table -> {
            for (String scenario : forecast.scenarioNames()) {
                for (Outlook outlook : forecast.scenario(scenario).outlooks()) {
                    addQuantiles(table, forecast, scenario, outlook);
                }
            }
        });
    }

    /** A forecast's live waves, with what the model expects of each. */
    public static void writeLiveWaves(Forecast forecast, Writer out) {
        String header = "destination,origin,start,age,status,baseline,peak,expected_peak,chance_real,chance_of_ending,"
                + "expected_remaining_years,chance_in_wave";
        CsvTable.write(out, header, table -> {
            for (WaveOutlook outlook : forecast.waves()) {
                Wave wave = outlook.wave();
                table.row(
                        wave.key().destination(),
                        wave.key().origin(),
                        wave.startYear(),
                        wave.age(),
                        statusOf(wave),
                        wave.baseline(),
                        wave.peak(),
                        outlook.expectedPeak(),
                        outlook.chanceReal(),
                        outlook.chanceOfEnding(),
                        outlook.expectedRemainingYears(),
                        outlook.chanceInWave());
            }
        });
    }

    /** Waves as detected. A live wave's end is its last high year so far. */
    public static void writeWaves(List<Wave> waves, Writer out) {
        CsvTable.write(out, "destination,origin,start,end,duration,status,baseline,peak", table -> {
            for (Wave wave : waves) {
                table.row(
                        wave.key().destination(),
                        wave.key().origin(),
                        wave.startYear(),
                        wave.endYear(),
                        wave.duration(),
                        statusOf(wave),
                        wave.baseline(),
                        wave.peak());
            }
        });
    }

    private static void addQuantiles(CsvTable table, Forecast forecast, String scenario, Outlook outlook) {
        int reference = forecast.referenceYear();
        String destination = outlook.key().destination();
        String origin = outlook.key().origin();
        List<Double> levels = forecast.levels();
        for (int horizon = 1; horizon <= forecast.horizon(); horizon++) {
            int year = reference + horizon;
            table.row(reference, scenario, destination, origin, horizon, year, "mean", "", outlook.mean(year));
            for (double level : levels) {
                double value = outlook.quantile(year, level);
                table.row(reference, scenario, destination, origin, horizon, year, "quantile", level, value);
            }
        }
    }

    private static String statusOf(Wave wave) {
        return wave.status().name().toLowerCase(Locale.ROOT);
    }
}
