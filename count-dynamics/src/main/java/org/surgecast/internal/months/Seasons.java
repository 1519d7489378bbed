package org.surgecast.internal.months;

import org.surgecast.internal.counts.Approximate;

/**
 * A yearly pattern in levels, from the mean change into each month of the year. Changes need no later month to centre
 * on, and a surge touches only a few of them. Months are counted from the panel's first. Mutable.
 */
final class Seasons {
    private static final double LARGEST_CHANGE = 1;

    /** "No pattern" weighs as much as this many years. */
    private static final double YEARS_OF_DOUBT = 2;

    /** What a year's evidence still weighs a year later. */
    private static final double KEPT_A_YEAR = 0.85;

    private final double[] sums;
    private final double[] weights;

    Seasons(int perYear) {
        sums = new double[perYear];
        weights = new double[perYear];
    }

    /** Takes the change in level from the month before. */
    void observe(int month, double change) {
        int phase = month % sums.length;
        sums[phase] = KEPT_A_YEAR * sums[phase] + Approximate.clip(change, LARGEST_CHANGE);
        weights[phase] = KEPT_A_YEAR * weights[phase] + 1;
    }

    /** Each month's level about their mean; all 0 until every month of the year has been seen. */
    double[] pattern() {
        double[] pattern = new double[sums.length];
        double trend = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int phase = 0; phase < sums.length; phase++) {
            if (weights[phase] == 0) {
                return pattern;
            }
            trend += sums[phase] / weights[phase] / sums.length;
            least = Math.min(least, weights[phase]);
        }
        double level = 0;
        double mean = 0;
        for (int phase = 0; phase < sums.length; phase++) {
            level += (sums[phase] / weights[phase] - trend) * least / (least + YEARS_OF_DOUBT);
            pattern[phase] = level;
            mean += level / sums.length;
        }
        for (int phase = 0; phase < sums.length; phase++) {
            pattern[phase] -= mean;
        }
        return pattern;
    }
}
