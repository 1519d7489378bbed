package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.surgecast.survival.internal.estimation.RiskSets;
import org.surgecast.survival.internal.estimation.RiskSweep;
import org.surgecast.survival.internal.math.Information;
import org.surgecast.survival.internal.math.LogSum;
import org.surgecast.survival.internal.math.NewtonAscent;
import org.surgecast.survival.internal.math.OuterProducts;
import org.surgecast.survival.internal.math.RangeSums;

/**
 * Cox's log partial likelihood and its two derivatives at one β, on the scale of a {@link CoxDesign}.
 *
 * <p>Let r = w exp(β′x + offset), and let Λ be the baseline hazard that a row was exposed to. The score is
 * Σ (w δ − r Λ) x over rows. The information is Σ r Λ x x′ over rows, less Σ w m m′ over events, where m is the
 * risk set's mean of x. In this form each row costs one outer product, however many risk sets it is in.
 *
 * <p>A penalty ½ Σ P β² is part of the objective, the score and the information, but not of the log-likelihood.
 */
final class PartialLikelihood implements NewtonAscent.Point {
    /** Log scores are shifted down to this, which leaves room to sum them and as much room as possible below. */
    private static final double LARGEST_LOG_SCORE = 600;

    private final CoxDesign design;
    private final RiskSets sets;
    private final double[] beta;
    private final Ties ties;
    private final double[] penalty;
    private final IntToDoubleFunction powerOfSlot;
    private final double[] score;
    private final double[] hazards;
    private final double[] shifts;

    /** What {@link ScoreGaps} took off each position's log score, and off each slot's; empty unless it was needed. */
    private double[] lostByPosition = {};

    private double[] lostBySlot = {};
    private final double logLikelihood;
    private final Information information;

    PartialLikelihood(CoxDesign design, Ties ties, double[] penalty, double[] beta) {
        this(design, ties, penalty, beta, slot -> 1);
    }

    private PartialLikelihood(
            CoxDesign design, Ties ties, double[] penalty, double[] beta, IntToDoubleFunction powerOfSlot) {
        this.design = design;
        this.ties = ties;
        this.penalty = penalty;
        this.beta = beta;
        this.powerOfSlot = powerOfSlot;
        sets = design.sets;
        score = new double[design.size()];
        hazards = new double[sets.slots()];
        shifts = new double[sets.strata()];
        double[] risks = logScores(shifts);
        double numerator = exponentiate(risks);
        double[] spared = new double[sets.slots()];
        OuterProducts means = new OuterProducts(design.size());
        logLikelihood = numerator - sweepEvents(risks, spared, means) + lostToGaps();
        double[][] gross = sweepRows(risks, spared);
        for (int i = 0; i < beta.length; i++) {
            score[i] -= penalty[i] * beta[i];
            gross[i][i] += penalty[i];
        }
        information = new Information(gross, means.lowerTriangle());
    }

    /** The likelihood at β = 0, where any term without information is constant or collinear. */
    static PartialLikelihood start(CoxDesign design, Ties ties, double[] penalty) {
        PartialLikelihood start = new PartialLikelihood(design, ties, penalty, new double[design.size()]);
        design.checkStart(start.logLikelihood, start.information);
        return start;
    }

    /** The maximum, climbed to from here. */
    PartialLikelihood maximise() {
        return NewtonAscent.PARTIAL.maximise(
                this,
                next -> new PartialLikelihood(design, ties, penalty, next),
                design.meanWeight,
                last -> design.separated(last.step()));
    }

    /** The same point with no penalty, and with each slot's factor of the likelihood raised to a power of 0 or more. */
    PartialLikelihood withPowers(IntToDoubleFunction powers) {
        return new PartialLikelihood(design, ties, new double[beta.length], beta, powers);
    }

    CoxDesign design() {
        return design;
    }

    Ties ties() {
        return ties;
    }

