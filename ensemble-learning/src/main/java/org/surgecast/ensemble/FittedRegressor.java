package org.surgecast.ensemble;

/** What a {@link Regressor} learnt. Implementations are immutable and thread-safe. */
@FunctionalInterface
public interface FittedRegressor {
    /** One finite prediction for each row, from that row alone. Columns are found by name, and others are ignored. */
    double[] predict(Features features);
}
