package org.surgecast.validation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * How well one method's stated chances of an event came true in a backtest. Immutable.
 *
 * @since 0.2.0
 */
public final class ChanceCheck {
    /** The cases whose stated chance lay in one tenth of 0 to 1. */
    public static final class Bin {
        private final long cases;
        private final double stated;
        private final double observed;

        private Bin(long cases, double stated, double observed) {
            this.cases = cases;
            this.stated = stated;
            this.observed = observed;
        }

        public long cases() {
            return cases;
        }

        /** Their mean stated chance. */
        public double stated() {
            return stated;
        }

        /** The share of them in which the event happened. */
        public double observed() {
            return observed;
        }
    }

    private final Findings.Event event;
    private final ChanceTally tally;

    ChanceCheck(Findings.Event event, ChanceTally tally) {
        this.event = event;
        this.tally = tally;
    }

    public String method() {
        return event.method();
    }

    /**
     * {@code wave_starts} or {@code wave_ends}, for the warnings of the year under way. For the waves under way,
     * {@code lasts_1_years} and its like for 3, 5 and 10, {@code ends_by_its_median}, {@code halves_by_its_median},
     * {@code people_at_most_their_median} and {@code people_within_their_range}. Later versions may add events.
     */
    public String event() {
        return event.name();
    }

    public ScoreGroup group() {
        return event.group();
    }

    public long cases() {
        return Arrays.stream(tally.cases).sum();
    }

    /** The mean squared error of the chances. Lower is better. */
    public double brierScore() {
        return tally.squaredError / cases();
    }

    /**
     * That of extending the year at its pace so far, with chances from that rule's past errors. Empty where it does not
     * apply.
     */
    public OptionalDouble paceBrierScore() {
        return Double.isNaN(tally.rivalSquaredError)
                ? OptionalDouble.empty()
                : OptionalDouble.of(tally.rivalSquaredError / cases());
    }

    /** Those that have a case, in ascending order. */
    public List<Bin> bins() {
        return IntStream.range(0, ChanceTally.BINS)
                .filter(bin -> tally.cases[bin] > 0)
                .mapToObj(bin -> new Bin(
                        tally.cases[bin],
                        tally.stated[bin] / tally.cases[bin],
                        (double) tally.happened[bin] / tally.cases[bin]))
                .toList();
    }
}
