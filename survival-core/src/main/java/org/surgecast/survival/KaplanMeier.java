package org.surgecast.survival;

import java.util.OptionalDouble;
import org.surgecast.InvalidInputException;

/**
 * The Kaplan–Meier estimate S(t) = Π (1 − d / n) over event times up to t, where d is the weight that ends and n the
 * weight at risk.
 *
 * <p>It takes late entry and weights from the data, and ignores covariates and offsets. After the last observed time
 * its {@link TailRule} applies. Immutable.
 */
public final class KaplanMeier implements SurvivalModel {
    /** A running product that should be one half can miss it by rounding. */
    private static final double ROUNDING = 1e-9;

    private final HazardCurve curve;

    private KaplanMeier(HazardCurve curve) {
        this.curve = curve;
    }

    /** Fits one curve. Data with several strata are refused: fit each with {@link SurvivalData#filter}. */
    public static KaplanMeier fit(SurvivalData data) {
        RiskSets sets = new RiskSets(data);
        int stratum = onlyStratum(data);
        RiskSweep sweep = new RiskSweep(sets, sets.weights(data), new double[0], 0);
        double[] rises = new double[sets.slots()];
        for (int slot = sweep.previous(); slot >= 0; slot = sweep.previous()) {
            double share = sweep.count() == sets.events(slot) ? 1 : sweep.ending.total / sweep.atRisk.total;
            rises[slot] = -StrictMath.log1p(-share);
        }
        return new KaplanMeier(sets.curve(stratum, rises));
    }

    /** A copy with this tail rule in place of the default, {@link TailRule#averageHazard}. */
    public KaplanMeier withTail(TailRule rule) {
        return new KaplanMeier(curve.withTail(rule));
    }

    /** −log S(t), which is not the Nelson–Aalen estimate. The covariates are ignored. */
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
     * The first time at which S is below one half; empty if one half is not reached within follow-up. Where S rests at
     * one half, it is the middle of that stretch, as in R's {@code quantile}.
     */
    public OptionalDouble median() {
        double[] times = curve.times();
        double[] hazards = curve.cumulativeHazards();
        double half = StrictMath.log(2);
        int reaches = Ranks.countAtOrBelow(hazards, 0, hazards.length, half - ROUNDING);
        int leaves = Ranks.countAtOrBelow(hazards, 0, hazards.length, half + ROUNDING);
        return reaches == times.length
                ? OptionalDouble.empty()
                : OptionalDouble.of((times[reaches] + times[Math.min(leaves, times.length - 1)]) / 2);
    }

    /** The curve, which can serve as the baseline of a {@link ProportionalHazards} at the covariates' means. */
    public HazardCurve curve() {
        return curve;
    }

    private static int onlyStratum(SurvivalData data) {
        Column.Labels strata = data.strata();
        if (strata == null) {
            return 0;
        }
        for (int row = 1; row < data.size(); row++) {
            if (strata.code(row) != strata.code(0)) {
                throw new InvalidInputException("a Kaplan-Meier fit is one curve, but the data have several strata of '"
                        + strata.name() + "'; filter the rows of each and fit them apart");
            }
        }
        return strata.code(0);
    }

    @Override
    public String toString() {
        OptionalDouble median = median();
        return "KaplanMeier[median " + (median.isPresent() ? Double.toString(median.getAsDouble()) : "not reached")
                + ", follow-up to " + curve.lastTime() + "]";
    }
}
