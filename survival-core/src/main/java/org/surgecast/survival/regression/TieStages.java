package org.surgecast.survival.regression;

import org.surgecast.survival.internal.estimation.RiskSets;
import org.surgecast.survival.internal.estimation.RiskSweep;

/**
 * Sums over the stages in which a slot's tied rows leave: one stage by Breslow's method, and one a row by Efron's.
 *
 * <p>At each stage the mean of x is m = t (a − f b), where f is the share of the tied rows gone, a and b are the
 * moments of the risk set and of the tied rows over the total, and t is the total over what remains of it.
 */
final class TieStages {
    int count;

    /** The weight of the slot's events, for each stage. */
    double weight;

    double sumT;
    double sumTf;
    double sumTt;
    double sumTtf;
    double sumTtff;

    private final CoxDesign design;
    private final Ties ties;

    TieStages(CoxDesign design, Ties ties) {
        this.design = design;
        this.ties = ties;
    }

    /** Takes the sums for the slot that the sweep has reached. */
    void moveTo(int slot, RiskSweep sweep) {
        RiskSets sets = design.sets;
        count = ties == Ties.EFRON ? sets.events(slot) : 1;
        weight = 0;
        for (int position = sets.eventStart(slot); position < sets.exitStart(slot + 1); position++) {
            weight += design.weights[position];
        }
        weight /= count;
        // In the first stage f = 0 and t = 1.
        sumT = 1;
        sumTf = 0;
        sumTt = 1;
        sumTtf = 0;
        sumTtff = 0;
        for (int stage = 1; stage < count; stage++) {
            double f = (double) stage / count;
            double t = sweep.atRisk.total / remaining(stage, sweep);
            sumT += t;
            sumTf += t * f;
            sumTt += t * t;
            sumTtf += t * t * f;
            sumTtff += t * t * f * f;
        }
    }

    /** The sum of scores still at risk in a stage. */
    double remaining(int stage, RiskSweep sweep) {
        return sweep.atRisk.total - (double) stage / count * sweep.ending.total;
    }
}
