package org.surgecast.model.internal.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.surgecast.internal.counts.CountLaw;
import org.surgecast.internal.counts.CountLawFit;
import org.surgecast.internal.counts.SharedShocksFit;
import org.surgecast.internal.counts.Sizes;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/** One observed move of a series from a known year to the next: a row of the training data. */
final class Move {
    final SeriesKey key;
    /** Counted from the panel's first. */
    final int year;

    final SeriesState state;
    final double position;
    final double nextCount;
    final double change;
    private final double[][] signalsByYear;

    private Move(SeriesKey key, int year, SeriesState before, double nextCount, double[][] signalsByYear) {
        this.key = key;
        this.year = year;
        this.state = before.duplicate();
        this.position = Sizes.position(before.level());
        this.nextCount = nextCount;
        this.change = SeriesState.levelOf(nextCount) - before.level();
        this.signalsByYear = signalsByYear;
    }

    /**
     * All moves from each series' first arrival on. The zeros before it are left out: a series is in the panel because
     * they ended, so they would overstate how often empty years are followed by arrivals.
     */
    static List<Move> in(ArrivalsPanel panel, PanelSignals signals) {
        List<Move> moves = new ArrayList<>();
        for (ArrivalsSeries series : panel.series()) {
            double[] counts = series.toArray();
            double[][] byYear = signals.byYear(series);
            SeriesState state = new SeriesState();
            boolean begun = false;
            for (int year = 0; year < counts.length - 1; year++) {
                if (Double.isNaN(counts[year])) {
                    continue;
                }
                state.observe(counts[year]);
                begun |= counts[year] > 0;
                // The first year has no past to make predictors from.
                if (begun && year > 0 && !Double.isNaN(counts[year + 1])) {
                    moves.add(new Move(series.key(), year, state, counts[year + 1], byYear));
                }
            }
        }
        return moves;
    }

    /** For each year that has moves, the change in the level of their sum. */
    static double[] yearlyGrowth(List<Move> moves) {
        Map<Integer, double[]> beforeAndAfter = new TreeMap<>();
        for (Move move : moves) {
            double[] sums = beforeAndAfter.computeIfAbsent(move.year, year -> new double[2]);
            sums[0] += move.state.count();
            sums[1] += move.nextCount;
        }
        return beforeAndAfter.values().stream()
                .mapToDouble(sums -> SeriesState.levelOf(sums[1]) - SeriesState.levelOf(sums[0]))
                .toArray();
    }

    /** The signals of {@code lag} years before this move, as a forecast made then would have had them. */
    double[] signals(int lag) {
        return signalsByYear[Math.max(0, year - lag)];
    }

    /** As the fit of a law with signals of that age sees it. */
    CountLawFit.Row asRow(int lag) {
        return new CountLawFit.Row(position, Predictor.values(state, signals(lag)), change, nextCount == 0);
    }

    /** What a law expected of this move. */
    NextYear under(CountLaw law) {
        return new YearLaw(law, signals(0), 0, 0, Double.MAX_VALUE).from(state);
    }

    SharedShocksFit.Surprise surprise(CountLaw law) {
        NextYear next = under(law);
        double count = Math.rint(nextCount);
        return new SharedShocksFit.Surprise(
                year,
                key.origin(),
                key.destination(),
                state.count(),
                SharedShocksFit.score(next.chanceBelow(count), next.chanceBelow(count + 1)));
    }
}
