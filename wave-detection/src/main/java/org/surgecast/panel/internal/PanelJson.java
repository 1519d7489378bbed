package org.surgecast.panel.internal;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Consumer;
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
        return read(json, builder -> {});
    }

    private static ArrivalsPanel read(JsonValue json, Consumer<PanelBuilder> more) {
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
        more.accept(panel);
        return panel.build()
                .withNotes(
                        json.get("notes").items().stream().map(JsonValue::text).toList());
    }

    /** With its months and covariates too, as a forecast on another machine needs it. This form is never stored. */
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
        Map<String, Object> json = Json.object("counts", write(panel), "covariates", covariates);
        panel.periods()
                .ifPresent(periods -> json.put(
                        "months",
                        Json.object(
                                "each",
                                periods.monthsEach(),
                                "first_of_year",
                                periods.firstMonthOfYear().getValue(),
                                "first",
                                periods.start(0).toString(),
                                "counts",
                                panel.series().stream()
                                        .map(ArrivalsSeries::byPeriod)
                                        .toList())));
        return json;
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
        JsonValue counts = json.get("counts");
        return read(counts, builder -> json.find("months").ifPresent(months -> addMonths(months, counts, builder)))
                .withCovariates(covariates.build());
    }

    private static void addMonths(JsonValue months, JsonValue panel, PanelBuilder builder) {
        int each = months.get("each").whole();
        int firstOfYear = months.get("first_of_year").whole();
        YearMonth first = YearMonth.parse(months.get("first").text());
        builder.monthsEach(each).firstMonthOfYear(Month.of(firstOfYear));
        boolean absentIsUnknown = panel.get("absent_is_unknown").flag();
        List<JsonValue> rows = months.get("counts").items();
        List<JsonValue> series = panel.get("series").items();
        for (int i = 0; i < rows.size(); i++) {
            String destination = series.get(i).get("destination").text();
            String origin = series.get(i).get("origin").text();
            int firstRowYear = series.get(i).get("first_row_year").whole();
            YearMonth month = first;
            for (JsonValue cell : rows.get(i).items()) {
                double count = cell.anyNumber();
                boolean beforeFirstRow =
                        month.plusMonths((13 - firstOfYear) % 12).getYear() < firstRowYear;
                if (!beforeFirstRow) {
                    if (Double.isNaN(count)) {
                        builder.addUnknown(destination, origin, month);
                    } else {
                        builder.add(destination, origin, month, count);
                    }
                } else if (Double.isNaN(count) && !absentIsUnknown) {
                    builder.notReported(destination, month);
                }
                month = month.plusMonths(each);
            }
        }
    }
}
