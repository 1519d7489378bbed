package org.surgecast.benchmarks;

import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** Measures how far apart two sides' answers are. */
@FunctionalInterface
interface Agreement {
    /** A distance, and the most that it may be. */
    record Gap(String measure, double found, double allowed) {
        boolean isAllowed() {
            return found <= allowed;
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%s %.3g, at most %.3g", measure, found, allowed);
        }
    }

    Gap between(double[] ours, double[] theirs);

    /** Number by number. */
    static Agreement within(String measure, double allowed) {
        return (ours, theirs) -> {
            checkLength(theirs, ours.length);
            double largest = 0;
            for (int i = 0; i < ours.length; i++) {
                largest = Math.max(largest, Math.abs(ours[i] - theirs[i]));
            }
            return new Gap(measure, largest, allowed);
        };
    }

    /** For models that differ, whose forecasts can only be alike. */
    static Agreement correlated(String numbers, double allowed) {
        return (ours, theirs) -> {
            checkLength(theirs, ours.length);
            return new Gap(
                    "1 - correlation of " + numbers, 1 - new PearsonsCorrelation().correlation(ours, theirs), allowed);
        };
    }

    static double meanSquare(double[] ours, double[] theirs) {
        checkLength(theirs, ours.length);
        return IntStream.range(0, ours.length)
                        .mapToDouble(i -> (ours[i] - theirs[i]) * (ours[i] - theirs[i]))
                        .sum()
                / ours.length;
    }

    static void checkLength(double[] answer, int expected) {
        if (answer.length != expected || expected == 0) {
            throw new RowException("an answer has " + answer.length + " numbers, where " + expected + " are expected");
        }
    }
}
