package org.surgecast.survival.curve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.Estimate;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.estimation.Confidence;
import org.surgecast.survival.internal.estimation.IntervalEstimate;
import org.surgecast.survival.internal.input.RowChecks;
import org.surgecast.survival.internal.input.Terms;

/**
 * Spells that can end in several ways, as a wave may fade or be shut by policy.
 *
 * <pre>{@code
 * CompetingRisks risks = CompetingRisks.of(data, causes);
 * Estimate shutWithinFive = risks.incidence("policy", 5);
 * Map<String, CoxFit> fits = risks.fitEach(CoxRegression.fitter()::fit);
 * }</pre>
 *
 * <p>One minus a Kaplan–Meier curve that censors the other causes overstates a cause's chance. The Aalen–Johansen
 * estimate here does not. It takes late entry and weights as that curve does. Immutable.
 *
 * @since 0.2.0
 */
public final class CompetingRisks {
    private final SurvivalData data;
    private final SortedMap<String, SurvivalData> byCause;
    private final double confidence;

    /** Of all causes under the empty name, and of each. They are made on first use, as strata have none. */
    private final Map<String, LifeTable> tables = new ConcurrentHashMap<>();

    private CompetingRisks(SurvivalData data, SortedMap<String, SurvivalData> byCause, double confidence) {
        this.data = data;
        this.byCause = byCause;
        this.confidence = confidence;
    }

    /**
     * Names the cause of each row that ends in an event. Those of censored rows are not read.
     *
     * @throws InvalidInputException if there is not a cause for each row, or an event's is blank
     */
    public static CompetingRisks of(SurvivalData data, String[] causes) {
        RowChecks.length("cause", causes.length, data.size());
        Map<String, boolean[]> events = new TreeMap<>();
        for (int row = 0; row < causes.length; row++) {
            if (data.event(row)) {
                events.computeIfAbsent(
                                Checks.notBlank(
                                        RowChecks.place("cause", row), Objects.requireNonNullElse(causes[row], "")),
                                cause -> new boolean[causes.length])[row] = true;
            }
        }
        SortedMap<String, SurvivalData> byCause = new TreeMap<>();
        events.forEach((cause, own) -> byCause.put(cause, data.withEvents(own)));
        return new CompetingRisks(data, byCause, Confidence.DEFAULT);
    }

    /**
     * A copy whose intervals have this confidence level, above 0 and below 1, in place of 0.95.
     *
     * @throws InvalidInputException unless {@code level} is above 0 and below 1
     */
    public CompetingRisks withConfidence(double level) {
        return new CompetingRisks(data, byCause, Confidence.checked(level));
    }

    /** In alphabetical order. */
    public List<String> causes() {
        return List.copyOf(byCause.keySet());
    }

    /** The data with only this cause's events, and the others censored, for a fit of its hazard. */
    public SurvivalData dataFor(String cause) {
        SurvivalData own = byCause.get(cause);
        if (own == null) {
            throw Terms.unknownLevel("cause", cause, byCause.keySet());
        }
        return own;
    }

    /**
     * A fit of each cause's hazard, in alphabetical order. Their effects are on that hazard, not on the cause's chance.
     */
    public <F> Map<String, F> fitEach(Function<SurvivalData, F> fitter) {
        Map<String, F> fits = new LinkedHashMap<>();
        byCause.forEach((cause, own) -> fits.put(cause, fitter.apply(own)));
        return Collections.unmodifiableMap(fits);
    }

    /** Those at risk and the events of all causes together. Data with several strata are refused. */
    public LifeTable table() {
        return tables.computeIfAbsent("", all -> new LifeTable(data));
    }

    /**
     * The chance of having ended by this cause at or before a time: F(t) = Σ S(t−) d / n, where d is the cause's
     * events. The error is Greenwood's kind, by the delta method, and the band is log-log in 1 − F. Where F is 0 or 1,
     * so is the band.
     *
     * @throws InvalidInputException if the cause is unknown, or the time is after follow-up while spells still run
     */
    public Estimate incidence(String cause, double time) {
        SurvivalData ofCause = dataFor(cause);
        LifeTable all = table();
        LifeTable own = tables.computeIfAbsent(cause, name -> new LifeTable(ofCause));
        int steps = all.stepAt(time) + 1;
        double[] before = new double[steps];
        double[] ended = new double[steps];
        double[] reached = new double[steps];
        double survival = 1;
        double value = 0;
        for (int step = 0; step < steps; step++) {
            int ownStep = own.stepAt(all.time(step));
            ended[step] = ownStep >= 0 && own.time(ownStep) == all.time(step) ? own.events(ownStep) : 0;
            before[step] = survival;
            value += survival * ended[step] / all.atRisk(step);
            reached[step] = value;
            survival *= 1 - all.events(step) / all.atRisk(step);
        }
        if (survival > 0) {
            all.requireWithinFollowUp(time);
        }
        double variance = 0;
        for (int step = 0; step < steps; step++) {
            double atRisk = all.atRisk(step);
            double later = value - reached[step];
            double share = ended[step] / atRisk;
            variance += (later == 0 ? 0 : later * later * all.events(step) / (atRisk - all.events(step)) / atRisk)
                    + before[step] * share * (before[step] * (1 - share) - 2 * later) / atRisk;
        }
        return estimate(Math.min(1, value), Math.sqrt(Math.max(0, variance)));
    }

    private Estimate estimate(double value, double error) {
        if (value == 0 || value == 1) {
            return new IntervalEstimate(value, error, value, value);
        }
        double hazard = -StrictMath.log1p(-value);
        double factor = StrictMath.exp(Confidence.normalReach(confidence) * error / (1 - value) / hazard);
        return new IntervalEstimate(
                value, error, -StrictMath.expm1(-hazard / factor), -StrictMath.expm1(-hazard * factor));
    }

    @Override
    public String toString() {
        return "CompetingRisks" + causes();
    }
}
