package org.surgecast.acceptance;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.surgecast.detection.WaveRule;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.SeriesKey;

/** What the built-in model of years is fitted on: the series of all the real panels, and each of their totals alone. */
final class PooledPanel {
    private PooledPanel() {}

    /** Prints the model that the years up to the one given would have made. */
    public static void main(String[] arguments) {
        System.out.print(model(Integer.parseInt(arguments[0])).toJson());
    }

    static WaveModel model(int lastYear) {
        PanelBuilder pooled = ArrivalsPanel.builder().absentAsUnknown();
        Map.of("US", RealData.usStates(), "UNHCR", RealData.unhcr(), "Frontex", RealData.frontex())
                .forEach((source, whole) -> {
                    ArrivalsPanel panel = whole.upTo(Math.min(lastYear, whole.lastYear()));
                    // A remark in brackets keeps the panels apart, and still lets an origin's region be found.
                    add(
                            panel,
                            key -> new SeriesKey(
                                    key.destination() + " (" + source + ")", key.origin() + " (" + source + ")"),
                            pooled);
                    add(
                            panel,
                            key -> new SeriesKey(
                                    "To " + key.destination() + " (" + source + ")",
                                    "All to " + key.destination() + " (" + source + ")"),
                            pooled);
                    add(
                            panel,
                            key -> new SeriesKey(
                                    "From " + key.origin() + " (" + source + ")",
                                    key.origin() + " (all of " + source + ")"),
                            pooled);
                });
        // A minimum run of 1 gives it a hazard at every age, so that it serves any wave rule.
        return WaveModel.fitter().withRule(WaveRule.of(0.5, 1)).fit(pooled.build());
    }

    private static void add(ArrivalsPanel panel, UnaryOperator<SeriesKey> newKey, PanelBuilder pooled) {
        for (ArrivalsSeries series : panel.sumBy(newKey).series()) {
            IntStream.rangeClosed(series.firstYear(), series.lastYear())
                    .filter(series::isKnown)
                    .forEach(year ->
                            pooled.add(series.key().destination(), series.key().origin(), year, series.count(year)));
        }
    }
}
