package org.surgecast.survival.internal.estimation;

import org.apache.commons.math3.special.Erf;
import org.surgecast.internal.Checks;

/** The confidence level of two-sided intervals. */
public final class Confidence {
    public static final double DEFAULT = 0.95;

    private Confidence() {}

    public static double checked(double confidence) {
        return Checks.level("the confidence level", confidence);
    }

    /** How many standard errors a normal interval reaches each way. */
    public static double normalReach(double confidence) {
        return Math.sqrt(2) * Erf.erfInv(confidence);
    }
}
