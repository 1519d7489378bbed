package org.surgecast.internal.simulation;

import java.util.Arrays;
import java.util.List;

/** One year's draws in ascending order, each with a weight: the empirical distribution that forecasts report. */
public final class SortedDraws {
    /** Absorbs rounding in sums of weights, so that a level that falls on a step takes the lower value. */
    private static final double TOLERANCE = 1e-9;

    private final double[] values;
    /** The weight of each value and all before it; empty when weights are equal. */
    private final double[] cumulative;

    private final double mean;

    private SortedDraws(double[] values, double[] cumulative, double mean) {
        this.values = values;
        this.cumulative = cumulative;
        this.mean = mean;
    }

    /** Equally likely draws. The argument is left as it is. */
    public static SortedDraws of(double[] draws) {
        double sum = 0;
        for (double draw : draws) {
            sum += draw;
        }
        return new SortedDraws(sorted(draws), new double[0], sum / draws.length);
    }

    /** The mixture of equally weighted samples, with weights that sum to 1. */
    public static SortedDraws mix(List<SortedDraws> parts, double[] weights) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        int size = parts.stream().mapToInt(part -> part.values.length).sum();
        double[] values = new double[size];
        double[] cumulative = new double[size];
        int[] taken = new int[parts.size()];
        double reached = 0;
        for (int i = 0; i < size; i++) {
            int next = partWithSmallestHead(parts, taken);
            double[] source = parts.get(next).values;
            values[i] = source[taken[next]++];
            reached += weights[next] / source.length;
            cumulative[i] = reached;
        }
        double mean = 0;
        for (int part = 0; part < weights.length; part++) {
            mean += weights[part] * parts.get(part).mean;
        }
        return new SortedDraws(values, cumulative, mean);
    }

    public double mean() {
        return mean;
    }

    /** The smallest draw at which the cumulative weight reaches the level. */
    public double quantile(double level) {
        int low = 0;
        int high = values.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (weightUpTo(middle) >= level * (1 - TOLERANCE)) {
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
        while (atMost < values.length && values[atMost] <= threshold) {
            atMost++;
        }
        return atMost == 0 ? 1 : 1 - weightUpTo(atMost - 1) / weightUpTo(values.length - 1);
    }

    private double weightUpTo(int index) {
        return cumulative.length == 0 ? (index + 1.0) / values.length : cumulative[index];
    }

    private static int partWithSmallestHead(List<SortedDraws> parts, int[] taken) {
        int best = -1;
        double smallest = Double.POSITIVE_INFINITY;
        for (int part = 0; part < taken.length; part++) {
            double[] source = parts.get(part).values;
            if (taken[part] < source.length && source[taken[part]] < smallest) {
                best = part;
                smallest = source[taken[part]];
            }
        }
        return best;
    }

    /** Most draws are small whole counts, which are tallied in linear time. Only the others are compared. */
    private static double[] sorted(double[] draws) {
        int[] tally = new int[draws.length];
        double[] result = new double[draws.length];
        int others = draws.length;
        for (double draw : draws) {
            int count = (int) draw;
            if (count == draw && count >= 0 && count < tally.length) {
                tally[count]++;
            } else {
                result[--others] = draw;
            }
        }
        Arrays.sort(result, others, result.length);
        // Merging from the front never overtakes the unread part at the back.
        int written = 0;
        for (int count = 0; written < others; count++) {
            while (others < result.length && result[others] < count) {
                result[written++] = result[others++];
            }
            Arrays.fill(result, written, written + tally[count], count);
            written += tally[count];
        }
        return result;
    }
}
