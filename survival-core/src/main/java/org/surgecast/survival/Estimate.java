package org.surgecast.survival;

import java.util.Locale;
import org.apache.commons.math3.special.Erf;
import org.surgecast.internal.Checks;

/** A value read from a curve, with its standard error and a two-sided confidence interval. Immutable. */
public final class Estimate {
    static final double DEFAULT_LEVEL = 0.95;

    private final double value;
    private final double standardError;
    private final double lower;
    private final double upper;

    Estimate(double value, double standardError, double lower, double upper) {
        this.value = value;
        this.standardError = standardError;
        this.lower = lower;
        this.upper = upper;
    }

    /** How many standard errors a normal interval of this level reaches each way. */
    static double normalReach(double level) {
        return Math.sqrt(2) * Erf.erfInv(Checks.level("the confidence level", level));
    }

    /** The point estimate. */
    public double value() {
        return value;
    }

    /** The standard error of the value, on its own scale. */
    public double standardError() {
        return standardError;
    }

    /** The lower confidence limit. */
    public double lower() {
        return lower;
    }

    /** The upper confidence limit. */
    public double upper() {
        return upper;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.4g (%.4g to %.4g)", value, lower, upper);
    }
}
