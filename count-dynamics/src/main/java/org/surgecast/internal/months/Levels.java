package org.surgecast.internal.months;

import org.surgecast.internal.counts.Approximate;

/** A series' level, log(1 + count), smoothed at several rates over the months that it has seen. Mutable. */
final class Levels {
    /** By month. */
    private static final double[] GAINS = {0.5, 0.25, 0.1, 0.04};

    private static final double SWING_GAIN = 0.15;
    private static final double TYPICAL_SWING = 0.35;
    private static final double LARGEST_SWING = 2;
    private static final double MOST_VOLATILE = 0.6;
    private static final double MOST_BELOW_LAST = 0.3;
    private static final double MOST_ABOVE_LAST = 1.5;

    private final int perYear;
    private final double[] smoothed = new double[GAINS.length];
    private double last;
    private double swing = TYPICAL_SWING;
    private double absence = 1;
    private int seen;

    Levels(int perYear) {
        this.perYear = perYear;
    }

    static double of(double count) {
        return count == 0 ? 0 : Approximate.log(1 + count);
    }

    /** Passes over an unknown count. */
    void observe(double count) {
        if (Double.isNaN(count)) {
            return;
        }
        last = of(count);
        if (seen++ > 0) {
            swing += gain(SWING_GAIN) * (Math.min(LARGEST_SWING, Math.abs(last - smoothed[0])) - swing);
        }
        for (int rate = 0; rate < GAINS.length; rate++) {
            smoothed[rate] += gain(GAINS[rate]) * (last - smoothed[rate]);
        }
        absence += gain(SWING_GAIN) * ((count == 0 ? 1 : 0) - absence);
    }

    Levels copy() {
        Levels copy = new Levels(perYear);
        System.arraycopy(smoothed, 0, copy.smoothed, 0, smoothed.length);
        copy.last = last;
        copy.swing = swing;
        copy.absence = absence;
        copy.seen = seen;
        return copy;
    }

    /** The level that forecasts start from. After a leap it does not lag far behind the last month's. */
    double base() {
        return Math.max(last - MOST_BELOW_LAST, Math.min(last + MOST_ABOVE_LAST, smoothed[0]));
    }

    double last() {
        return last;
    }

    /** The level of about the last 4 months at rate 1, of the last 10 at 2, and of the last 25 at 3. */
    double smoothed(int rate) {
        return smoothed[rate];
    }

    /** How much more than is typical the level has lately jumped. */
    double volatility() {
        return Math.min(MOST_VOLATILE, 2 * (Math.sqrt(swing) - Math.sqrt(TYPICAL_SWING)));
    }

    /** The share of recent months with no arrivals. */
    double absence() {
        return absence;
    }

    /** The gain of a period, or that of a plain mean while that is larger. */
    private double gain(double monthly) {
        double kept = 1;
        for (int month = 0; month < 12 / perYear; month++) {
            kept *= 1 - monthly;
        }
        return Math.max(1 - kept, 1.0 / seen);
    }
}
