package org.surgecast.model.internal.dynamics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;

/**
 * What the rest of the panel says about a series, as known in each year. In totals, an unknown count stands at its
 * series' nearest known one, so that a gap in reporting does not look like a fall.
 */
public final class PanelSignals {
    private static final double SHARE_GAIN = 0.4;
    private static final double LOG_SHARE_UNIT = 3;

    /** One origin's or destination's total, by year. */
    private static final class Total {
        final double[] counts;
        final double[] change;
        final double[] aboveRecent;
        final double[] volatility;

        Total(int years) {
            counts = new double[years];
            change = new double[years];
            aboveRecent = new double[years];
            volatility = new double[years];
        }

        void add(double[] part) {
            for (int year = 0; year < counts.length; year++) {
                counts[year] += part[year];
            }
        }

        void summarise() {
            SeriesState state = new SeriesState();
            for (int year = 0; year < counts.length; year++) {
                double before = state.level();
                state.observe(counts[year]);
                change[year] = year == 0 ? 0 : Feature.limit(state.level() - before);
                aboveRecent[year] = -state.recentGap();
                volatility[year] = state.volatility();
            }
        }
    }

    private final Map<String, Total> origins = new HashMap<>();
    private final Map<String, Total> destinations = new HashMap<>();

    public PanelSignals(ArrivalsPanel panel) {
        for (ArrivalsSeries series : panel.series()) {
            double[] counts = filled(series);
            origins.computeIfAbsent(series.key().origin(), name -> new Total(counts.length))
                    .add(counts);
            destinations
                    .computeIfAbsent(series.key().destination(), name -> new Total(counts.length))
                    .add(counts);
        }
        origins.values().forEach(Total::summarise);
        destinations.values().forEach(Total::summarise);
    }

    /** The signals of one of the panel's series in the panel's last year. */
    public double[] latest(ArrivalsSeries series) {
        double[][] signals = byYear(series);
        return signals[signals.length - 1];
    }

    /** For each year, an array indexed by {@link Feature} in which the signals are set. */
    public double[][] byYear(ArrivalsSeries series) {
        Total origin = Objects.requireNonNull(origins.get(series.key().origin()));
        Total destination = Objects.requireNonNull(destinations.get(series.key().destination()));
        double[] counts = filled(series);
        double[][] signals = new double[counts.length][Feature.COUNT];
        double weightedShare = 0;
        double weight = 0;
        for (int year = 0; year < counts.length; year++) {
            double total = origin.counts[year];
            double level = SeriesState.levelOf(counts[year]);
            // A share is better measured in a year when the origin is large.
            double precision = Math.sqrt(total);
            weightedShare += SHARE_GAIN * ((total == 0 ? 0 : counts[year] / precision) - weightedShare);
            weight += SHARE_GAIN * (precision - weight);
            double usual = total == 0 ? 0 : total * weightedShare / weight;
            double[] row = signals[year];
            row[Feature.SHARE_GAP.index()] = Feature.limit(SeriesState.levelOf(usual) - level);
            row[Feature.ORIGIN_CHANGE.index()] = origin.change[year];
            row[Feature.DESTINATION_CHANGE.index()] = destination.aboveRecent[year];
            row[Feature.ORIGIN_VOLATILITY.index()] = origin.volatility[year];
            row[Feature.ORIGIN_SHARE.index()] = (level - SeriesState.levelOf(total)) / LOG_SHARE_UNIT;
        }
        return signals;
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
