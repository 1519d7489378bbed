package org.surgecast.survival.regression;

import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/**
 * How a fitter is to find its covariance. Only the bootstrap uses the replicates and the seed.
 *
 * @param method null to leave it to the data: robust if they have two or more clusters, and else the model's own
 */
record CovarianceChoice(@Nullable CovarianceMethod method, int replicates, long seed) {
    static final CovarianceChoice BY_DATA = new CovarianceChoice(null, 0, 0);
    static final CovarianceChoice MODEL = new CovarianceChoice(CovarianceMethod.MODEL, 0, 0);
    static final CovarianceChoice ROBUST = new CovarianceChoice(CovarianceMethod.ROBUST, 0, 0);

    static CovarianceChoice bootstrap(int replicates, long seed) {
        return new CovarianceChoice(
                CovarianceMethod.BOOTSTRAP, Checks.atLeast("the number of bootstrap replicates", replicates, 20), seed);
    }

    void refuseBeside(FrailtyVariance frailty) {
        if (frailty.source() != FrailtySource.NONE && method != null && method != CovarianceMethod.MODEL) {
            throw new InvalidInputException(
                    "a frailty already allows for the clusters, so it takes no robust or bootstrap covariance");
        }
    }
}
