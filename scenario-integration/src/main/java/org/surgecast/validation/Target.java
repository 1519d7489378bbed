package org.surgecast.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.Outlook;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/** A series or a total: its counts as known at a cut, and over the whole panel. They are by year or by month. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Target(SeriesKey key, double[] history, double[] counts) {
    static List<Target> series(ArrivalsPanel panel, ArrivalsPanel cut, Function<ArrivalsSeries, double[]> counts) {
        return cut.series().stream()
                .map(series -> new Target(series.key(), counts.apply(series), counts.apply(panel.series(series.key()))))
                .toList();
    }

    /** A total is unknown when one of its parts is. */
    static List<Target> totals(ArrivalsPanel panel, ArrivalsPanel cut, Function<ArrivalsSeries, double[]> counts) {
        Map<String, double[]> outcomes = sums(panel, counts);
        List<Target> totals = new ArrayList<>();
        sums(cut, counts)
                .forEach((destination, history) -> totals.add(new Target(
                        new SeriesKey(destination, SeriesKey.TOTAL),
                        history,
                        Objects.requireNonNull(outcomes.get(destination)))));
        return totals;
    }

    boolean isTotal() {
        return key.origin().equals(SeriesKey.TOTAL);
    }

    Outlook in(Forecast forecast) {
        return isTotal() ? forecast.destination(key.destination()) : forecast.series(key);
    }

    /** NaN if it is unknown or after the panel's end. */
    double outcome(int ahead) {
        return history.length + ahead <= counts.length ? counts[history.length + ahead - 1] : Double.NaN;
    }

    private static Map<String, double[]> sums(ArrivalsPanel panel, Function<ArrivalsSeries, double[]> countsOf) {
        Map<String, double[]> sums = new LinkedHashMap<>();
        for (ArrivalsSeries series : panel.series()) {
            double[] counts = countsOf.apply(series);
            double[] sum = sums.computeIfAbsent(series.key().destination(), name -> new double[counts.length]);
            Arrays.setAll(sum, time -> sum[time] + counts[time]);
        }
        return sums;
    }
}
