package org.surgecast.survival;

/** A statistic that follows a χ² distribution if the null hypothesis holds. Immutable. */
public interface ChiSquaredTest {
    /** χ², which is 0 or more. */
    double statistic();

    /** The degrees of freedom: a whole number, unless a penalty has shrunk the terms. */
    double degreesOfFreedom();

    /** The chance of a statistic at least this large under the null hypothesis; 1 with no degrees of freedom. */
    double pValue();
}
