package org.surgecast.acceptance;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.Outlook;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;
import org.surgecast.validation.Scoring;

/**
 * Forecasts each destination's total alone, 1 to 5 years ahead, beside a random walk in log(1 + count) with normal
 * steps of the series' own root mean square. {@code benchmarks/single-series.sh} runs it.
 */
final class SingleSeriesScores {
    private static final double[] LEVELS = {0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95};
    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final int HORIZON = 5;

    private double cases;
    private double held;
    private double ours;
    private double walks;
    private final DoubleStream.Builder drifts = DoubleStream.builder();

    /** Takes the first reference year. */
    public static void main(String[] arguments) {
        System.out.println("panel,cases,log_wis_over_random_walk,cover90,median_in_5_years_over_last");
        for (String name : List.of("US", "UNHCR")) {
            ArrivalsPanel totals = (name.equals("US") ? RealData.usStates() : RealData.unhcr())
                    .sumBy(key -> new SeriesKey(key.destination(), "All"));
            SingleSeriesScores scores = new SingleSeriesScores();
            for (ArrivalsSeries series : totals.series()) {
                IntStream.range(Integer.parseInt(arguments[0]), totals.lastYear())
                        .forEach(year -> scores.add(
                                series, totals.filter(series.key()::equals).upTo(year)));
            }
            double[] drifts = scores.drifts.build().sorted().toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%s,%.0f,%.3f,%.3f,%.2f%n",
                    name,
                    scores.cases,
                    scores.ours / scores.walks,
                    scores.held / scores.cases,
                    drifts[drifts.length / 2]);
        }
    }

    private void add(ArrivalsSeries whole, ArrivalsPanel cut) {
        double[] levels = cut.series().stream()
                .flatMapToDouble(series -> Arrays.stream(series.toArray()))
                .dropWhile(count -> count == 0)
                .map(Math::log1p)
                .toArray();
        if (levels.length < 3) {
            return;
        }
        double step = Math.sqrt(IntStream.range(1, levels.length)
                .mapToDouble(i -> Math.pow(levels[i] - levels[i - 1], 2))
                .average()
                .orElseThrow());
        double last = levels[levels.length - 1];
        Outlook outlook = ForecastEngine.of(WaveModel.fitter().fit(cut))
                .withThreads(1)
                .forecast(cut, HORIZON)
                .total();
        drifts.add((1 + outlook.median(cut.lastYear() + HORIZON)) / Math.exp(last));
        for (int year = cut.lastYear() + 1; year <= Math.min(whole.lastYear(), cut.lastYear() + HORIZON); year++) {
            int at = year;
            double spread = step * Math.sqrt(year - cut.lastYear());
            double outcome = whole.count(year);
            ours += Scoring.weightedIntervalScore(
                    LEVELS,
                    Arrays.stream(LEVELS)
                            .map(level -> Math.log1p(outlook.quantile(at, level)))
                            .toArray(),
                    Math.log1p(outcome));
            walks += Scoring.weightedIntervalScore(
                    LEVELS,
                    Arrays.stream(LEVELS)
                            .map(level -> Math.max(0, last + spread * NORMAL.inverseCumulativeProbability(level)))
                            .toArray(),
                    Math.log1p(outcome));
            held += outlook.quantile(year, 0.05) <= outcome && outcome <= outlook.quantile(year, 0.95) ? 1 : 0;
            cases++;
        }
    }
}
