package org.surgecast.survival.regression;

import java.util.Arrays;
import org.surgecast.survival.internal.estimation.RiskSets;
import org.surgecast.survival.internal.estimation.RiskSweep;

/** For one column x, what residuals and curves need of each slot. m and dΛ are the mean and the hazard of a stage. */
final class SlotMeans {
    /** The average of m over the stages. */
    final double[] mean;

    /** Σ m dΛ. */
    final double[] exposure;

    /** The part of that sum which Efron's method spares the rows that end in the slot. */
    final double[] spared;

    /** Σ dΛ² / w over (Σ dΛ)²: the relative variance of the slot's hazard. It does not depend on x. */
    final double[] relativeVariance;

    /** The risks and the column are by position. */
    SlotMeans(PartialLikelihood point, double[] risks, double[] column) {
        RiskSets sets = point.design().sets;
        mean = new double[sets.slots()];
        exposure = new double[sets.slots()];
        spared = new double[sets.slots()];
        relativeVariance = new double[sets.slots()];
        RiskSweep sweep = new RiskSweep(sets, risks, new double[][] {column});
        TieStages stages = new TieStages(point.design(), point.ties());
        for (int slot = sweep.previous(); slot >= 0; slot = sweep.previous()) {
            stages.moveTo(slot, sweep);
            double a = sweep.atRisk.moment[0] / sweep.atRisk.total;
            double b = sweep.ending.moment[0] / sweep.atRisk.total;
            double hazard = stages.weight / sweep.atRisk.total;
            mean[slot] = (stages.sumT * a - stages.sumTf * b) / stages.count;
            exposure[slot] = hazard * (stages.sumTt * a - stages.sumTtf * b);
            spared[slot] = hazard * (stages.sumTtf * a - stages.sumTtff * b);
            relativeVariance[slot] = stages.sumTt / (stages.weight * stages.sumT * stages.sumT);
        }
    }

    /** For x = 1, whose exposure is the hazard itself. */
    static SlotMeans ofOne(PartialLikelihood point, double[] risks) {
        double[] ones = new double[risks.length];
        Arrays.fill(ones, 1);
        return new SlotMeans(point, risks, ones);
    }
}
