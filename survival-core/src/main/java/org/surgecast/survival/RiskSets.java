package org.surgecast.survival;

import java.util.Arrays;
import java.util.stream.IntStream;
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
    private final int[] firstSlots;

    RiskSets(SurvivalData data) {
        double[] entries = data.entriesUnsafe();
        double[] cuts = Ranks.distinct(allTimes(data), TIE_TOLERANCE);
        int[] exitRanks = Ranks.among(cuts, data.timesUnsafe());
        Column.Labels labels = data.strata();
        int strata = labels == null ? 1 : labels.levels().size();
        int[] everyRow = IntStream.range(0, data.size()).toArray();
        int[] byTime = new Buckets(everyRow, row -> exitRanks[row], cuts.length).itemsUnsafe();
        Buckets byStratum = new Buckets(byTime, row -> labels == null ? 0 : labels.code(row), strata);

        double[] times = new double[data.events()];
        int[] first = new int[data.size()];
        int[] last = new int[data.size()];
        stratumStarts = new int[strata + 1];
        followUp = new double[strata];
        for (int stratum = 0; stratum < strata; stratum++) {
            int[] rows =
                    Arrays.copyOfRange(byStratum.itemsUnsafe(), byStratum.start(stratum), byStratum.start(stratum + 1));
            int from = stratumStarts[stratum];
            int to = from;
            for (int row : rows) {
                if (data.event(row) && (to == from || times[to - 1] < cuts[exitRanks[row]])) {
                    times[to++] = cuts[exitRanks[row]];
                }
            }
            int reached = from;
            for (int row : rows) {
                double exit = cuts[exitRanks[row]];
                while (reached < to && times[reached] <= exit) {
                    reached++;
                }
                last[row] = reached - 1;
                first[row] =
                        from + (entries == null ? 0 : Ranks.countAtOrBelow(times, from, to, entry(entries, row, exit)));
            }
            stratumStarts[stratum + 1] = to;
            followUp[stratum] = rows.length == 0 ? Double.NaN : cuts[exitRanks[rows[rows.length - 1]]];
        }
        slotTimes = Arrays.copyOf(times, stratumStarts[strata]);
        int[] used =
                Arrays.stream(everyRow).filter(row -> first[row] <= last[row]).toArray();
        byExit = new Buckets(used, row -> 2 * last[row] + (data.event(row) ? 1 : 0), 2 * slots());
        firstSlots = Arrays.stream(byExit.itemsUnsafe()).map(row -> first[row]).toArray();
        byEntry = new Buckets(IntStream.range(0, used.length).toArray(), this::firstSlot, slots());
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
        return byExit.itemsUnsafe()[position];
    }

    /** The row at each position. Shared, so not to be written. */
    int[] rowsUnsafe() {
        return byExit.itemsUnsafe();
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
        return Arrays.stream(byExit.itemsUnsafe()).mapToDouble(data::weight).toArray();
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
