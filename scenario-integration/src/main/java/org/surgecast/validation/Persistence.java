package org.surgecast.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** "The last count again", spread by the past changes in log(1 + count) of all series of a like size. */
final class Persistence {
    private final List<PastErrors> byStepsAhead;

    Persistence(List<double[]> histories, int horizon) {
        byStepsAhead = IntStream.rangeClosed(1, horizon)
                .mapToObj(ahead -> errors(histories, ahead))
                .toList();
    }

    Predictive of(double[] history) {
        double last = lastKnown(history);
        return new Predictive(
                ahead -> last, (ahead, level) -> byStepsAhead.get(ahead - 1).quantile(last, level));
    }

    static double lastKnown(double[] history) {
        return Arrays.stream(history).reduce(0, (before, count) -> Double.isNaN(count) ? before : count);
    }

    private static PastErrors errors(List<double[]> histories, int ahead) {
        return new PastErrors(past -> {
            for (double[] counts : histories) {
                boolean begun = false;
                for (int time = 0; time + ahead < counts.length; time++) {
                    begun |= counts[time] > 0;
                    if (begun) {
                        past.add(counts[time], counts[time + ahead]);
                    }
                }
            }
        });
    }
}
