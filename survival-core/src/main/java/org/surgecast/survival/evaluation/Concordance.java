package org.surgecast.survival.evaluation;

import java.util.Locale;
import java.util.OptionalDouble;
import org.surgecast.internal.Checks;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.estimation.RiskSets;
import org.surgecast.survival.internal.input.RowChecks;
import org.surgecast.survival.internal.math.Ranks;

/**
 * How well risks order durations: of the pairs whose order is known, how many have the higher risk end first.
 *
 * <p>A pair is a row that ends and another of its stratum that is at risk then and does not end then; a row censored at
 * that time counts as lasting longer. A pair weighs the product of its rows' weights. This is R's
 * {@code concordance(..., reverse = TRUE)}. Immutable.
 */
public final class Concordance {
    private final double concordant;
    private final double discordant;
    private final double tied;

    Concordance(double concordant, double discordant, double tied) {
        this.concordant = concordant;
        this.discordant = discordant;
        this.tied = tied;
    }

    /** Counts Harrell's pairs in O(n log n), from a finite risk for each row: the higher, the earlier its end. */
    public static Concordance harrell(SurvivalData data, double[] riskOfEarlyEnd) {
        double[] risks = RowChecks.finite("risk", riskOfEarlyEnd, data.size());
        double[] distinct = Ranks.distinct(risks.clone(), 0);
        int[] ranks = Ranks.among(distinct, risks);
        RiskSets sets = new RiskSets(data);
        Tally atRisk = new Tally(data, ranks, distinct.length);
        double concordant = 0;
        double discordant = 0;
        double tied = 0;
        for (int slot = sets.slots() - 1; slot >= 0; slot--) {
            for (int position = sets.exitStart(slot); position < sets.eventStart(slot); position++) {
                atRisk.add(sets.row(position), 1);
            }
            for (int position = sets.eventStart(slot); position < sets.exitStart(slot + 1); position++) {
                int row = sets.row(position);
                if (atRisk.count > 0) { // Rows that have left may leave rounding behind, which must not count as pairs.
                    double below = atRisk.weightBelow(ranks[row]);
                    double notAbove = atRisk.weightBelow(ranks[row] + 1);
                    concordant += data.weight(row) * Math.max(0, below);
                    tied += data.weight(row) * Math.max(0, notAbove - below);
                    discordant += data.weight(row) * Math.max(0, atRisk.weightBelow(distinct.length) - notAbove);
                }
            }
            for (int position = sets.eventStart(slot); position < sets.exitStart(slot + 1); position++) {
                atRisk.add(sets.row(position), 1);
            }
            for (int index = sets.entryStart(slot); index < sets.entryStart(slot + 1); index++) {
                atRisk.add(sets.row(sets.entrant(index)), -1);
            }
        }
        return new Concordance(concordant, discordant, tied);
    }

    /**
     * Counts the same pairs for any model, even one whose curves cross. When a row ends at t, each of a pair is ranked
     * by its predicted chance of ending by t, given that it reached the later of their two entries.
     *
     * <p>Without late entry this is Antolini's index; on yearly rows it compares each year's chances of ending. Rows
     * over whose common stretch the model has no hazard are tied. The model is read about twice for each row at risk at
     * each event time: that is linear for yearly rows, and quadratic where all times differ.
     */
    public static Concordance timeDependent(Predictions predictions) {
        return TimeDependentPairs.count(predictions);
    }

    /** C = (concordant + tied / 2) / pairs: 1 is perfect and 0.5 is chance. Empty if there are no pairs. */
    public OptionalDouble index() {
        return pairs() == 0 ? OptionalDouble.empty() : OptionalDouble.of((concordant + tied / 2) / pairs());
    }

    /** The weight of pairs in which the higher risk ended first. */
    public double concordant() {
        return concordant;
    }

    /** The weight of pairs in which the lower risk ended first. */
    public double discordant() {
        return discordant;
    }

    /** The weight of pairs with equal risks. */
    public double tied() {
        return tied;
    }

    /** The weight of all pairs. */
    public double pairs() {
        return concordant + discordant + tied;
    }

    @Override
    public String toString() {
        return pairs() == 0
                ? "no concordance, as there are no pairs"
                : String.format(
                        Locale.ROOT, "concordance %.4f over %s pairs", index().orElseThrow(), Checks.show(pairs()));
    }

    /** The weight at risk by rank of risk, in a Fenwick tree. */
    private static final class Tally {
        private final SurvivalData data;
        private final int[] ranks;
        private final double[] tree;
        private int count;

        Tally(SurvivalData data, int[] ranks, int distinct) {
            this.data = data;
            this.ranks = ranks;
            tree = new double[distinct + 1];
        }

        void add(int row, int sign) {
            count += sign;
            double weight = sign * data.weight(row);
            for (int node = ranks[row] + 1; node < tree.length; node += node & -node) {
                tree[node] += weight;
            }
        }

        double weightBelow(int rank) {
            double sum = 0;
            for (int node = rank; node > 0; node -= node & -node) {
                sum += tree[node];
            }
            return sum;
        }
    }
}
