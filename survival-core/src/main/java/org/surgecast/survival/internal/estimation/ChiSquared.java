package org.surgecast.survival.internal.estimation;

import java.util.Locale;
import org.apache.commons.math3.special.Gamma;
import org.surgecast.internal.Checks;
import org.surgecast.survival.ChiSquaredTest;

/** The estimators' {@link ChiSquaredTest}. */
public record ChiSquared(double statistic, double degreesOfFreedom) implements ChiSquaredTest {
    /** A statistic that rounding has taken below 0 is 0. */
    public ChiSquared {
        statistic = Math.max(0, Checks.finite("the test's statistic", statistic));
        Checks.notNegative("the test's degrees of freedom", degreesOfFreedom);
    }

    @Override
    public double pValue() {
        return degreesOfFreedom == 0 ? 1 : Gamma.regularizedGammaQ(degreesOfFreedom / 2, statistic / 2);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "chi-squared %.2f on %s df, p = %.3g",
                statistic,
                Checks.show(Math.rint(100 * degreesOfFreedom) / 100),
                pValue());
    }
}
