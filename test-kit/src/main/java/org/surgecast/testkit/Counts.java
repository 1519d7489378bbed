package org.surgecast.testkit;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;

/** The parts of a generated count: a usual level, and the multiple of it that one year has. */
final class Counts {
    private static final int LEVELS_PER_DECADE = 5;

    private Counts() {}

    /** Whole numbers from 1 to about the maximum, as often in one decade as in another. */
    static Arbitrary<Double> levels(double max) {
        return Arbitraries.integers()
                .between(0, (int) (LEVELS_PER_DECADE * StrictMath.log10(max)))
                .withDistribution(RandomDistribution.uniform())
                .map(step -> Math.rint(StrictMath.pow(10, (double) step / LEVELS_PER_DECADE)));
    }

    /** A year of a series, or NaN for unknown. 1.5 lies exactly on the default threshold. */
    static Arbitrary<Double> multiples(boolean withUnknown) {
        return Arbitraries.frequency(
                Tuple.of(4, 1.0),
                Tuple.of(2, 0.0),
                Tuple.of(2, 2.0),
                Tuple.of(2, 3.0),
                Tuple.of(1, 1.5),
                Tuple.of(1, 0.5),
                Tuple.of(2, 0.9),
                Tuple.of(2, 1.1),
                Tuple.of(2, 6.0),
                Tuple.of(1, 40.0),
                Tuple.of(withUnknown ? 2 : 0, Double.NaN));
    }

    /** A year that starts or ends a wave. */
    static Arbitrary<Double> highMultiples() {
        return Arbitraries.of(2.0, 1.5, 3.0, 4.0, 6.0, 12.0, 40.0);
    }

    /** A year within a wave: mostly high, and now and then a gap or unknown. */
    static Arbitrary<Double> waveMultiples() {
        return Arbitraries.frequencyOf(Tuple.of(2, highMultiples()), Tuple.of(1, multiples(true)));
    }

    /** True one time in so many. It shrinks to false. */
    static Arbitrary<Boolean> oneIn(int times) {
        return Arbitraries.frequency(Tuple.of(times - 1, false), Tuple.of(1, true));
    }
}
