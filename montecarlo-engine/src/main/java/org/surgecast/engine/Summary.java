package org.surgecast.engine;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surgecast.model.internal.simulation.SortedDraws;

/** What a forecast keeps of one series: the mean and quantiles for each scenario, then for their mix. */
final class Summary implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int horizon;
    private final int width;
    private final double[] values;
    private @Nullable Turn turn;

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
