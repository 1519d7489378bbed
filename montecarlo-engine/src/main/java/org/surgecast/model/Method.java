package org.surgecast.model;

/** How a model is fitted and its paths are simulated. */
public enum Method {
    /**
     * Each live wave draws a duration, then a curve, and adds it to a fixed baseline, with Poisson noise. A wave of age
     * a is conditioned on D ≥ a, the hazard is fitted on covariates as known at each age, candidates count with their
     * chance of being real, and the waves of one draw share β and their destination's frailty. No new waves start.
     */
    CORRECTED,

    /**
     * The same loop as first published, to reproduce it: a wave of age a is conditioned on D &gt; a, running waves are
     * censored at their age, the hazard is fitted on final peaks, the curve is a triangle, candidates are ignored, and
     * each wave draws its own β.
     */
    PLAIN
}
