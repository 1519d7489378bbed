package org.surgecast.io.internal.result;

import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.surgecast.detection.Wave;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.WaveOutlook;
import org.surgecast.engine.WaveWarning;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.Periods;

/** A forecast and waves as tables. */
public final class ForecastTables {
    private static final String QUANTILES =
            "reference_year,scenario,destination,origin,horizon,year,output_type,output_type_id,value";

    private ForecastTables() {}

    /** Means and quantiles of every scenario, series and total. */
    public static ResultTable quantiles(Forecast forecast) {
        return new ResultTable(ResultFile.QUANTILES, QUANTILES, table -> {
            for (String scenario : forecast.scenarioNames()) {
                for (Outlook outlook : forecast.scenario(scenario).outlooks()) {
                    addQuantiles(table, forecast, scenario, outlook);
                }
            }
        });
    }

    /** One outlook's own rows of that table. */
    public static ResultTable quantiles(Forecast forecast, String scenario, Outlook outlook) {
        return new ResultTable(
                ResultFile.QUANTILES, QUANTILES, table -> addQuantiles(table, forecast, scenario, outlook));
    }

    /** Those that a forecast has: the tables of months come only with months. */
    public static List<ResultTable> all(Forecast forecast) {
        return forecast.months().isEmpty()
                ? List.of(quantiles(forecast), liveWaves(forecast))
                : List.of(quantiles(forecast), months(forecast), liveWaves(forecast), warnings(forecast));
    }

    /** An outlook's rows start with the first month that it lacks. */
    public static ResultTable months(Forecast forecast) {
        String header = "reference_month,scenario,destination,origin,horizon,month,output_type,output_type_id,value";
        return new ResultTable(ResultFile.MONTHS, header, table -> {
            for (String scenario : forecast.months().isEmpty() ? List.<String>of() : forecast.scenarioNames()) {
                for (Outlook outlook : forecast.scenario(scenario).outlooks()) {
                    addMonths(table, forecast, scenario, outlook);
                }
            }
        });
    }

    public static ResultTable warnings(Forecast forecast) {
        String header =
                "destination,origin,year,event,chance,arrivals_at_stake,arrived_so_far,median,threshold,baseline";
        return new ResultTable(ResultFile.WARNINGS, header, table -> {
            for (WaveWarning warning : forecast.warnings()) {
                table.row(
                        warning.key().destination(),
                        warning.key().origin(),
                        warning.year(),
                        warning.inWave() ? "wave_ends" : "wave_starts",
                        warning.chance(),
                        warning.arrivalsAtStake(),
                        warning.arrivedSoFar(),
                        warning.median(),
                        warning.threshold(),
                        warning.baseline());
            }
        });
    }

    public static ResultTable liveWaves(Forecast forecast) {
        String header = "destination,origin,start,age,status,baseline,peak,expected_peak,chance_real,chance_of_ending,"
                + "expected_remaining_years,chance_in_wave,chance_lasting_1,chance_lasting_3,chance_lasting_5,"
                + "median_remaining_years,median_years_to_half_peak,"
                + "arrivals_in_5_years,arrivals_lower90,arrivals_upper90";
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
                        outlook.chanceInWave(),
                        outlook.chanceOfLasting(1),
                        outlook.chanceOfLasting(3),
                        outlook.chanceOfLasting(5),
                        cellOf(outlook.medianRemainingYears()),
                        cellOf(outlook.medianYearsToHalfPeak()),
                        outlook.arrivalsInFiveYears(0.5),
                        outlook.arrivalsInFiveYears(0.05),
                        outlook.arrivalsInFiveYears(0.95));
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
        for (int horizon = forecast.firstYear() - reference; horizon <= forecast.horizon(); horizon++) {
            int year = reference + horizon;
            table.row(reference, scenario, destination, origin, horizon, year, "mean", "", outlook.mean(year));
            for (double level : levels) {
                double value = outlook.quantile(year, level);
                table.row(reference, scenario, destination, origin, horizon, year, "quantile", level, value);
            }
        }
    }

    private static void addMonths(ResultTable.Rows table, Forecast forecast, String scenario, Outlook outlook) {
        Periods periods = forecast.panel().periods().orElseThrow();
        String reference = periods.label(periods.size() - 1);
        String destination = outlook.key().destination();
        String origin = outlook.key().origin();
        List<Double> levels = forecast.levels();
        List<double[]> counts =
                outlook.history().stream().map(ArrivalsSeries::byPeriod).toList();
        Predicate<YearMonth> known = month -> periods.indexOf(month) >= 0
                && periods.indexOf(month) < periods.size()
                && counts.stream().noneMatch(own -> Double.isNaN(own[periods.indexOf(month)]));
        for (YearMonth month : forecast.months().stream().dropWhile(known).toList()) {
            int horizon = periods.indexOf(month) - periods.size() + 1;
            String label = periods.label(periods.indexOf(month));
            table.row(reference, scenario, destination, origin, horizon, label, "mean", "", outlook.mean(month));
            for (double level : levels) {
                table.row(
                        reference,
                        scenario,
                        destination,
                        origin,
                        horizon,
                        label,
                        "quantile",
                        level,
                        outlook.quantile(month, level));
            }
        }
    }

    private static Object cellOf(OptionalInt years) {
        return years.isPresent() ? (Object) years.getAsInt() : "over 10";
    }

    private static String statusOf(Wave wave) {
        return wave.status().name().toLowerCase(Locale.ROOT);
    }
}