    /** P of one parameter. */
    double penalty(int parameter) {
        return penalty[parameter];
    }

    @Override
    public double objective() {
        return penalisedFrom(0);
    }

    /** The log-likelihood less the penalty on this parameter and those after it. */
    double penalisedFrom(int first) {
        double sum = logLikelihood;
        for (int i = first; i < beta.length; i++) {
            sum -= penalty[i] * beta[i] * beta[i] / 2;
        }
        return sum;
    }

    /** r by position, up to a factor for each stratum. */
    double[] risks() {
        double[] risks = logScores(new double[shifts.length]);
        exponentiate(risks);
        return risks;
    }

    @Override
    public double[] parameters() {
        return beta;
    }

    double logLikelihood() {
        return logLikelihood;
    }

    @Override
    public double[] score() {
        return score;
    }

    @Override
    public Information information() {
        return information;
    }

    /** The rises in a stratum's cumulative hazard, for a subject with this log hazard ratio to the centre. */
    double[] hazardRises(int stratum, double logRatio) {
        int from = sets.stratumStart(stratum);
        double multiplier = StrictMath.exp(logRatio - shifts[stratum]);
        double[] rises = new double[sets.stratumStart(stratum + 1) - from];
        for (int i = 0; i < rises.length; i++) {
            boolean narrowed = lostBySlot.length > 0 && lostBySlot[from + i] != 0;
            rises[i] = hazards[from + i]
                    * (narrowed ? StrictMath.exp(logRatio - shifts[stratum] - lostBySlot[from + i]) : multiplier);
        }
        return rises;
    }

    /** Also writes how far each stratum's scores were shifted. */
    private double[] logScores(double[] shifted) {
        double[] logScores = design.offsets.clone();
        int[] groups = design.groups;
        for (int position = 0; groups != null && position < groups.length; position++) {
            logScores[position] += beta[design.width + groups[position]];
        }
        for (int term = 0; term < design.width; term++) {
            if (beta[term] != 0) {
                addMultiple(logScores, beta[term], design.x[term]);
            }
        }
        for (int stratum = 0; stratum < shifted.length; stratum++) {
            int from = sets.exitStart(sets.stratumStart(stratum));
            int to = sets.exitStart(sets.stratumStart(stratum + 1));
            double largest = LARGEST_LOG_SCORE;
            for (int position = from; position < to; position++) {
                largest = Math.abs(logScores[position]) > largest ? Math.abs(logScores[position]) : largest;
            }
            if (largest > LARGEST_LOG_SCORE) {
                lostByPosition = lostByPosition.length == 0 ? new double[logScores.length] : lostByPosition;
                lostBySlot = lostBySlot.length == 0 ? new double[sets.slots()] : lostBySlot;
                ScoreGaps.narrow(logScores, sets, stratum, lostByPosition, lostBySlot);
                largest = Arrays.stream(logScores, from, to).reduce(LARGEST_LOG_SCORE, Math::max);
            }
            shifted[stratum] = largest - LARGEST_LOG_SCORE;
            for (int position = from; largest > LARGEST_LOG_SCORE && position < to; position++) {
                logScores[position] -= shifted[stratum];
            }
        }
        return logScores;
    }

    private double lostToGaps() {
        double sum = 0;
        for (int slot = 0; slot < lostBySlot.length; slot++) {
            for (int position = sets.eventStart(slot); position < sets.exitStart(slot + 1); position++) {
                sum += powerOfSlot.applyAsDouble(slot)
                        * design.weights[position]
                        * (lostByPosition[position] - lostBySlot[slot]);
            }
        }
        return sum;
    }

