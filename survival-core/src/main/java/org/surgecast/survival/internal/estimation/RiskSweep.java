package org.surgecast.survival.internal.estimation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.surgecast.survival.internal.math.OuterProducts;

/**
 * Sums of a score r, and of r x, over each risk set in turn, from the last slot to the first.
 *
 * <p>Going backwards, rows join at their exit and are subtracted at their entry. Subtracting a large score leaves
 * rounding error that would swamp the small ones, so after a steep fall the sums are taken afresh.
 */
public final class RiskSweep {
    private static final double STEEP_FALL = 1e-4;

    /** From this many rows, it pays to sum a term at a time. */
    private static final int LONG_RUN = 8;

    /** A sum of r, and of r x. */
    public static final class Sums {
        public double total;
        public final double[] moment;

        private Sums(int width) {
            moment = new double[width];
        }

        private void clear() {
            total = 0;
            Arrays.fill(moment, 0);
        }
    }

    /** Over all rows at risk in the current slot. */
    public final Sums atRisk;

    /** Over those of them that end in it. */
    public final Sums ending;

    private final RiskSets sets;
    private final double[] scores;
    private final double[][] x;
    private final int width;
    private final int @Nullable [] groups;
    private int slot;
    private int count;
    private double peak;

    /** No position from here on is at risk any longer. */
    private int end;

    /** Scores are by position, and x is by term and then position. */
    public RiskSweep(RiskSets sets, double[] scores, double[][] x) {
        this(sets, scores, x, null, 0);
    }

    /** Also sums r by the group of each position. Those sums follow the moments of x, as its indicators would. */
    public RiskSweep(RiskSets sets, double[] scores, double[][] x, int @Nullable [] groups, int groupCount) {
        this.groups = groups;
        this.sets = sets;
        this.scores = scores;
        this.x = x;
        width = x.length;
        atRisk = new Sums(width + groupCount);
        ending = new Sums(width + groupCount);
        slot = sets.slots();
        end = sets.positions();
    }

    /** Moves to the slot before, and returns it; -1 after the first. */
    public int previous() {
        if (slot == 0) {
            return -1;
        }
        if (slot < sets.slots()) {
            removeEntrants();
        }
        slot--;
        int eventStart = sets.eventStart(slot);
        int stop = sets.exitStart(slot + 1);
        addRun(atRisk, sets.exitStart(slot), eventStart);
        ending.clear();
        addRun(ending, eventStart, stop);
        atRisk.total += ending.total;
        for (int term = 0; term < atRisk.moment.length; term++) {
            atRisk.moment[term] += ending.moment[term];
        }
        count += stop - sets.exitStart(slot);
        peak = Math.max(peak, atRisk.total);
        return slot;
    }

    /** The number of rows at risk. */
    public int count() {
        return count;
    }

    private void removeEntrants() {
        int from = sets.entryStart(slot);
        int to = sets.entryStart(slot + 1);
        count -= to - from;
        if (count == 0) {
            end = sets.exitStart(slot);
            sumAfresh();
            return;
        }
        for (int index = from; index < to; index++) {
            add(atRisk, sets.entrant(index), -scores[sets.entrant(index)]);
        }
        if (atRisk.total < STEEP_FALL * peak) {
            while (sets.firstSlot(end - 1) >= slot) {
                end--;
            }
            sumAfresh();
        }
    }

    private void sumAfresh() {
        atRisk.clear();
        for (int position = sets.exitStart(slot); position < end; position++) {
            if (sets.firstSlot(position) < slot) {
                add(atRisk, position, scores[position]);
            }
        }
        peak = atRisk.total;
    }

    private void addRun(Sums sums, int from, int to) {
        if (to - from < LONG_RUN) {
            for (int position = from; position < to; position++) {
                add(sums, position, scores[position]);
            }
            return;
        }
        for (int position = from; position < to; position++) {
            addScore(sums, position, scores[position]);
        }
        for (int term = 0; term < width; term++) {
            sums.moment[term] += OuterProducts.dot(scores, x[term], from, to);
        }
    }

    private void add(Sums sums, int position, double score) {
        addScore(sums, position, score);
        for (int term = 0; term < width; term++) {
            sums.moment[term] += score * x[term][position];
        }
    }

    private void addScore(Sums sums, int position, double score) {
        sums.total += score;
        if (groups != null) {
            sums.moment[width + groups[position]] += score;
        }
    }
}
