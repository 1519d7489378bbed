package org.surgecast.survival.regression;

import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.Estimate;
import org.surgecast.survival.internal.estimation.Confidence;
import org.surgecast.survival.internal.estimation.IntervalEstimate;
import org.surgecast.survival.internal.math.Ranks;

/**
 * One subject's predicted curve S = exp(−H), with errors that cover both the baseline and the coefficients.
 *
 * <p>It is a step function on the stratum's follow-up. A later time is an error: {@link CoxFit#model} has a rule for
 * the tail. Intervals are pointwise and log-log, at 95% unless {@link #withConfidence} is used; before the first
 * event both ends are 1. Immutable.
 */
public final class CoxCurve {
    private final double[] times;
    private final double[] hazards;
    private final double[] errors;
    private final double lastTime;
    private final double confidence;

    CoxCurve(double[] times, double[] hazards, double[] errors, double lastTime, double confidence) {
        this.times = times;
        this.hazards = hazards;
        this.errors = errors;
        this.lastTime = lastTime;
        this.confidence = confidence;
    }

    /** A copy whose intervals have this confidence level, above 0 and below 1, in place of 0.95. */
    public CoxCurve withConfidence(double confidence) {
        return new CoxCurve(times, hazards, errors, lastTime, Confidence.checked(confidence));
    }

    /** The confidence level of the intervals. */
    public double confidence() {
        return confidence;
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

    /** S(t) = P(D &gt; t). */
    public double survival(double time) {
        return StrictMath.exp(-cumulativeHazard(time));
    }

    /** H(t) with its standard error s and the pointwise band H exp(±z s / H). */
    public Estimate hazardEstimate(double time) {
        double hazard = cumulativeHazard(time);
        double error = at(errors, time);
        double reach = hazard == 0 ? 0 : Confidence.normalReach(confidence) * error / hazard;
        return new IntervalEstimate(hazard, error, hazard * StrictMath.exp(-reach), hazard * StrictMath.exp(reach));
    }

    /** S(t) with its standard error, and the band of {@link #hazardEstimate} on its scale. */
    public Estimate survivalEstimate(double time) {
        Estimate hazard = hazardEstimate(time);
        double survival = survival(time);
        return new IntervalEstimate(
                survival,
                survival * hazard.standardError(),
                StrictMath.exp(-hazard.upper()),
                StrictMath.exp(-hazard.lower()));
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
