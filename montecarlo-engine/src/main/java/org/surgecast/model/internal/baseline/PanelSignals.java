package org.surgecast.model.internal.baseline;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/**
 * What the rest of the panel says about a series, as known in each year. In totals, an unknown count stands at its
 * series' nearest known one, so that a gap in reporting does not look like a fall.
 */
public final class PanelSignals {
    private static final double SHARE_GAIN = 0.4;

    private final Map<String, Standing.Total[]> origins;
    private final Map<String, Standing.Total[]> destinations;

    public PanelSignals(ArrivalsPanel panel) {
        origins = totals(panel, SeriesKey::origin);
        destinations = totals(panel, SeriesKey::destination);
    }

    /** The signals of one of the panel's series in a year, counted from the panel's first. */
    public double[] in(ArrivalsSeries series, int year) {
        return Predictor.signals(standings(series)[year]);
    }

    /** For each year, an array of {@link Predictor}s in which those of the panel are set. */
    double[][] byYear(ArrivalsSeries series) {
        return Arrays.stream(standings(series)).map(Predictor::signals).toArray(double[][]::new);
    }

    private Standing[] standings(ArrivalsSeries series) {
        Standing.Total[] origin =
                Objects.requireNonNull(origins.get(series.key().origin()));
        Standing.Total[] destination =
                Objects.requireNonNull(destinations.get(series.key().destination()));
        double[] counts = filled(series);
        Standing[] standings = new Standing[counts.length];
        double weightedShare = 0;
        double weight = 0;
        for (int year = 0; year < counts.length; year++) {
            double total = origin[year].count();
            // A share is better measured in a year when the origin is large.
            double precision = Math.sqrt(total);
            weightedShare += SHARE_GAIN * ((total == 0 ? 0 : counts[year] / precision) - weightedShare);
            weight += SHARE_GAIN * (precision - weight);
            double usual = total == 0 ? 0 : total * weightedShare / weight;
            standings[year] = new Standing(
                    SeriesState.levelOf(counts[year]), SeriesState.levelOf(usual), origin[year], destination[year]);
        }
        return standings;
    }

    private static Map<String, Standing.Total[]> totals(ArrivalsPanel panel, Function<SeriesKey, String> side) {
        Map<String, double[]> sums = new HashMap<>();
        for (ArrivalsSeries series : panel.series()) {
            double[] counts = filled(series);
            double[] sum = sums.computeIfAbsent(side.apply(series.key()), name -> new double[counts.length]);
            Arrays.setAll(sum, year -> sum[year] + counts[year]);
        }
        Map<String, Standing.Total[]> totals = new HashMap<>();
        sums.forEach((name, counts) -> totals.put(name, summarise(counts)));
        return totals;
    }

    private static Standing.Total[] summarise(double[] counts) {
        Standing.Total[] years = new Standing.Total[counts.length];
        SeriesState state = new SeriesState();
        for (int year = 0; year < counts.length; year++) {
            double before = state.level();
            state.observe(counts[year]);
            years[year] = new Standing.Total(
                    counts[year],
                    state.level(),
                    year == 0 ? 0 : -state.gapTo(before),
                    -state.gapTo(state.recentLevel()),
                    state.volatility());
        }
        return years;
    }

    private static double[] filled(ArrivalsSeries series) {
        double[] counts = series.toArray();
        double nearest = Arrays.stream(counts)
                .filter(count -> !Double.isNaN(count))
                .findFirst()
                .orElse(0);
        for (int year = 0; year < counts.length; year++) {
            nearest = Double.isNaN(counts[year]) ? nearest : counts[year];
            counts[year] = nearest;
        }
        return counts;
    }
}
