package org.surgecast.survival.regression;

import org.surgecast.survival.curve.DurationQuantile;

/** One subject's cumulative hazard under a fit, with its errors. A reach is in standard errors. */
interface CurveLaw {
    double hazard(double time);

    double hazardError(double time);

    DurationQuantile quantile(double shareEnded, double reach);

    double restrictedMean(double horizon);

    double restrictedMeanError(double horizon);

    /** The limit of H that lies a reach above it, on the log scale. */
    default double hazardLimit(double time, double reach) {
        double hazard = hazard(time);
        return hazard == 0 || hazard == Double.POSITIVE_INFINITY
                ? hazard
                : hazard * StrictMath.exp(reach * hazardError(time) / hazard);
    }
}
