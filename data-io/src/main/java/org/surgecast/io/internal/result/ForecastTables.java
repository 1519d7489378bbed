package org.surgecast.io.internal.result;

import java.util.List;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.Outlook;

/** A forecast as a table. */
public final class ForecastTables {
    private ForecastTables() {}

    /** Means and quantiles of every scenario, series and total, in the hubverse layout. */
    public static ResultTable quantiles(Forecast forecast) {
        String header = "reference_year,scenario,destination,origin,horizon,year,output_type,output_type_id,value";
        return new ResultTable(header, table -> {
            for (String scenario : forecast.scenarioNames()) {
                for (Outlook outlook : forecast.scenario(scenario).outlooks()) {
                    addQuantiles(table, forecast, scenario, outlook);
                }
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
}
