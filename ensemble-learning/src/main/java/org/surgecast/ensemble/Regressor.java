package org.surgecast.ensemble;

/** A way to learn a number from features. Implementations are immutable, and equal inputs give equal fits. */
@FunctionalInterface
public interface Regressor {
    /**
     * Learns from one finite target for each row. Whatever it imputes or scales by comes from these rows alone.
     *
     * @throws org.surgecast.InvalidInputException unless there is one finite target for each row
     */
    FittedRegressor fit(Features features, double[] target);
}
