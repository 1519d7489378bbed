package org.surgecast.survival.curve;

import java.util.Arrays;
import org.surgecast.internal.Checks;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.Estimate;
import org.surgecast.survival.HazardCurve;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.TailRule;
import org.surgecast.survival.internal.estimation.Confidence;
import org.surgecast.survival.internal.estimation.IntervalEstimate;

/**
 * The Nelson–Aalen estimate H(t) = Σ d / n over event times up to t, where d is the weight that ends and n the weight
 * at risk.
 *
 * <p>It reads the data as {@link KaplanMeier} does. Its survival is exp(−H), which never reaches 0 and lies well above
 * the Kaplan–Meier curve when many rows end at once: for yearly data, take survival from that curve. Immutable.
 */
public final class NelsonAalen implements SurvivalModel {
    private final LifeTable table;
    private final HazardCurve curve;
    private final double[] variances;
    private final double confidence;

    private NelsonAalen(LifeTable table, HazardCurve curve, double[] variances, double confidence) {
        this.table = table;
        this.curve = curve;
        this.variances = variances;
        this.confidence = confidence;
    }

    /**
     * Fits one curve. Data with several strata are refused: see {@link SurvivalData#byStratum}.
     *
     * @throws org.surgecast.InvalidInputException if the data have several strata
     */
    public static NelsonAalen fit(SurvivalData data) {
        LifeTable table = new LifeTable(data);
        double[] hazards = new double[table.size()];
        double[] variances = new double[table.size()];
        Arrays.setAll(hazards, step -> table.events(step) / table.atRisk(step));
        Arrays.setAll(variances, step -> hazards[step] / table.atRisk(step));
        for (int step = 1; step < hazards.length; step++) {
            hazards[step] += hazards[step - 1];
            variances[step] += variances[step - 1];
        }
        return new NelsonAalen(table, table.curve(hazards), variances, Confidence.DEFAULT);
    }

    /** A copy with this tail rule in place of the default, {@link TailRule#averageHazard}. */
    public NelsonAalen withTail(TailRule rule) {
        return new NelsonAalen(table, curve.withTail(rule), variances, confidence);
    }

    /**
     * A copy whose intervals have this confidence level, above 0 and below 1, in place of 0.95.
     *
     * @throws org.surgecast.InvalidInputException unless {@code confidence} is above 0 and below 1
     */
    public NelsonAalen withConfidence(double confidence) {
        return new NelsonAalen(table, curve, variances, Confidence.checked(confidence));
    }

    /** The confidence level of the intervals. */
    public double confidence() {
        return confidence;
    }

    /** H(t). */
    public double cumulativeHazard(double time) {
        return curve.cumulativeHazard(time);
    }

    /** H(t). The covariates are ignored. */
    @Override
    public double cumulativeHazard(double time, Covariates x) {
        return cumulativeHazard(time);
    }

    @Override
    public boolean isExtrapolated(double time, Covariates x) {
        return curve.isExtrapolated(time);
    }

    /**
     * H(t) with Aalen's error s = √(Σ d / n²), which errs on the large side under heavy ties, and the pointwise band
     * H exp(±z s / H). Before the first event, the band is that of {@link KaplanMeier#survivalEstimate} at S = 1.
     * A time after follow-up is refused.
     */
    public Estimate hazardEstimate(double time) {
        int step = table.stepAt(time);
        table.requireWithinFollowUp(time);
        if (step < 0) {
            return new IntervalEstimate(0, 0, 0, table.hazardLimitWithoutEvents(time, confidence));
        }
        double hazard = cumulativeHazard(time);
        double error = Math.sqrt(variances[step]);
        double factor = StrictMath.exp(Confidence.normalReach(confidence) * error / hazard);
        return new IntervalEstimate(hazard, error, hazard / factor, hazard * factor);
    }

    /** The weight at risk and the weight that ends, at each event time. */
    public LifeTable table() {
        return table;
    }

    /** The curve with its tail rule. */
    public HazardCurve curve() {
        return curve;
    }

    @Override
    public String toString() {
        return "NelsonAalen[H(" + Checks.show(table.lastTime()) + ") = " + cumulativeHazard(table.lastTime()) + "]";
    }
}