    private static void addMultiple(double[] sums, double factor, double[] values) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * values[i];
        }
    }

    /** Turns log scores into r in place, and returns their weighted sum over events. */
    private double exponentiate(double[] scores) {
        double sum = 0;
        for (int slot = 0; slot < sets.slots(); slot++) {
            for (int position = sets.eventStart(slot); position < sets.exitStart(slot + 1); position++) {
                sum += powerOfSlot.applyAsDouble(slot) * design.weights[position] * scores[position];
            }
        }
        for (int position = 0; position < scores.length; position++) {
            scores[position] = design.weights[position] * StrictMath.exp(scores[position]);
        }
        return sum;
    }

    /**
     * Finds each slot's hazard, the part of it that Efron's method spares the rows ending there, and Σ w m m′. Returns
     * the weighted sum of log denominators.
     */
    private double sweepEvents(double[] risks, double[] spared, OuterProducts means) {
        RiskSweep sweep = new RiskSweep(sets, risks, design.x, design.groups, design.groupNames.size());
        TieStages stages = new TieStages(design, ties);
        LogSum denominators = new LogSum();
        double[] mean = new double[design.size()];
        for (int slot = sweep.previous(); slot >= 0; slot = sweep.previous()) {
            stages.moveTo(slot, sweep);
            double weight = powerOfSlot.applyAsDouble(slot) * stages.weight;
            for (int stage = 0; stage < stages.count; stage++) {
                denominators.add(weight, stages.remaining(stage, sweep));
            }
            double inverse = 1 / sweep.atRisk.total;
            hazards[slot] = weight * stages.sumT * inverse;
            spared[slot] = weight * stages.sumTf * inverse;
            // Completing the square in f leaves two outer products for any number of stages.
            double meanF = stages.sumTtf / stages.sumTt;
            for (int term = 0; term < mean.length; term++) {
                mean[term] = (sweep.atRisk.moment[term] - meanF * sweep.ending.moment[term]) * inverse;
            }
            means.add(weight * stages.sumTt, mean);
            if (stages.count > 1) {
                for (int term = 0; term < mean.length; term++) {
                    mean[term] = sweep.ending.moment[term] * inverse;
                }
                means.add(weight * (stages.sumTtff - meanF * stages.sumTtf), mean);
            }
        }
        return denominators.sum();
    }

    /** Finds the score, and returns Σ r Λ x x′. The risks are overwritten with r Λ. */
    private double[][] sweepRows(double[] risks, double[] spared) {
        RangeSums exposure = new RangeSums(hazards);
        double[] residuals = new double[risks.length];
        for (int slot = 0; slot < sets.slots(); slot++) {
            double power = powerOfSlot.applyAsDouble(slot);
            int eventStart = sets.eventStart(slot);
            int stop = sets.exitStart(slot + 1);
            for (int position = sets.exitStart(slot); position < stop; position++) {
                boolean ends = position >= eventStart;
                risks[position] *= exposure.sum(sets.firstSlot(position), slot + 1) - (ends ? spared[slot] : 0);
                residuals[position] = (ends ? power * design.weights[position] : 0) - risks[position];
            }
        }
        OuterProducts rows = new OuterProducts(design.width);
        for (int from = 0; from < risks.length; from += OuterProducts.BLOCK) {
            int to = Math.min(risks.length, from + OuterProducts.BLOCK);
            rows.addBlock(risks, design.x, from, to);
            for (int term = 0; term < design.width; term++) {
                score[term] += OuterProducts.dot(residuals, design.x[term], from, to);
            }
        }
        double[][] gross = new double[score.length][score.length];
        System.arraycopy(rows.lowerTriangle(), 0, gross, 0, design.width);
        addGroups(risks, residuals, gross);
        return gross;
    }

    private void addGroups(double[] expected, double[] residuals, double[][] gross) {
        int[] groups = design.groups;
        for (int position = 0; groups != null && position < groups.length; position++) {
            int group = design.width + groups[position];
            score[group] += residuals[position];
            gross[group][group] += expected[position];
            for (int term = 0; term < design.width; term++) {
                gross[group][term] += expected[position] * design.x[term][position];
            }
        }
    }
}
