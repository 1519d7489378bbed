package org.surgecast.survival;

import java.util.Arrays;
import org.surgecast.InvalidInputException;

/**
 * Who is at risk at each event time, from one sort of the times.
 *
 * <p>A <em>slot</em> is a distinct event time of one stratum; slots run by stratum, then time. Each row is at risk in
 * a run of slots. Rows whose run is empty tell an estimator nothing and are left out. The others have a
 * <em>position</em>: by last slot, and within it the rows that go on or are censored before those that end there.
 */
final class RiskSets {
    /** The square root of the machine epsilon, which R uses for the same purpose. */
    private static final double TIE_TOLERANCE = 0x1p-26;

    private final double[] slotTimes;
    private final int[] stratumStarts;
    private final double[] followUp;
    private final Buckets byExit;
    private final Buckets byEntry;
    private final int[] rows;
    private final int[] firstSlots;

    RiskSets(SurvivalData data) {
        double[] entries = data.entriesUnsafe();
        double[] cuts = Ranks.distinct(allTimes(data), TIE_TOLERANCE);
        int[] keys = Ranks.among(cuts, data.timesUnsafe());
        // A key holds a row's rank in time and its event, so that one scattered read brings both into order.
        Arrays.setAll(keys, row -> 2 * keys[row] + (data.event(row) ? 1 : 0));
        Column.Labels labels = data.strata();
        int strata = labels == null ? 1 : labels.levels().size();
        Buckets byTime = Buckets.ofIndices(keys, 2 * cuts.length);
        Buckets byStratum = labels == null ? null : new Buckets(byTime.itemsUnsafe(), labels::code, strata);
        int[] sorted = (byStratum == null ? byTime : byStratum).itemsUnsafe();
        int[] sortedKeys = Column.pick(keys, sorted);

        double[] times = new double[data.events()];
        int[] first = new int[sorted.length];
        int[] exitKeys = new int[sorted.length];
        int[] used = new int[sorted.length];
        int count = 0;
        stratumStarts = new int[strata + 1];
        followUp = new double[strata];
        for (int stratum = 0, i = 0; stratum < strata; stratum++) {
            int stop = byStratum == null ? sorted.length : byStratum.start(stratum + 1);
            followUp[stratum] = i == stop ? Double.NaN : cuts[sortedKeys[stop - 1] / 2];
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
        rows = Column.pick(used, byExit.itemsUnsafe());
        firstSlots = Column.pick(first, byExit.itemsUnsafe());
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

    int slots() {
        return slotTimes.length;
    }

    int positions() {
        return firstSlots.length;
    }

    int strata() {
        return followUp.length;
    }

    /** The first slot of a stratum, or the number of slots if given the number of strata. */
    int stratumStart(int stratum) {
        return stratumStarts[stratum];
    }

    /** Whether the stratum has rows, which it may lack in a subset. */
    boolean hasRows(int stratum) {
        return !Double.isNaN(followUp[stratum]);
    }

    double time(int slot) {
        return slotTimes[slot];
    }

    /** The end of the stratum's follow-up. */
    double lastTime(int stratum) {
        return followUp[stratum];
    }

    /** The row of the data at a position. */
    int row(int position) {
        return rows[position];
    }

    /** The row at each position. Shared, so not to be written. */
    int[] rowsUnsafe() {
        return rows;
    }

    int firstSlot(int position) {
        return firstSlots[position];
    }

    /** The first position whose last slot is this one. Those of the slot end at {@code exitStart(slot + 1)}. */
    int exitStart(int slot) {
        return byExit.start(2 * slot);
    }

    /** The first position with an event in this slot. They too end at {@code exitStart(slot + 1)}. */
    int eventStart(int slot) {
        return byExit.start(2 * slot + 1);
    }

    int events(int slot) {
        return exitStart(slot + 1) - eventStart(slot);
    }

    /** The positions whose first slot is this one are {@link #entrant} of this index up to that of the next slot. */
    int entryStart(int slot) {
        return byEntry.start(slot);
    }

    int entrant(int index) {
        return byEntry.itemsUnsafe()[index];
    }

    /** The weight of the row at each position. */
    double[] weights(SurvivalData data) {
        double[] weights = new double[rows.length];
        for (int position = 0; position < rows.length; position++) {
            weights[position] = data.weight(rows[position]);
        }
        return weights;
    }

    /** A stratum's curve to the end of its follow-up, from the rise in cumulative hazard at each of its slots. */
    HazardCurve curve(int stratum, double[] rises) {
        int from = stratumStarts[stratum];
        double[] hazards = new double[rises.length];
        for (int i = 0; i < rises.length; i++) {
            hazards[i] = (i == 0 ? 0 : hazards[i - 1]) + rises[i];
        }
        return HazardCurve.followedTo(
                followUp[stratum], Arrays.copyOfRange(slotTimes, from, from + rises.length), hazards);
    }

    private static double[] allTimes(SurvivalData data) {
        double[] entries = data.entriesUnsafe();
        double[] all = Arrays.copyOf(data.timesUnsafe(), entries == null ? data.size() : 2 * data.size());
        if (entries != null) {
            System.arraycopy(entries, 0, all, data.size(), data.size());
        }
        return all;
    }

    /** Tied times take their lowest value, so an entry that ties with a time is at or above it as it stands. */
    private static double entry(double[] entries, int row, double exit) {
        if (entries[row] >= exit) {
            throw new InvalidInputException(
                    Column.place("entry", row) + " is within rounding of the row's time, so the row has no length");
        }
        return entries[row];
    }
}
