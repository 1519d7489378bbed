package org.surgecast.validation;

import java.util.List;
import java.util.stream.IntStream;

/** "What has arrived this year, and the rest at the same pace", spread by that rule's past errors. */
final class SamePace {
    private static final int RANKS = 100;

    private final int done;
    private final int back;
    private final int left;
    private final PastErrors errors;

    /** When no period of the year is done, the pace is that of the year before. */
    SamePace(List<double[]> histories, int done, int perYear) {
        this.done = done;
        this.back = done == 0 ? perYear : done;
        this.left = perYear - done;
        this.errors = new PastErrors(past -> {
            for (double[] counts : histories) {
                boolean begun = false;
                for (int known = 1; known + left <= counts.length; known++) {
                    begun |= counts[known - 1] > 0;
                    if (begun && known >= back) {
                        past.add(rest(counts, known), sum(counts, known, known + left));
                    }
                }
            }
        });
    }

    /** NaN if a month that sets the pace is unknown. */
    double rest(double[] history) {
        return rest(history, history.length);
    }

    Predictive of(double[] history) {
        double arrived = sum(history, history.length - done, history.length);
        double rest = rest(history);
        return new Predictive(ahead -> arrived + rest, (ahead, level) -> arrived + errors.quantile(rest, level));
    }

    double chanceOfReaching(double[] history, double total) {
        Predictive year = of(history);
        return (double) IntStream.range(0, RANKS)
                        .filter(rank -> Math.rint(year.quantile(1, (rank + 0.5) / RANKS)) >= total)
                        .count()
                / RANKS;
    }

    private double rest(double[] counts, int known) {
        return sum(counts, known - back, known) * left / back;
    }

    private static double sum(double[] counts, int from, int toExclusive) {
        double sum = 0;
        for (int i = from; i < toExclusive; i++) {
            sum += counts[i];
        }
        return sum;
    }
}
