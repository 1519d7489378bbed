package org.surgecast.survival;

import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/**
 * One subject's predicted curve S = exp(−H), with errors that cover both the baseline and the coefficients.
 *
 * <p>It is a step function on the stratum's follow-up. A later time is an error: {@link CoxFit#model} has a rule for
 * the tail. Intervals are pointwise and log-log, at 95% unless {@link #withLevel} sets another level; before the first
 * event both ends are 1. Immutable.
 */
public final class CoxCurve {
    private final double[] times;
    private final double[] hazards;
    private final double[] errors;
    private final double lastTime;
    private final double level;

    CoxCurve(double[] times, double[] hazards, double[] errors, double lastTime, double level) {
        this.times = times;
        this.hazards = hazards;
        this.errors = errors;
        this.lastTime = lastTime;
        this.level = level;
    }

    /** A copy whose intervals have this confidence level, such as 0.9. */
    public CoxCurve withLevel(double confidence) {
        return new CoxCurve(times, hazards, errors, lastTime, Checks.level("the confidence level", confidence));
    }

    /** The times at which the curve steps, rising. */
    public double[] times() {
        return times.clone();
    }

    /** The end of follow-up. */
    public double lastTime() {
        return lastTime;
    }

    /** H(t). */
    public double cumulativeHazard(double time) {
        return at(hazards, time);
    }

    /** The standard error of H(t). */
    public double cumulativeHazardError(double time) {
        return at(errors, time);
    }

    /** S(t) = P(D &gt; t). */
    public double survival(double time) {
        return StrictMath.exp(-cumulativeHazard(time));
    }

    /** The standard error of S(t). */
    public double standardError(double time) {
        return survival(time) * cumulativeHazardError(time);
    }

    /** The lower end of the interval for S(t). */
    public double lower(double time) {
        return bound(time, 1);
    }

    /** The upper end of the interval for S(t). */
    public double upper(double time) {
        return bound(time, -1);
    }

    private double bound(double time, int sign) {
        double hazard = cumulativeHazard(time);
        double margin = sign * Estimate.normalReach(level) * cumulativeHazardError(time);
        return hazard == 0 ? 1 : StrictMath.exp(-hazard * StrictMath.exp(margin / hazard));
    }

    private double at(double[] values, double time) {
        if (Checks.notNegative("time", time) > lastTime) {
            throw new InvalidInputException("time " + Checks.show(time) + " is after the end of follow-up, "
                    + Checks.show(lastTime) + "; the fit's model() extrapolates");
        }
        int step = Ranks.countAtOrBelow(times, 0, times.length, time);
        return step == 0 ? 0 : values[step - 1];
    }

    @Override
    public String toString() {
        return "CoxCurve[steps=" + times.length + ", lastTime=" + Checks.show(lastTime) + "]";
    }
}
