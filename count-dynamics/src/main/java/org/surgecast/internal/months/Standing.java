package org.surgecast.internal.months;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.surgecast.internal.counts.Approximate;
import org.surgecast.internal.counts.Sizes;

/** All that a forecast of one series knows at the end of one month. Immutable. */
final class Standing {
    final MonthPanel.Series series;
    final int month;
    final Levels own;
    final Levels origin;
    final Levels destination;
    final double[] ownSeasons;
    final double[] destinationSeasons;
    final double[] panelSeasons;

    private Standing(MonthPanel panel, MonthPanel.Series series, int month, Levels own, double[] ownSeasons) {
        this.series = series;
        this.month = month;
        this.own = own;
        this.origin = panel.originOf(series).total(month);
        this.destination = panel.destinationOf(series).total(month);
        this.ownSeasons = ownSeasons;
        this.destinationSeasons = panel.destinationOf(series).seasons(month);
        this.panelSeasons = panel.whole.seasons(month);
    }

    /** Those of a series' known months that pass a test of the month and of the levels then. */
    static List<Standing> of(MonthPanel panel, MonthPanel.Series series, BiPredicate<Integer, Levels> wanted) {
        List<Standing> outsets = new ArrayList<>();
        double[] counts = series.counts();
        Levels levels = new Levels(panel.perYear);
        Seasons seasons = new Seasons(panel.perYear);
        for (int month = 0; month < counts.length; month++) {
            if (Double.isNaN(counts[month])) {
                continue;
            }
            double before = levels.last();
            levels.observe(counts[month]);
            if (month > 0 && !Double.isNaN(counts[month - 1])) {
                seasons.observe(month, levels.last() - before);
            }
            if (wanted.test(month, levels)) {
                outsets.add(new Standing(panel, series, month, levels.copy(), seasons.pattern()));
            }
        }
        return outsets;
    }

    /** For a month that is missing among known ones or before them: as if those had come in order of nearness. */
    static Standing around(MonthPanel panel, MonthPanel.Series series, int gap) {
        Levels levels = new Levels(panel.perYear);
        IntStream.range(0, panel.months)
                .boxed()
                .sorted(Comparator.comparing(month -> -Math.abs(month - gap)))
                .forEach(month -> levels.observe(series.counts()[month]));
        return new Standing(panel, series, 0, levels, new double[panel.perYear]);
    }

    /** The count that sets its size. */
    double size() {
        return Approximate.exp(own.base()) - 1;
    }

    double position() {
        return Sizes.position(own.base());
    }

    /** How much higher a pattern lies some months ahead than in the last few. */
    double seasonalRise(double[] pattern, int lead) {
        int year = pattern.length;
        double weight = year == 12 ? 0.5 : 0.875;
        double left = 1;
        double lately = 0;
        for (int back = 0; back < 4; back++) {
            lately += left * weight * pattern[Math.floorMod(month - back, year)];
            left *= 1 - weight;
        }
        return pattern[(month + lead) % year] - lately;
    }
}
