package org.surgecast.survival.regression;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.surgecast.survival.internal.estimation.RiskSets;

/**
 * Narrows the gaps between log scores that an outlier has torn too far apart for doubles. Across a gap of 60 the lower
 * score is lost in any sum, so a narrower gap changes no risk set's shares. Only its total needs what was taken off.
 */
final class ScoreGaps {
    private static final double WIDEST_GAP = 60;

    private ScoreGaps() {}

    /**
     * Narrows those of one stratum in place, outwards from their median, and writes for each slot what its top score
     * lost.
     */
    static void narrow(double[] logScores, RiskSets sets, int stratum, double[] lostByPosition, double[] lostBySlot) {
        int firstSlot = sets.stratumStart(stratum);
        int endSlot = sets.stratumStart(stratum + 1);
        int[] ascending = IntStream.range(sets.exitStart(firstSlot), sets.exitStart(endSlot))
                .boxed()
                .sorted(Comparator.comparingDouble(position -> logScores[position]))
                .mapToInt(position -> position)
                .toArray();
        double[] lost = new double[ascending.length];
        for (int i = 1; i < lost.length; i++) {
            lost[i] = lost[i - 1] + Math.max(0, logScores[ascending[i]] - logScores[ascending[i - 1]] - WIDEST_GAP);
        }
        for (int i = 0; i < lost.length; i++) {
            lostByPosition[ascending[i]] = lost[i] - lost[lost.length / 2];
            logScores[ascending[i]] -= lostByPosition[ascending[i]];
        }
        // A heap of those at risk, going back in time, gives each slot's top score.
        PriorityQueue<Integer> atRisk =
                new PriorityQueue<>(Comparator.comparingDouble(position -> -logScores[position]));
        for (int slot = endSlot - 1; slot >= firstSlot; slot--) {
            IntStream.range(sets.exitStart(slot), sets.exitStart(slot + 1)).forEach(atRisk::add);
            while (sets.firstSlot(atRisk.element()) > slot) {
                atRisk.remove();
            }
            lostBySlot[slot] = lostByPosition[atRisk.element()];
        }
    }
}
