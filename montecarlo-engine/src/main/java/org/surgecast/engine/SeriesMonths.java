package org.surgecast.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.surgecast.model.internal.paths.WaveBar;
import org.surgecast.model.internal.simulation.FinishedYears;
import org.surgecast.model.internal.simulation.SeriesDraws;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.Periods;

/** The months of one series on every path, and the years that they make. For one thread. */
final class SeriesMonths {
    private final MonthRun run;
    private final Periods periods;
    private final ArrivalsSeries series;
    private final WaveBar bar;
    private final int draws;

    /** The first year that is not known, or the first of the forecast if that is earlier. */
    private final int firstYear;

    /** By month from that year's first, then draw. */
    private final double[][] months;

    /** Simulates whole years, up to the last that months decide or that this one is in. */
    SeriesMonths(MonthRun run, ArrivalsSeries series, int lastMonth) {
        this.run = run;
        this.periods = run.periods;
        this.series = series;
        this.bar = run.run.bar(series);
        this.draws = run.settings.draws;
        this.firstYear = Math.min(run.timeline.firstYear, series.lastYear() + 1 - FinishedYears.unknownAtEnd(series));
        int lastYear = Math.max(run.lastDecidedYear, periods.yearOf(lastMonth));
        this.months = new double[(lastYear - firstYear + 1) * periods.perYear()][draws];
        run.simulate(series, periods.firstOf(firstYear), months);
        if (firstYear == series.lastYear() && series.isKnown(firstYear)) {
            // The year has a row of its own, though its months are not all there.
            double[] rest = past();
            Arrays.setAll(rest, draw -> Math.max(0, series.count(firstYear) - rest[draw]));
            shareOut(firstYear, rest);
        }
    }

    private SeriesMonths(SeriesMonths other) {
        run = other.run;
        periods = other.periods;
        series = other.series;
        bar = other.bar;
        draws = other.draws;
        firstYear = other.firstYear;
        months = Arrays.stream(other.months).map(double[]::clone).toArray(double[][]::new);
    }

    SeriesMonths copy() {
        return new SeriesMonths(this);
    }

    WaveBar bar() {
        return bar;
    }

    /** A copy in which waves start at these multiples of their rate, in each year from the forecast's first. */
    SeriesMonths withStarts(double[] multipliers) {
        SeriesMonths changed = this;
        for (int year = run.timeline.firstYear; year <= run.lastDecidedYear && !Double.isNaN(bar.threshold()); year++) {
            double multiplier = run.settings.heldStill.contains(Uncertainty.NEW_WAVES)
                    ? 0
                    : multipliers[year - run.timeline.firstYear];
            if (multiplier != 1 && !series.isKnown(year)) {
                changed = changed == this ? copy() : changed;
                changed.changeStarts(year, multiplier);
            }
        }
        return changed;
    }

    FinishedYears finished() {
        int first = series.lastYear() + 1 - FinishedYears.unknownAtEnd(series);
        return new FinishedYears(
                first,
                IntStream.rangeClosed(first, run.lastDecidedYear)
                        .mapToObj(this::total)
                        .toArray(double[][]::new));
    }

    double[] total(int year) {
        return sum(periods.firstOf(year), periods.firstOf(year + 1));
    }

    /** The sum of the reference year's months that are over. */
    double[] past() {
        return sum(periods.firstOf(series.lastYear()), periods.size());
    }

    /** The sum of a year's months that are still to come. */
    double[] toCome(int year) {
        return sum(firstToCome(year), periods.firstOf(year + 1));
    }

    /** Whether a wave ran in the year before, on each path. */
    boolean[] inWaveBefore(int year) {
        boolean[] inWave = new boolean[draws];
        double[] before = year > firstYear && !series.isKnown(year - 1) ? total(year - 1) : null;
        for (int draw = 0; draw < draws; draw++) {
            inWave[draw] = before == null ? bar.live() : before[draw] >= bar.threshold();
        }
        return inWave;
    }

