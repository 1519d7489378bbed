package org.surgecast.testkit;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;
import org.surgecast.InvalidInputException;

/** How many of something a generator makes, both ends included. */
record Size(int min, int max) {
    static Size of(String what, int min, int max, int limit) {
        if (min < 1 || max < min || max > limit) {
            throw new InvalidInputException("the number of " + what + " must be a range within 1 to " + limit
                    + ", but is " + min + " to " + max);
        }
        return new Size(min, max);
    }

    /** Lists of each size equally often. jqwik's own habit is short ones, in which few waves fit. */
    <T> Arbitrary<List<T>> listsOf(Arbitrary<T> elements) {
        return elements.list().ofMinSize(min).ofMaxSize(max).withSizeDistribution(RandomDistribution.uniform());
    }
}
