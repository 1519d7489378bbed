package org.surgecast.panel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.YearBasis;
import org.surgecast.panel.YearlyCovariates;

/** A panel as stored: every series with all its counts, and "NaN" for an unknown one. */
public final class PanelJson {
    private PanelJson() {}

    public static Object write(ArrivalsPanel panel) {
        List<?> series = panel.series().stream()
                .map(one -> Json.object(
                        "destination",
                        one.key().destination(),
                        "origin",
                        one.key().origin(),
                        "first_row_year",
                        one.firstRowYear(),
                        "counts",
                        one.toArray()))
                .toList();
        return Json.object(
                "first_year", panel.firstYear(),
                "last_year", panel.lastYear(),
                "year_basis", panel.yearBasis().name().toLowerCase(Locale.ROOT),
                "absent_is_unknown", panel.isAbsentUnknown(),
                "notes", panel.notes(),
                "series", series);
    }

    public static ArrivalsPanel read(JsonValue json) {
        int first = json.get("first_year").whole();
        int last = json.get("last_year").whole();
        boolean absentIsUnknown = json.get("absent_is_unknown").flag();
        PanelBuilder panel = ArrivalsPanel.builder()
                .years(first, last)
                .yearBasis(json.get("year_basis").constant(YearBasis.class));
        if (absentIsUnknown) {
            panel.absentAsUnknown();
        }
        for (JsonValue series : json.get("series").items()) {
            String destination = series.get("destination").text();
            String origin = series.get("origin").text();
            int firstRowYear = series.get("first_row_year").whole();
            int year = first;
            for (JsonValue cell : series.get("counts").items(last - first + 1)) {
                double count = cell.anyNumber();
                // Without rows before its first, a series stays out of the cuts of the panel that predate it.
                boolean implied = absentIsUnknown ? Double.isNaN(count) : count == 0;
                if (!implied || year >= Math.min(firstRowYear, last)) {
                    if (Double.isNaN(count)) {
                        panel.addUnknown(destination, origin, year);
                    } else {
                        panel.add(destination, origin, year, count);
                    }
                }
                year++;
            }
        }
        return panel.build()
                .withNotes(
                        json.get("notes").items().stream().map(JsonValue::text).toList());
    }

    /** With its covariates too, as a forecast on another machine needs it. This form is never stored. */
    public static Object writeWhole(ArrivalsPanel panel) {
        List<Object> covariates = new ArrayList<>();
        for (String name : panel.covariates().names()) {
            for (ArrivalsSeries series : panel.series()) {
                SortedMap<Integer, Double> values = panel.covariates().values(name, series.key());
                covariates.add(Json.object(
                        "name",
                        name,
                        "destination",
                        series.key().destination(),
                        "origin",
                        series.key().origin(),
                        "years",
                        List.copyOf(values.keySet()),
                        "values",
                        List.copyOf(values.values())));
            }
        }
        return Json.object("counts", write(panel), "covariates", covariates);
    }

    public static ArrivalsPanel readWhole(JsonValue json) {
        YearlyCovariates.Builder covariates = YearlyCovariates.builder();
        for (JsonValue one : json.get("covariates").items()) {
            SeriesKey key = new SeriesKey(
                    one.get("destination").text(), one.get("origin").text());
            double[] years = one.get("years").numbers();
            double[] values = one.get("values").numbers(years.length);
            for (int i = 0; i < years.length; i++) {
                covariates.bySeries(one.get("name").text(), key, (int) years[i], values[i]);
            }
        }
        return read(json.get("counts")).withCovariates(covariates.build());
    }
}
