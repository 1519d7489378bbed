package org.surgecast.ensemble;

import org.surgecast.internal.Checks;

/** What a {@link Regressor} learnt. Implementations are immutable and thread-safe. */
@FunctionalInterface
public interface FittedRegressor {
    /** One finite prediction for each row, from that row alone. Columns are found by name, and others are ignored. */
    double[] predict(Features features);

    /**
     * A copy that predicts on this many threads, which changes no result. One that uses none returns itself.
     *
     * @throws org.surgecast.InvalidInputException if {@code count} is below 1
     */
    default FittedRegressor withThreads(int count) {
        Checks.atLeast("the number of threads", count, 1);
        return this;
    }
}
