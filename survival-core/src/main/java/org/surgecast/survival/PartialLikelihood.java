package org.surgecast.survival;

/**
 * Cox's log partial likelihood and its two derivatives at one β, on the scale of a {@link CoxDesign}.
 *
 * <p>Let r = w exp(β′x + offset), and let Λ be the baseline hazard that a row was exposed to. The score is
 * Σ (w δ − r Λ) x over rows. The information is Σ r Λ x x′ over rows, less Σ w m m′ over events, where m is the
 * risk set's mean of x. In this form each row costs one outer product, however many risk sets it is in.
 */
final class PartialLikelihood {
    /** Log scores are shifted down to this, which leaves room to sum them and as much room as possible below. */
    private static final double LARGEST_LOG_SCORE = 600;

    private final CoxDesign design;
    private final RiskSets sets;
    private final double[] beta;
    private final double[] score;
    private final double[] hazards;
    private final double[] shifts;
    private final double logLikelihood;
    private final Information information;

    PartialLikelihood(CoxDesign design, Ties ties, double[] beta) {
        this.design = design;
        this.beta = beta;
        sets = design.sets;
        score = new double[design.width];
        hazards = new double[sets.slots()];
        shifts = new double[sets.strata()];
        double[] risks = logScores();
        double numerator = exponentiate(risks);
        double[] spared = new double[sets.slots()];
        OuterProducts means = new OuterProducts(design.width);
        logLikelihood = numerator - sweepEvents(ties, risks, spared, means);
        information = new Information(sweepRows(risks, spared), means.lowerTriangle());
    }

    double[] beta() {
        return beta;
    }

    double logLikelihood() {
        return logLikelihood;
    }

    double[] score() {
        return score;
    }

    Information information() {
        return information;
    }

    /** The rises in a stratum's cumulative hazard, for a subject with this log hazard ratio to the centre. */
    double[] hazardRises(int stratum, double logRatio) {
        int from = sets.stratumStart(stratum);
        double multiplier = StrictMath.exp(logRatio - shifts[stratum]);
        double[] rises = new double[sets.stratumStart(stratum + 1) - from];
        for (int i = 0; i < rises.length; i++) {
            rises[i] = hazards[from + i] * multiplier;
        }
        return rises;
    }

    private double[] logScores() {
        double[] logScores = design.offsets.clone();
        double[] x = design.x;
        for (int stratum = 0; stratum < shifts.length; stratum++) {
            int from = sets.exitStart(sets.stratumStart(stratum));
            int to = sets.exitStart(sets.stratumStart(stratum + 1));
            double largest = LARGEST_LOG_SCORE;
            for (int position = from; position < to; position++) {
                double sum = logScores[position];
                for (int term = 0; term < beta.length; term++) {
                    sum += beta[term] * x[position * beta.length + term];
                }
                logScores[position] = sum;
                largest = sum > largest ? sum : largest;
            }
            shifts[stratum] = largest - LARGEST_LOG_SCORE;
            for (int position = from; position < to; position++) {
                logScores[position] -= shifts[stratum];
            }
        }
        return logScores;
    }

    /** Turns log scores into r in place, and returns their weighted sum over events. */
    private double exponentiate(double[] scores) {
        double sum = 0;
        for (int slot = 0; slot < sets.slots(); slot++) {
            for (int position = sets.eventStart(slot); position < sets.exitStart(slot + 1); position++) {
                sum += design.weights[position] * scores[position];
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
    private double sweepEvents(Ties ties, double[] risks, double[] spared, OuterProducts means) {
        RiskSweep sweep = new RiskSweep(sets, risks, design.x, design.width);
        LogSum denominators = new LogSum();
        double[] mean = new double[design.width];
        for (int slot = sweep.previous(); slot >= 0; slot = sweep.previous()) {
            int stages = ties == Ties.EFRON ? sets.events(slot) : 1;
            double weight = eventWeight(slot) / stages;
            double total = sweep.atRisk.total;
            // At each stage m = t (a − f b), where f is the share of the tied rows gone, a and b are the moments of
            // the risk set and of the tied rows over the total, and t is the total over what remains of it.
            double sumT = 0;
            double sumTf = 0;
            double sumTt = 0;
            double sumTtf = 0;
            double sumTtff = 0;
            for (int stage = 0; stage < stages; stage++) {
                double f = (double) stage / stages;
                double remaining = total - f * sweep.ending.total;
                double t = total / remaining;
                denominators.add(weight, remaining);
                sumT += t;
                sumTf += t * f;
                sumTt += t * t;
                sumTtf += t * t * f;
                sumTtff += t * t * f * f;
            }
            double inverse = 1 / total;
            hazards[slot] = weight * sumT * inverse;
            spared[slot] = weight * sumTf * inverse;
            // Completing the square in f leaves two outer products for any number of stages.
            double meanF = sumTtf / sumTt;
            for (int term = 0; term < mean.length; term++) {
                mean[term] = (sweep.atRisk.moment[term] - meanF * sweep.ending.moment[term]) * inverse;
            }
            means.add(weight * sumTt, mean, 0);
            if (stages > 1) {
                for (int term = 0; term < mean.length; term++) {
                    mean[term] = sweep.ending.moment[term] * inverse;
                }
                means.add(weight * (sumTtff - meanF * sumTtf), mean, 0);
            }
        }
        return denominators.sum();
    }

    /** Finds the score, and returns Σ r Λ x x′. */
    private double[][] sweepRows(double[] risks, double[] spared) {
        RangeSums exposure = new RangeSums(hazards);
        OuterProducts rows = new OuterProducts(design.width);
        double[] x = design.x;
        for (int slot = 0; slot < sets.slots(); slot++) {
            int eventStart = sets.eventStart(slot);
            int stop = sets.exitStart(slot + 1);
            for (int position = sets.exitStart(slot); position < stop; position++) {
                boolean ends = position >= eventStart;
                double hazard = exposure.sum(sets.firstSlot(position), slot + 1) - (ends ? spared[slot] : 0);
                double expected = risks[position] * hazard;
                double residual = (ends ? design.weights[position] : 0) - expected;
                int start = position * score.length;
                for (int term = 0; term < score.length; term++) {
                    score[term] += residual * x[start + term];
                }
                rows.add(expected, x, start);
            }
        }
        return rows.lowerTriangle();
    }

    private double eventWeight(int slot) {
        double weight = 0;
        for (int position = sets.eventStart(slot); position < sets.exitStart(slot + 1); position++) {
            weight += design.weights[position];
        }
        return weight;
    }
}
