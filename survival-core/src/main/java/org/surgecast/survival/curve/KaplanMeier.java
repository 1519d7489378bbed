package org.surgecast.survival.curve;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.surgecast.internal.Checks;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.Estimate;
import org.surgecast.survival.HazardCurve;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.TailRule;
import org.surgecast.survival.internal.estimation.Confidence;
import org.surgecast.survival.internal.estimation.IntervalEstimate;
import org.surgecast.survival.internal.math.Ranks;

/**
 * The Kaplan–Meier estimate S(t) = Π (1 − d / n) over event times up to t, where d is the weight that ends and n the
 * weight at risk.
 *
 * <p>It takes late entry and weights from the data, and ignores covariates and offsets. If no row enters at 0, it is
 * the curve of those who reach the earliest entry. Errors take weights as frequencies and spells as independent. After
 * the last observed time its {@link TailRule} applies. Immutable.
 */
public final class KaplanMeier implements SurvivalModel {
    /** A running product that should be one half can miss it by rounding. */
    private static final double ROUNDING = 1e-9;

    private final LifeTable table;
    private final HazardCurve curve;

    /** −log S at each step. */
    private final double[] hazards;

    /** Greenwood's variance of log S at each step. */
    private final double[] variances;

    private final double confidence;

    private KaplanMeier(LifeTable table, HazardCurve curve, double[] hazards, double[] variances, double confidence) {
        this.table = table;
        this.curve = curve;
        this.hazards = hazards;
        this.variances = variances;
        this.confidence = confidence;
    }

    /**
     * Fits one curve. Data with several strata are refused: see {@link SurvivalData#byStratum}.
     *
     * @throws org.surgecast.InvalidInputException if the data have several strata
     */
    public static KaplanMeier fit(SurvivalData data) {
        LifeTable table = new LifeTable(data);
        double[] hazards = new double[table.size()];
        double[] variances = new double[table.size()];
        double hazard = 0;
        double variance = 0;
        for (int step = 0; step < hazards.length; step++) {
            hazard -= StrictMath.log1p(-table.events(step) / table.atRisk(step));
            variance += greenwoodTerm(table, step);
            hazards[step] = hazard;
            variances[step] = variance;
        }
        return new KaplanMeier(table, table.curve(hazards), hazards, variances, Confidence.DEFAULT);
    }

    /** A copy with this tail rule in place of the default, {@link TailRule#averageHazard}. */
    public KaplanMeier withTail(TailRule rule) {
        return new KaplanMeier(table, curve.withTail(rule), hazards, variances, confidence);
    }

    /**
     * A copy whose intervals have this confidence level, above 0 and below 1, in place of 0.95.
     *
     * @throws org.surgecast.InvalidInputException unless {@code confidence} is above 0 and below 1
     */
    public KaplanMeier withConfidence(double confidence) {
        return new KaplanMeier(table, curve, hazards, variances, Confidence.checked(confidence));
    }

    /** The confidence level of the intervals. */
    public double confidence() {
        return confidence;
    }

    /** −log S(t), which is not the {@link NelsonAalen} estimate. The covariates are ignored. */
    @Override
    public double cumulativeHazard(double time, Covariates x) {
        return curve.cumulativeHazard(time);
    }

    @Override
    public boolean isExtrapolated(double time, Covariates x) {
        return curve.isExtrapolated(time);
    }

    /** S(t) = P(D &gt; t). */
    public double survival(double time) {
        return survival(time, Covariates.none());
    }

    /**
     * S(t) with Greenwood's error S √V, where V = Σ d / (n (n − d)), and the pointwise log-log band S^exp(±z √V / log
     * S). A time after follow-up is refused, unless S has reached 0.
     *
     * <p>Where S is 1 or 0 the error is 0 and that band is undefined, so exact binomial limits stand in. With α = 1 −
     * level, the band at S = 1 runs from (α / 2)^(1 / m) to 1, where m is the weight watched from the earliest entry to
     * t. At S = 0 it runs from 0 to 1 − (α / 2)^(1 / n) times the upper limit before, where n is the weight that ended
     * last.
     */
    public Estimate survivalEstimate(double time) {
        int step = stepWithinFollowUp(time);
        if (step < 0) {
            return new IntervalEstimate(1, 0, StrictMath.exp(-table.hazardLimitWithoutEvents(time, confidence)), 1);
        }
        double reach = Confidence.normalReach(confidence);
        double survival = StrictMath.exp(-hazards[step]);
        return new IntervalEstimate(
                survival,
                isSpent(step) ? 0 : survival * Math.sqrt(variances[step]),
                StrictMath.exp(-hazardLimit(step, reach)),
                StrictMath.exp(-hazardLimit(step, -reach)));
    }

