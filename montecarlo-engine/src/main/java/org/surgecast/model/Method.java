package org.surgecast.model;

import org.surgecast.model.internal.method.BaselineOnlyMethod;
import org.surgecast.model.internal.method.ForecastMethod;
import org.surgecast.model.internal.method.LifecycleMethod;
import org.surgecast.model.internal.method.PlainMethod;
import org.surgecast.model.internal.method.YearByYearMethod;

/** How a model is fitted and its paths are simulated. Later versions may add methods. */
public enum Method {
    /**
     * The default. Each path starts from the last count and moves a year at a time, as series of that size have moved.
     * The survival model decides in each year whether a wave ends, the shape model steers it while it lasts, and new
     * waves start when a path crosses the threshold. Series share shocks by origin, by destination and over the panel.
     */
    YEAR_BY_YEAR("default", new YearByYearMethod()),

    /** The same paths, with no say for the survival and shape models. It shows what those two add. */
    BASELINE_ONLY("baseline-only", new BaselineOnlyMethod()),

    /**
     * Each live wave draws a duration, then a curve, and adds it to a fixed baseline, with Poisson noise. A wave of age
     * a is conditioned on D ≥ a, the hazard is fitted on covariates as known at each age, candidates count with their
     * chance of being real, and the waves of one draw share β and their destination's frailty. No new waves start, and
     * its intervals are too narrow for real panels.
     */
    LIFECYCLE("lifecycle", new LifecycleMethod()),

    /**
     * The lifecycle loop as the cohort_projections project published it, to reproduce it: a wave of age a is
     * conditioned on D &gt; a, running waves are censored at their age, the hazard is fitted on final peaks, the curve
     * is a triangle, candidates are ignored, and each wave draws its own β.
     */
    PLAIN("plain", new PlainMethod());

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // A method has no state.
    private final ForecastMethod steps;

    Method(String label, ForecastMethod steps) {
        this.label = label;
        this.steps = steps;
    }

    /** Its name on the command line and in tables: "default", "baseline-only", "lifecycle" or "plain". */
    public String label() {
        return label;
    }

    ForecastMethod steps() {
        return steps;
    }
}
