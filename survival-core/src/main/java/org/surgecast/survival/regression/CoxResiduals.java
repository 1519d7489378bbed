package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.surgecast.survival.internal.estimation.RiskSets;
import org.surgecast.survival.internal.math.RangeSums;

/**
 * The residuals of a {@link CoxFit}, as R's {@code residuals.coxph} gives them: not multiplied by the case weights.
 *
 * <p>Arrays are in the order of the data's rows, except Schoenfeld's. A row that is at risk at no event has residuals
 * of 0. Each call takes O(n). Immutable.
 */
public final class CoxResiduals {
    private final PartialLikelihood fit;
    private final CoxDesign design;
    private final RiskSets sets;
    private final double[] risks;

    /** The expected number of events of each position. */
    private final double[] expected;

    CoxResiduals(PartialLikelihood fit) {
        this.fit = fit;
        design = fit.design();
        sets = design.sets;
        risks = fit.risks();
        expected = accumulate(SlotMeans.ofOne(fit, risks));
    }

    /** M = δ − E: the row's events less the number that the fit expects of it. At most 1. */
    public double[] martingale() {
        double[] residuals = new double[design.data.size()];
        for (int position = 0; position < expected.length; position++) {
            residuals[sets.row(position)] = (ends(position) ? 1 : 0) - expected[position];
        }
        return residuals;
    }

    /** sign(M) √(−2 (M + δ log E)): martingale residuals made more nearly symmetric, for finding outliers. */
    public double[] deviance() {
        double[] residuals = new double[design.data.size()];
        for (int position = 0; position < expected.length; position++) {
            double events = expected[position];
            double martingale = (ends(position) ? 1 : 0) - events;
            double half = ends(position) ? -martingale - StrictMath.log(events) : events;
            residuals[sets.row(position)] = Math.copySign(Math.sqrt(2 * Math.max(0, half)), martingale);
        }
        return residuals;
    }

    /** ∫ (x − x̄(t)) dM(t): each row's part of a term's score, where x̄ is the risk set's mean. */
    public double[] score(String term) {
        int index = design.terms.indexOf(term);
        double[] byPosition = standardScore(index);
        double[] residuals = new double[design.data.size()];
        for (int position = 0; position < byPosition.length; position++) {
            residuals[sets.row(position)] = byPosition[position] * design.scales[index];
        }
        return residuals;
    }

    /** x − x̄(t) for each of {@link #eventRows}. A trend in time suggests that the term's effect changes. */
    public double[] schoenfeld(String term) {
        int index = design.terms.indexOf(term);
        double[] column = design.column(index);
        double[] means = new SlotMeans(fit, risks, column).mean;
        return IntStream.range(0, sets.slots())
                .boxed()
                .flatMapToDouble(slot ->
                        events(slot).mapToDouble(position -> (column[position] - means[slot]) * design.scales[index]))
                .toArray();
    }

    /** The rows that end in an event: by stratum, then time, then row. */
    public int[] eventRows() {
        return IntStream.range(0, sets.slots())
                .flatMap(this::events)
                .map(sets::row)
                .toArray();
    }

    /** A term's score residuals by position, on the design's scale. */
    double[] standardScore(int term) {
        double[] column = design.column(term);
        SlotMeans means = new SlotMeans(fit, risks, column);
        double[] residuals = accumulate(means);
        for (int slot = 0; slot < sets.slots(); slot++) {
            for (int position = sets.exitStart(slot); position < sets.exitStart(slot + 1); position++) {
                double observed = position >= sets.eventStart(slot) ? column[position] - means.mean[slot] : 0;
                residuals[position] += observed - expected[position] * column[position];
            }
        }
        return residuals;
    }

    /** exp(η) ∫ m dΛ over each position's time at risk. */
    private double[] accumulate(SlotMeans means) {
        // Range sums stay accurate only for values of one sign.
        RangeSums above = new RangeSums(
                Arrays.stream(means.exposure).map(m -> Math.max(m, 0)).toArray());
        RangeSums below = new RangeSums(
                Arrays.stream(means.exposure).map(m -> Math.max(-m, 0)).toArray());
        double[] sums = new double[risks.length];
        for (int slot = 0; slot < sets.slots(); slot++) {
            for (int position = sets.exitStart(slot); position < sets.exitStart(slot + 1); position++) {
                int first = sets.firstSlot(position);
                double spared = position >= sets.eventStart(slot) ? means.spared[slot] : 0;
                double sum = above.sum(first, slot + 1) - below.sum(first, slot + 1) - spared;
                sums[position] = risks[position] / design.weights[position] * sum;
            }
        }
        return sums;
    }

    private IntStream events(int slot) {
        return IntStream.range(sets.eventStart(slot), sets.exitStart(slot + 1));
    }

    private boolean ends(int position) {
        return design.data.event(sets.row(position));
    }
}