    /** Makes the months still to come of a year sum to these counts, in their proportions and as whole as can be. */
    void shareOut(int year, double[] counts) {
        int from = firstToCome(year);
        int to = periods.firstOf(year + 1);
        if (index(to) > months.length) {
            return;
        }
        double[] weights = toCome(year);
        double[] reached = new double[draws];
        double[] given = new double[draws];
        for (int month = from; month < to; month++) {
            double[] row = months[index(month)];
            for (int draw = 0; draw < draws; draw++) {
                reached[draw] += weights[draw] == 0 ? 1.0 / (to - from) : row[draw] / weights[draw];
                // An offset that differs by path spreads small counts over the year without favouring any month.
                double whole = Math.floor(reached[draw] * counts[draw] + (draw % 16 + 0.5) / 16);
                row[draw] = (month == to - 1 ? counts[draw] : Math.min(counts[draw], whole)) - given[draw];
                given[draw] += row[draw];
            }
        }
    }

    /** Completes a table whose years hold what is still to come: scales the months to match, and adds the past. */
    void complete(double[][] table) {
        Timeline timeline = run.timeline;
        int end = timeline.firstMonth + timeline.months;
        for (int year = timeline.firstYear; periods.firstOf(year) < end; year++) {
            double[] wanted = table[year - timeline.firstYear];
            double[] own = toCome(year);
            int left = periods.firstOf(year + 1) - firstToCome(year);
            for (int month = Math.max(timeline.firstMonth, periods.firstOf(year));
                    month < Math.min(end, periods.firstOf(year + 1));
                    month++) {
                double[] row = table[timeline.monthRow(month)];
                System.arraycopy(months[index(month)], 0, row, 0, draws);
                for (int draw = 0; month >= periods.size() && draw < draws; draw++) {
                    if (wanted[draw] != own[draw]) {
                        row[draw] = own[draw] == 0 ? wanted[draw] / left : row[draw] * (wanted[draw] / own[draw]);
                    }
                }
            }
        }
        if (timeline.isUnderWay()) {
            double[] past = past();
            System.arraycopy(past, 0, table[timeline.pastRow()], 0, draws);
            Arrays.setAll(table[0], draw -> table[0][draw] + past[draw]);
        }
    }

    /**
     * The paths outside a wave keep their order by the year's total, but a chance p of passing the threshold becomes
     * 1 − (1 − p)^multiplier. Each takes the months to come of the path that has its new rank.
     */
    private void changeStarts(int year, double multiplier) {
        double[] totals = total(year);
        boolean[] inWave = inWaveBefore(year);
        int[] ranked = IntStream.range(0, draws)
                .filter(draw -> !inWave[draw])
                .boxed()
                .sorted(Comparator.comparingDouble(draw -> totals[draw]))
                .mapToInt(draw -> draw)
                .toArray();
        int low = (int) Arrays.stream(ranked)
                .filter(draw -> totals[draw] < bar.threshold())
                .count();
        if (low == 0 || low == ranked.length) {
            return;
        }
        double newLow = ranked.length * StrictMath.pow((double) low / ranked.length, multiplier);
        for (int month = index(firstToCome(year)); month < months.length; month++) {
            double[] before = months[month].clone();
            for (int rank = 0; rank < ranked.length; rank++) {
                double place = rank + 0.5;
                double donor = place < newLow
                        ? place / newLow * low
                        : low + (place - newLow) / (ranked.length - newLow) * (ranked.length - low);
                months[month][ranked[rank]] = before[ranked[(int) donor]];
            }
        }
    }

    private int firstToCome(int year) {
        return Math.max(periods.size(), periods.firstOf(year));
    }

    private int index(int month) {
        return month - periods.firstOf(firstYear);
    }

    private double[] sum(int fromMonth, int toMonthExclusive) {
        double[][] sum = {new double[draws]};
        for (int month = fromMonth; month < toMonthExclusive; month++) {
            SeriesDraws.addTo(sum, new double[][] {months[index(month)]});
        }
        return sum[0];
    }
}
