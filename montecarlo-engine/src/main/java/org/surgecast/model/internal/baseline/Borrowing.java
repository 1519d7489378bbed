package org.surgecast.model.internal.baseline;

import java.util.List;
import java.util.function.UnaryOperator;
import org.surgecast.internal.counts.CountLaw;
import org.surgecast.internal.counts.Sizes;

/**
 * Fits a borrowed law to a small panel in the two ways that a few moves can show: how much of a jump is given back in
 * the next year, and how wide the errors are.
 */
final class Borrowing {
    /** In spreads. A larger error counts as this. */
    private static final double LARGE_ERROR = 5;

    /** Against the panel's own errors, the borrowed spreads weigh as much as this many moves. */
    private static final double MOVES_OF_DOUBT = 8;

    /** The precision of the belief that the borrowed law gives back the right share of a jump. */
    private static final double RIDGE = 8;

    private Borrowing() {}

    /** What to do to the law of each year ahead, judged by how the first would have done on these moves. */
    static UnaryOperator<CountLaw> adjustment(CountLaw first, List<Move> moves) {
        List<Move> positive = moves.stream().filter(move -> move.nextCount > 0).toList();
        double reversion = furtherReversion(first, positive);
        double factor = width(reverting(first, reversion), positive);
        return law -> reverting(law, reversion).widened(factor);
    }

    private static double furtherReversion(CountLaw law, List<Move> moves) {
        double pull = 0;
        double precision = RIDGE;
        for (Move move : moves) {
            NextYear next = move.under(law);
            double gap = move.state.gapTo(move.state.recentLevel()) / next.spreadTowards(move.nextCount);
            pull += gap * error(next, move);
            precision += gap * gap;
        }
        return Math.max(0, Math.min(1, pull / precision));
    }

    private static double width(CountLaw law, List<Move> moves) {
        double errors = moves.stream()
                .mapToDouble(move -> Math.abs(error(move.under(law), move)))
                .sum();
        return (MOVES_OF_DOUBT + errors) / (MOVES_OF_DOUBT + moves.size());
    }

    /** In spreads, so that its mean size is 1 over the moves that the law was fitted on. */
    private static double error(NextYear next, Move move) {
        return Math.max(
                -LARGE_ERROR, Math.min(LARGE_ERROR, next.errorOf(move.nextCount) / next.spreadTowards(move.nextCount)));
    }

    private static CountLaw reverting(CountLaw law, double further) {
        double[][] change = law.medianChange.toArray();
        for (int knot = Sizes.KNOT_OF_TEN; knot < Sizes.KNOTS; knot++) {
            change[knot][Predictor.RECENT_GAP] += further;
        }
        return law.withMedianChange(change);
    }
}
