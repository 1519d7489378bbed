package org.surgecast.model.internal.fit;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.surgecast.internal.months.MonthModel;
import org.surgecast.internal.months.MonthPanel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.Periods;

/** Hands a panel's months to the model of months. */
public final class Months {
    private Months() {}

    /** Its periods, unless it has none in its last year, which leaves nothing to forecast from them. */
    public static Optional<Periods> of(ArrivalsPanel panel) {
        return panel.periods()
                .filter(periods -> periods.yearOf(periods.size() - 1) == panel.lastYear()
                        && !panel.series().isEmpty());
    }

    public static MonthModel fit(ArrivalsPanel panel, Periods periods) {
        return MonthModel.fit(panel(panel, periods, ArrivalsSeries::byPeriod));
    }

    /** The months that paths start from, in which a year that is known only as a whole is spread evenly. */
    public static MonthPanel toForecast(ArrivalsPanel panel, Periods periods) {
        return panel(panel, periods, series -> evenlyFilled(series, periods));
    }

    /** What a reader should know of a model of months, if anything. */
    public static Optional<String> note(MonthModel model) {
        return model.borrowedShare() == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "The panel is too short or too small to learn how months move, so up to %.0f%% of"
                                + " that comes from the built-in monthly model. It describes border"
                                + " detections (Frontex, 2009 to 2020) and asylum applications"
                                + " (UNHCR, 2012 to 2016), and may not suit other flows.",
                        Math.ceil(100 * model.borrowedShare())));
    }

    private static MonthPanel panel(ArrivalsPanel panel, Periods periods, Function<ArrivalsSeries, double[]> counts) {
        return new MonthPanel(
                periods.perYear(),
                panel.series().stream()
                        .map(series -> new MonthPanel.Series(
                                series.key().destination(), series.key().origin(), counts.apply(series)))
                        .toList());
    }

    private static double[] evenlyFilled(ArrivalsSeries series, Periods periods) {
        double[] counts = series.byPeriod();
        for (int year = periods.yearOf(0); year <= series.lastYear(); year++) {
            int from = Math.max(0, periods.firstOf(year));
            int to = Math.min(counts.length, periods.firstOf(year + 1));
            if (series.isKnown(year)) {
                double[] known = Arrays.stream(counts, from, to)
                        .filter(count -> !Double.isNaN(count))
                        .toArray();
                double each =
                        Math.max(0, series.count(year) - Arrays.stream(known).sum())
                                / Math.max(1, periods.perYear() - known.length);
                for (int month = from; month < to; month++) {
                    counts[month] = Double.isNaN(counts[month]) ? each : counts[month];
                }
            }
        }
        return counts;
    }
}
