package org.surgecast.survival;

import org.surgecast.internal.Checks;

/**
 * The distribution of a duration D given covariates, with S(t) = P(D &gt; t) = exp(−H(t)).
 *
 * <p>One method defines a model: {@code (time, x) -> Math.pow(time / 4, 1.5)} is a Weibull. The methods that take an
 * age count in whole years from 1. A spell that is running at age a has D ≥ a, so they condition on S(a − 1). They
 * throw {@link org.surgecast.InvalidInputException} if that is zero, or if an H they read is negative, NaN or falling.
 *
 * <p>All values are at the point estimate; {@link #uncertainty} says how far that may be off. Implementations must
 * always give the same answer to the same question, and be safe to call from several threads.
 */
@FunctionalInterface
public interface SurvivalModel {
    /** The most years that a spell may outlast its age. The chance of lasting longer is counted at this limit. */
    int MAX_REMAINING_YEARS = 200;

    /** H(t): zero or more and never falling; positive infinity once the spell is sure to have ended. */
    double cumulativeHazard(double time, Covariates x);

    /** S(t) = P(D &gt; t). */
    default double survival(double time, Covariates x) {
        return StrictMath.exp(-RemainingHazard.read(this, Checks.notNegative("time", time), x));
    }

    /** P(D ≥ a + k | D ≥ a) = S(a + k − 1) / S(a − 1): the chance of still running in k = {@code years} years. */
    default double conditionalSurvival(int age, int years, Covariates x) {
        return StrictMath.exp(-RemainingHazard.over(this, age, years, x));
    }

    /** P(D = a | D ≥ a) = 1 − S(a) / S(a − 1): the chance that the spell is not running next year. */
    default double endProbability(int age, Covariates x) {
        return -StrictMath.expm1(-RemainingHazard.over(this, age, 1, x));
    }

    /** E[D − a | D ≥ a] in years, with D − a limited to {@link #MAX_REMAINING_YEARS}. */
    default double expectedRemaining(int age, Covariates x) {
        double expected = 0;
        for (double hazard : RemainingHazard.byYear(this, age, x)) {
            expected += StrictMath.exp(-hazard);
        }
        return expected;
    }

    /**
     * Element k is P(D = a + k | D ≥ a). The elements sum to 1, and stop at the year in which the spell is sure to end
     * or at k = {@link #MAX_REMAINING_YEARS}.
     */
    default double[] remainingMass(int age, Covariates x) {
        double[] hazards = RemainingHazard.byYear(this, age, x);
        double[] mass = new double[hazards.length];
        double before = 0;
        for (int k = 0; k < mass.length; k++) {
            mass[k] = StrictMath.exp(-before) * -StrictMath.expm1(-(hazards[k] - before));
            before = hazards[k];
        }
        return mass;
    }

    /**
     * How the log hazard multiplier of this subject varies about the point estimate. By default it does not. Every
     * subject of a model must have the same number of loadings.
     */
    default HazardUncertainty uncertainty(Covariates x) {
        return HazardUncertainty.none();
    }

    /** Whether H at this time comes from a tail rule rather than from data. By default it does not. */
    default boolean isExtrapolated(double time, Covariates x) {
        return false;
    }
}
