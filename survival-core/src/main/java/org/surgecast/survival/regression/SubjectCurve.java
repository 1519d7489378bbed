package org.surgecast.survival.regression;

import org.surgecast.internal.Checks;
import org.surgecast.survival.Estimate;
import org.surgecast.survival.curve.DurationQuantile;
import org.surgecast.survival.internal.estimation.Confidence;
import org.surgecast.survival.internal.estimation.IntervalEstimate;

/**
 * One subject's predicted curve S = exp(−H), with errors by the delta method from all the fit's parameters.
 *
 * <p>A Cox or grouped-time curve is a step function, and refuses a time after its follow-up; the fit's model has a rule
 * for the tail. Intervals are pointwise, at 95% unless {@link #withConfidence} is used. Immutable.
 *
 * @since 0.2.0
 */
public sealed class SubjectCurve permits CoxCurve {
    private final CurveLaw law;
    private final double confidence;

    SubjectCurve(CurveLaw law, double confidence) {
        this.law = law;
        this.confidence = confidence;
    }

    /**
     * A copy whose intervals have this confidence level, above 0 and below 1, in place of 0.95.
     *
     * @throws org.surgecast.InvalidInputException unless {@code level} is above 0 and below 1
     */
    public SubjectCurve withConfidence(double level) {
        return new SubjectCurve(law, Confidence.checked(level));
    }

    /** The confidence level of the intervals. */
    public double confidence() {
        return confidence;
    }

    /** H(t). */
    public double cumulativeHazard(double time) {
        return law.hazard(Checks.notNegative("time", time));
    }

    /** S(t) = P(D &gt; t). */
    public double survival(double time) {
        return StrictMath.exp(-cumulativeHazard(time));
    }

    /** H(t) with its standard error s and the pointwise band H exp(±z s / H). Before any hazard both ends are 0. */
    public Estimate hazardEstimate(double time) {
        return new IntervalEstimate(
                cumulativeHazard(time),
                law.hazardError(time),
                law.hazardLimit(time, -reach()),
                law.hazardLimit(time, reach()));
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

    /**
     * The time by which this share of such spells has ended. For a step function it is the first step that gets there,
     * and its limits are those at which the edges of the band do. For a parametric curve the interval is normal in log
     * time.
     */
    public DurationQuantile quantile(double shareEnded) {
        return law.quantile(Checks.level("the quantile's level", shareEnded), reach());
    }

    /** E[min(D, horizon)], the area under S. Its interval is normal, cut to lie from 0 to the horizon. */
    public Estimate restrictedMean(double horizon) {
        double error = law.restrictedMeanError(Checks.positive("the horizon", horizon));
        double mean = law.restrictedMean(horizon);
        return new IntervalEstimate(
                mean, error, Math.max(0, mean - reach() * error), Math.min(horizon, mean + reach() * error));
    }

    private double reach() {
        return Confidence.normalReach(confidence);
    }
}
