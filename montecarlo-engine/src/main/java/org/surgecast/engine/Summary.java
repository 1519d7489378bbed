package org.surgecast.engine;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.model.internal.simulation.SortedDraws;

/** What a forecast keeps of one series: the mean and quantiles for each scenario, then for their mix. */
final class Summary implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The levels that are kept of a total's highest year: the middles of 50 equal steps. */
    static final double[] PEAK_LEVELS =
            IntStream.range(0, 50).mapToDouble(step -> (2 * step + 1) / 100.0).toArray();

    private final int horizon;
    private final int width;
    private final double[] values;
    private @Nullable Turn turn;

    /** Only totals have these: of the sum, and of the highest, of all years up to each. */
    @Nullable
    Summary sums;

    @Nullable
    Summary peaks;

    private Summary(int views, int horizon, int levels) {
        this.horizon = horizon;
        this.width = levels + 1;
        this.values = new double[views * horizon * width];
    }

    /** Summarises one table of draws for each scenario. */
    static Summary of(List<double[][]> tables, Settings settings) {
        int mix = settings.viewOf(Forecast.ALL_SCENARIOS);
        double[] shares = settings.shares();
        Summary summary = new Summary(mix + 1, tables.get(0).length, settings.levels.length);
        for (int ahead = 0; ahead < summary.horizon; ahead++) {
            List<SortedDraws> parts = new ArrayList<>();
            for (double[][] table : tables) {
                SortedDraws draws = SortedDraws.of(table[ahead]);
                summary.record(parts.size(), ahead, draws, settings.levels);
                parts.add(draws);
            }
            if (tables.size() > 1) {
                summary.record(mix, ahead, SortedDraws.mix(parts, shares), settings.levels);
            }
        }
        return summary;
    }

    static Summary ofTotal(List<double[][]> tables, Settings settings, int years) {
        Summary summary = of(tables, settings);
        List<double[][]> yearly =
                tables.stream().map(table -> Arrays.copyOf(table, years)).toList();
        summary.sums = of(
                yearly.stream()
                        .map(table -> SamplePaths.running(table, Double::sum))
                        .toList(),
                settings);
        summary.peaks = of(
                yearly.stream()
                        .map(table -> SamplePaths.running(table, Math::max))
                        .toList(),
                settings.with(copy -> copy.levels = PEAK_LEVELS));
        return summary;
    }

    /** Adds what a series' months warn of, before the summary is shared. */
    Summary with(Optional<Turn> warning) {
        turn = warning.orElse(null);
        return this;
    }

    Optional<Turn> turn() {
        return Optional.ofNullable(turn);
    }

    double mean(int view, int ahead) {
        return values[offset(view, ahead)];
    }

    double quantile(int view, int ahead, int levelIndex) {
        return values[offset(view, ahead) + 1 + levelIndex];
    }

    private void record(int view, int ahead, SortedDraws draws, double[] levels) {
        int offset = offset(view, ahead);
        values[offset] = draws.mean();
        for (int i = 0; i < levels.length; i++) {
            values[offset + 1 + i] = draws.quantile(levels[i]);
        }
    }

    private int offset(int view, int ahead) {
        return (view * horizon + ahead) * width;
    }
}
