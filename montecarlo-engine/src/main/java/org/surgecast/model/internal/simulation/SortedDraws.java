package org.surgecast.model.internal.simulation;

import java.util.List;

/** One year's draws in ascending order, each with a weight: the empirical distribution that forecasts report. */
public final class SortedDraws {
    /** Absorbs rounding in sums of weights, so that a level that falls on a step takes the lower value. */
    private static final double TOLERANCE = 1e-9;

    private static final int LARGEST_TALLIED = 1024;

    /** A whole number added to this has its value in the sum's lowest bits. */
    private static final double WHOLE = 0x1p52;

    private final double[] values;
    /** The weight of each value and all before it. Equal draws may share one entry. */
    private final double[] cumulative;

    private final double mean;
    private int size;

    private SortedDraws(int capacity, double mean) {
        this.values = new double[capacity];
        this.cumulative = new double[capacity];
        this.mean = mean;
    }

    /**
     * Equally likely draws. The argument is left as it is. Most draws are small whole counts, which are tallied in
     * linear time; only the others are sorted.
     */
    public static SortedDraws of(double[] draws) {
        int[] tally = new int[Math.min(draws.length, LARGEST_TALLIED) + 1];
        int otherCount = tally(draws, tally);
        double[] others = untallied(draws, tally.length - 1, otherCount);
        int largest = tally.length - 2;
        while (largest > 0 && tally[largest] == 0) {
            largest--;
        }
        double sum = 0;
        for (int i = 0; i < otherCount; i++) {
            sum += others[i];
        }
        for (int count = 1; count <= largest; count++) {
            sum += (double) count * tally[count];
        }
        RadixSort.sort(others, otherCount);

        SortedDraws sorted = new SortedDraws(largest + 1 + otherCount, sum / draws.length);
        int taken = 0;
        double seen = 0;
        for (int count = 0; count <= largest + 1; count++) {
            for (; taken < otherCount && (count > largest || others[taken] < count); taken++) {
                sorted.append(others[taken], ++seen / draws.length);
            }
            if (count <= largest && tally[count] > 0) {
                seen += tally[count];
                sorted.append(count, seen / draws.length);
            }
        }
        return sorted;
    }

    /** The mixture of samples, with weights that sum to 1. */
    public static SortedDraws mix(List<SortedDraws> parts, double[] weights) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        double mean = 0;
        for (int part = 0; part < weights.length; part++) {
            mean += weights[part] * parts.get(part).mean;
        }
        SortedDraws mixture =
                new SortedDraws(parts.stream().mapToInt(part -> part.size).sum(), mean);
        int[] taken = new int[parts.size()];
        double reached = 0;
        while (mixture.size < mixture.values.length) {
            int next = partWithSmallestHead(parts, taken);
            SortedDraws source = parts.get(next);
            int index = taken[next]++;
            reached += weights[next] * (source.cumulative[index] - (index == 0 ? 0 : source.cumulative[index - 1]));
            mixture.append(source.values[index], reached);
        }
        return mixture;
    }

    public double mean() {
        return mean;
    }

    /** The smallest draw at which the cumulative weight reaches the level. */
    public double quantile(double level) {
        int low = 0;
        int high = size - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] >= level * (1 - TOLERANCE)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return values[low];
    }

    /** The weight of the draws strictly above the threshold. */
    public double chanceAbove(double threshold) {
        int atMost = 0;
        while (atMost < size && values[atMost] <= threshold) {
            atMost++;
        }
        return atMost == 0 ? 1 : 1 - cumulative[atMost - 1] / cumulative[size - 1];
    }

    /** Counts each draw in its slot, and returns how many are in the last. */
    private static int tally(double[] draws, int[] tally) {
        int last = tally.length - 1;
        for (double draw : draws) {
            tally[slot(draw, last)]++;
        }
        return tally[last];
    }

    private static double[] untallied(double[] draws, int last, int count) {
        double[] others = new double[count + 1];
        for (int i = 0, found = 0; found < count; i++) {
            others[found] = draws[i];
            found += (last - 1 - slot(draws[i], last)) >>> (Integer.SIZE - 1);
        }
        return others;
    }

    /** A whole count is its own slot, up to the last, which takes all other draws. */
    private static int slot(double draw, int last) {
        double shifted = draw + WHOLE;
        long count = Double.doubleToRawLongBits(shifted) - Double.doubleToRawLongBits(WHOLE);
        return shifted - WHOLE == draw && count >= 0 && count < last ? (int) count : last;
    }

    private void append(double value, double weightSoFar) {
        values[size] = value;
        cumulative[size++] = weightSoFar;
    }

    private static int partWithSmallestHead(List<SortedDraws> parts, int[] taken) {
        int best = -1;
        double smallest = Double.POSITIVE_INFINITY;
        for (int part = 0; part < taken.length; part++) {
            SortedDraws source = parts.get(part);
            if (taken[part] < source.size && source.values[taken[part]] < smallest) {
                best = part;
                smallest = source.values[taken[part]];
            }
        }
        return best;
    }
}
