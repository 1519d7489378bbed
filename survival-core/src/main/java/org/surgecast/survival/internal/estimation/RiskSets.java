package org.surgecast.survival.internal.estimation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.input.Labels;
import org.surgecast.survival.internal.input.RowChecks;
import org.surgecast.survival.internal.math.Buckets;
import org.surgecast.survival.internal.math.Ranks;
import org.surgecast.survival.internal.math.Vectors;

/**
 * Who is at risk at each event time, from one sort of the times.
 *
 * <p>A <em>slot</em> is a distinct event time of one stratum; slots run by stratum, then time. Each row is at risk in
 * a run of slots. Rows whose run is empty tell an estimator nothing and are left out. The others have a
 * <em>position</em>: by last slot, and within it the rows that go on or are censored before those that end there.
 */
public final class RiskSets {
    /** The square root of the machine epsilon, which R uses for the same purpose. */
    private static final double TIE_TOLERANCE = 0x1p-26;

    private final @Nullable Labels strataLabels;
    private final double[] slotTimes;
    private final int[] stratumStarts;
    private final double[] followUp;
    private final Buckets byExit;
    private final Buckets byEntry;
    private final int[] rows;
    private final int[] firstSlots;

    public RiskSets(SurvivalData data) {
        double[] entries = Columns.entries(data);
        double[] exits = Columns.times(data);
        double[] cuts = Ranks.distinct(allTimes(exits, entries), TIE_TOLERANCE);
        int[] keys = Ranks.among(cuts, exits);
        // A key holds a row's rank in time and its event, so that one scattered read brings both into order.
        Arrays.setAll(keys, row -> 2 * keys[row] + (data.event(row) ? 1 : 0));
        Labels labels = Columns.strata(data);
        strataLabels = labels;
        int strata = labels == null ? 1 : labels.levels().size();
        Buckets byTime = Buckets.ofIndices(keys, 2 * cuts.length);
        Buckets byStratum = labels == null ? null : new Buckets(byTime.itemsUnsafe(), labels::code, strata);
        int[] sorted = (byStratum == null ? byTime : byStratum).itemsUnsafe();
        int[] sortedKeys = Vectors.pick(keys, sorted);

        double[] times = new double[data.events()];
        int[] first = new int[sorted.length];
        int[] exitKeys = new int[sorted.length];
        int[] used = new int[sorted.length];
        int count = 0;
        stratumStarts = new int[strata + 1];
        followUp = new double[strata];
        for (int stratum = 0, i = 0; stratum < strata; stratum++) {
            int stop = byStratum == null ? sorted.length : byStratum.start(stratum + 1);
            followUp[stratum] = cuts[sortedKeys[stop - 1] / 2];
            int from = stratumStarts[stratum];
            int to = addEventTimes(cuts, sortedKeys, i, stop, times, from);
            for (int reached = from; i < stop; i++) {
                double exit = cuts[sortedKeys[i] / 2];
                while (reached < to && times[reached] <= exit) {
                    reached++;
                }
                first[count] = from
                        + (entries == null
                                ? 0
                                : Ranks.countAtOrBelow(times, from, to, entry(entries, sorted[i], exit)));
                exitKeys[count] = 2 * (reached - 1) + sortedKeys[i] % 2;
                used[count] = sorted[i];
                count += first[count] < reached ? 1 : 0;
            }
            stratumStarts[stratum + 1] = to;
        }
        slotTimes = Arrays.copyOf(times, stratumStarts[strata]);
        byExit = Buckets.ofIndices(Arrays.copyOf(exitKeys, count), 2 * slots());
        rows = Vectors.pick(used, byExit.itemsUnsafe());
        firstSlots = Vectors.pick(first, byExit.itemsUnsafe());
        byEntry = Buckets.ofIndices(firstSlots, slots());
    }

    /** Writes the distinct event times of a run of sorted keys from a first slot on, and returns the next slot. */
    private static int addEventTimes(double[] cuts, int[] keys, int start, int stop, double[] times, int firstSlot) {
        int slot = firstSlot;
        for (int i = start; i < stop; i++) {
            if (keys[i] % 2 == 1 && (i == start || keys[i] != keys[i - 1])) {
                times[slot++] = cuts[keys[i] / 2];
            }
        }
        return slot;
    }

    public int slots() {
        return slotTimes.length;
    }

    public int positions() {
        return firstSlots.length;
    }

    public int strata() {
        return followUp.length;
    }

    /** The strata by row, if the data have any. */
    public @Nullable Labels strataLabels() {
        return strataLabels;
    }

    /** The first slot of a stratum, or the number of slots if given the number of strata. */
    public int stratumStart(int stratum) {
        return stratumStarts[stratum];
    }

    public double time(int slot) {
        return slotTimes[slot];
    }

    /** The end of the stratum's follow-up. */
    public double lastTime(int stratum) {
        return followUp[stratum];
    }

    /** The row of the data at a position. */
    public int row(int position) {
        return rows[position];
    }

    /** The row at each position. Shared, so not to be written. */
    public int[] rowsUnsafe() {
        return rows;
    }

    public int firstSlot(int position) {
        return firstSlots[position];
    }

    /** The first position whose last slot is this one. Those of the slot end at {@code exitStart(slot + 1)}. */
    public int exitStart(int slot) {
        return byExit.start(2 * slot);
    }

    /** The first position with an event in this slot. They too end at {@code exitStart(slot + 1)}. */
    public int eventStart(int slot) {
        return byExit.start(2 * slot + 1);
    }

    public int events(int slot) {
        return exitStart(slot + 1) - eventStart(slot);
    }

    /** The positions whose first slot is this one are {@link #entrant} of this index up to that of the next slot. */
    public int entryStart(int slot) {
        return byEntry.start(slot);
    }

    public int entrant(int index) {
        return byEntry.itemsUnsafe()[index];
    }

    /** The weight of the row at each position. */
    public double[] weights(SurvivalData data) {
        double[] weights = new double[rows.length];
        for (int position = 0; position < rows.length; position++) {
            weights[position] = data.weight(rows[position]);
        }
        return weights;
    }

    private static double[] allTimes(double[] exits, double @Nullable [] entries) {
        double[] all = Arrays.copyOf(exits, entries == null ? exits.length : 2 * exits.length);
        if (entries != null) {
            System.arraycopy(entries, 0, all, exits.length, entries.length);
        }
        return all;
    }

    /** Tied times take their lowest value, so an entry that ties with a time is at or above it as it stands. */
    private static double entry(double[] entries, int row, double exit) {
        if (entries[row] >= exit) {
            throw new InvalidInputException(
                    RowChecks.place("entry", row) + " is within rounding of the row's time, so the row has no length");
        }
        return entries[row];
    }
}
