package org.surgecast.survival.regression;

/** Where a fit's frailty standard deviation σ comes from. */
public enum FrailtySource {
    /** The model has no frailty. */
    NONE,
    /** It maximises the Laplace approximation to the marginal likelihood. */
    ESTIMATED,
    /**
     * The data cannot settle it, so a conservative σ stands in: 0.5 unless another was given. That happens when the
     * estimate is smaller, and either there are fewer than five groups or the 95% profile interval holds both 0 and
     * the conservative σ. If the likelihood is still rising at σ = 5, then 5 stands in.
     */
    ASSUMED,
    /** The caller gave it. */
    FIXED
}
