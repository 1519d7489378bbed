package org.surgecast.survival;

import java.util.Locale;
import org.apache.commons.math3.special.Gamma;
import org.surgecast.internal.Checks;

/** A statistic that follows a χ² distribution if the null hypothesis holds. Immutable. */
public final class ChiSquaredTest {
    private final double statistic;
    private final double degreesOfFreedom;

    /** A statistic that rounding has taken below 0 is 0. */
    ChiSquaredTest(double statistic, double degreesOfFreedom) {
        this.statistic = Math.max(0, Checks.finite("the test's statistic", statistic));
        this.degreesOfFreedom = Checks.notNegative("the test's degrees of freedom", degreesOfFreedom);
    }

    /** χ², which is 0 or more. */
    public double statistic() {
        return statistic;
    }

    /** The degrees of freedom: a whole number, unless a penalty has shrunk the terms. */
    public double degreesOfFreedom() {
        return degreesOfFreedom;
    }

    /** The chance of a statistic at least this large under the null hypothesis; 1 with no degrees of freedom. */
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
