package org.surgecast.engine;

import java.io.Serializable;
import java.util.Optional;
import java.util.stream.IntStream;
import org.surgecast.model.internal.paths.WaveBar;
import org.surgecast.model.internal.simulation.SortedDraws;
import org.surgecast.panel.ArrivalsSeries;

/** What the months say of one series' year under way: the figures of a {@link WaveWarning}. */
record Turn(boolean inWave, double chance, double baseline, double threshold, double median, double atStake)
        implements Serializable {
    /** Empty if the series has no baseline to judge a year against. */
    static Optional<Turn> of(ArrivalsSeries series, SeriesMonths months, int year) {
        WaveBar bar = months.bar();
        if (Double.isNaN(bar.threshold())) {
            return Optional.empty();
        }
        boolean[] before = months.inWaveBefore(year);
        boolean inWave = 2
                        * IntStream.range(0, before.length)
                                .filter(draw -> before[draw])
                                .count()
                > before.length;
        double[] totals = months.total(year);
        double last = !inWave
                ? 0
                : series.isKnown(year - 1) || year == series.firstYear()
                        ? series.lastKnownCount().orElse(0)
                        : SortedDraws.of(months.total(year - 1)).quantile(0.5);
        int turns = 0;
        double atStake = 0;
        for (double total : totals) {
            if (inWave == (total < bar.threshold())) {
                turns++;
                atStake += inWave ? Math.max(0, last - total) : total - bar.baseline();
            }
        }
        return Optional.of(new Turn(
                inWave,
                (double) turns / totals.length,
                bar.baseline(),
                bar.threshold(),
                SortedDraws.of(totals).quantile(0.5),
                atStake / totals.length));
    }
}