    /**
     * The first time at which S is below one half; empty if one half is not reached within follow-up. Where S rests at
     * one half, it is the middle of that stretch, as in R's {@code quantile}.
     */
    public OptionalDouble median() {
        return crossing(step -> hazards[step], 0.5);
    }

    /**
     * The time by which this share of spells has ended, by the rule of {@link #median}. Its limits are the event times
     * at which the two edges of the band first get there, after Brookmeyer and Crowley.
     */
    public DurationQuantile quantile(double shareEnded) {
        Checks.level("the quantile's level", shareEnded);
        double reach = Confidence.normalReach(confidence);
        return new DurationQuantile(
                crossing(step -> hazards[step], shareEnded),
                crossing(step -> hazardLimit(step, reach), shareEnded),
                crossing(step -> hazardLimit(step, -reach), shareEnded));
    }

    /**
     * E[min(D, horizon)], the area under S from 0 to the horizon. Its variance is Σ A² d / (n (n − d)), where A is the
     * area after each step, and its interval is normal, cut to lie from 0 to the horizon. A horizon after follow-up is
     * refused, unless S has reached 0. Up to the first event the error is 0, which understates the doubt.
     */
    public Estimate restrictedMean(double horizon) {
        double area = 0;
        double variance = 0;
        double until = Checks.positive("the horizon", horizon);
        for (int step = stepWithinFollowUp(horizon); step >= 0; step--) {
            area += StrictMath.exp(-hazards[step]) * (until - table.time(step));
            variance += isSpent(step) ? 0 : area * area * greenwoodTerm(table, step);
            until = table.time(step);
        }
        double mean = area + until;
        double margin = Confidence.normalReach(confidence) * Math.sqrt(variance);
        return new IntervalEstimate(
                mean, Math.sqrt(variance), Math.max(0, mean - margin), Math.min(horizon, mean + margin));
    }

    /** The weight at risk and the weight that ends, at each event time. */
    public LifeTable table() {
        return table;
    }

    /** The curve, which can serve as the baseline of a {@link ProportionalHazards} at the covariates' means. */
    public HazardCurve curve() {
        return curve;
    }

    private static double greenwoodTerm(LifeTable table, int step) {
        return table.events(step) / table.atRisk(step) / (table.atRisk(step) - table.events(step));
    }

    private boolean isSpent(int step) {
        return step >= 0 && hazards[step] == Double.POSITIVE_INFINITY;
    }

    private int stepWithinFollowUp(double time) {
        int step = table.stepAt(time);
        if (!isSpent(step)) {
            table.requireWithinFollowUp(time);
        }
        return step;
    }

    /** The limit of −log S that lies this many standard errors above the estimate on the log-log scale. */
    private double hazardLimit(int step, double reach) {
        if (!isSpent(step)) {
            return hazards[step] * StrictMath.exp(reach * Math.sqrt(variances[step]) / hazards[step]);
        }
        if (reach > 0) {
            return Double.POSITIVE_INFINITY;
        }
        int last = Ranks.countAtOrBelow(hazards, 0, hazards.length, Double.MAX_VALUE);
        double mayGoOn = -StrictMath.expm1(-LifeTable.hazardLimitWithoutEventsAmong(table.atRisk(last), confidence));
        return (last == 0 ? 0 : hazardLimit(last - 1, reach)) - StrictMath.log(mayGoOn);
    }

    /** A scan and not a search, because the edge of a band can turn back where few are at risk. */
    private OptionalDouble crossing(IntToDoubleFunction hazardAt, double shareEnded) {
        double target = -StrictMath.log1p(-shareEnded);
        int reaches = 0;
        while (reaches < table.size() && hazardAt.applyAsDouble(reaches) < target * (1 - ROUNDING)) {
            reaches++;
        }
        if (reaches == table.size()) {
            return OptionalDouble.empty();
        }
        boolean rests = hazardAt.applyAsDouble(reaches) <= target * (1 + ROUNDING);
        double next = reaches + 1 < table.size() ? table.time(reaches + 1) : table.lastTime();
        return OptionalDouble.of(rests ? (table.time(reaches) + next) / 2 : table.time(reaches));
    }

    @Override
    public String toString() {
        return "KaplanMeier[median " + DurationQuantile.show(median()) + ", follow-up to "
                + Checks.show(table.lastTime()) + "]";
    }
}
