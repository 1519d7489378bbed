package org.surgecast.survival.internal.estimation;

import java.util.Locale;
import org.surgecast.survival.Estimate;

/** The estimators' {@link Estimate}. */
public record IntervalEstimate(double value, double standardError, double lower, double upper) implements Estimate {
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.4g (%.4g to %.4g)", value, lower, upper);
    }
}
