package org.surgecast.io.internal.result;

import java.util.List;
import java.util.Locale;
import org.surgecast.detection.Wave;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.WaveOutlook;

/** A forecast and waves as tables. */
public final class ForecastTables {
    private ForecastTables() {}

    /** Means and quantiles of every scenario, series and total, in the hubverse layout. */
    public static ResultTable quantiles(Forecast forecast) {
        String header = "reference_year,scenario,destination,origin,horizon,year,output_type,output_type_id,value";
        return new ResultTable(ResultFile.QUANTILES, header, table -> {
            for (String scenario : forecast.scenarioNames()) {
                for (Outlook outlook : forecast.scenario(scenario).outlooks()) {
                    addQuantiles(table, forecast, scenario, outlook);
                }
            }
        });
    }

    public static ResultTable liveWaves(Forecast forecast) {
        String header = "destination,origin,start,age,status,baseline,peak,expected_peak,chance_real,chance_of_ending,"
                + "expected_remaining_years,chance_in_wave";
        return new ResultTable(ResultFile.WAVES, header, table -> {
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

    public static ResultTable waves(List<Wave> waves) {
        return new ResultTable(
                ResultFile.WAVES, "destination,origin,start,end,duration,status,baseline,peak", table -> {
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

    private static void addQuantiles(ResultTable.Rows table, Forecast forecast, String scenario, Outlook outlook) {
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
