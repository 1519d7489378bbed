package org.surgecast.survival;

/** A value read from a curve, with its standard error and a two-sided confidence interval. Immutable. */
public interface Estimate {
    /** The point estimate. */
    double value();

    /** The standard error of the value, on its own scale. */
    double standardError();

    /** The lower confidence limit. */
    double lower();

    /** The upper confidence limit. */
    double upper();
}
