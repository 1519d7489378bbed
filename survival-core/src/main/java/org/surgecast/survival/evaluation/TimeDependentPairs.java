package org.surgecast.survival.evaluation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.estimation.RiskSets;
import org.surgecast.survival.internal.math.Ranks;

/** Counts the pairs of {@link Concordance#timeDependent}, one event time after another. */
final class TimeDependentPairs {
    private final Predictions predictions;
    private final SurvivalData data;
    private double concordant;
    private double discordant;
    private double tied;

    private TimeDependentPairs(Predictions predictions) {
        this.predictions = predictions;
        data = predictions.data();
    }

    static Concordance count(Predictions predictions) {
        TimeDependentPairs pairs = new TimeDependentPairs(predictions);
        RiskSets sets = new RiskSets(pairs.data);
        int[] atRisk = new int[0];
        for (int slot = sets.slots() - 1; slot >= 0; slot--) {
            int current = slot;
            int[] lasting = IntStream.concat(
                            Arrays.stream(atRisk).filter(position -> sets.firstSlot(position) <= current),
                            IntStream.range(sets.exitStart(slot), sets.eventStart(slot)))
                    .toArray();
            int[] ending = IntStream.range(sets.eventStart(slot), sets.exitStart(slot + 1))
                    .toArray();
            pairs.addRiskSet(pairs.rowsByEntry(sets, ending), pairs.rowsByEntry(sets, lasting), sets.time(slot));
            atRisk = IntStream.concat(Arrays.stream(lasting), Arrays.stream(ending))
                    .toArray();
        }
        return new Concordance(pairs.concordant, pairs.discordant, pairs.tied);
    }

    private int[] rowsByEntry(RiskSets sets, int[] positions) {
        IntStream rows = Arrays.stream(positions).map(sets::row);
        return data.hasEntries()
                ? rows.boxed()
                        .sorted(Comparator.comparingDouble(data::entry))
                        .mapToInt(row -> row)
                        .toArray()
                : rows.toArray();
    }

    /** Takes each entry in turn, with the pairs whose later entry it is. */
    private void addRiskSet(int[] ending, int[] lasting, double time) {
        int ended = 0;
        int lasted = 0;
        while (ended < ending.length || lasted < lasting.length) {
            double entry = Math.min(entryAt(ending, ended), entryAt(lasting, lasted));
            int endedNow = after(ending, ended, entry);
            int lastedNow = after(lasting, lasted, entry);
            if (endedNow > ended && lastedNow > 0) {
                compare(Arrays.copyOfRange(ending, ended, endedNow), Arrays.copyOf(lasting, lastedNow), entry, time);
            }
            if (ended > 0 && lastedNow > lasted) {
                compare(Arrays.copyOf(ending, ended), Arrays.copyOfRange(lasting, lasted, lastedNow), entry, time);
            }
            ended = endedNow;
            lasted = lastedNow;
        }
    }

    private double entryAt(int[] rows, int index) {
        return index < rows.length ? data.entry(rows[index]) : Double.POSITIVE_INFINITY;
    }

    private int after(int[] rows, int from, double entry) {
        int index = from;
        while (entryAt(rows, index) == entry) {
            index++;
        }
        return index;
    }

    /** Pairs every row that ends with every row that lasts, by their hazards over (from, to]. */
    private void compare(int[] ending, int[] lasting, double from, double to) {
        double[] risks = new double[ending.length];
        Arrays.setAll(risks, i -> predictions.hazard(ending[i], from, to));
        double[] distinct = Ranks.distinct(risks.clone(), 0);
        int[] ranks = Ranks.among(distinct, risks);
        double[] weightBelow = new double[distinct.length + 1];
        for (int i = 0; i < ending.length; i++) {
            weightBelow[ranks[i] + 1] += data.weight(ending[i]);
        }
        for (int rank = 0; rank < distinct.length; rank++) {
            weightBelow[rank + 1] += weightBelow[rank];
        }
        for (int row : lasting) {
            double risk = predictions.hazard(row, from, to);
            int notAbove = Ranks.countAtOrBelow(distinct, 0, distinct.length, risk);
            int below = notAbove > 0 && distinct[notAbove - 1] == risk ? notAbove - 1 : notAbove;
            discordant += data.weight(row) * weightBelow[below];
            tied += data.weight(row) * (weightBelow[notAbove] - weightBelow[below]);
            concordant += data.weight(row) * (weightBelow[distinct.length] - weightBelow[notAbove]);
        }
    }
}
