package org.surgecast.model.internal.simulation;

import java.util.Arrays;

/** The simulated future of one series, or of a sum of series. Both tables are indexed by year ahead, then draw. */
public final class SeriesDraws {
    private final double[][] arrivals;
    private final double[][] fromWaves;

    public SeriesDraws(int horizon, int draws) {
        arrivals = new double[horizon][draws];
        fromWaves = new double[horizon][draws];
    }

    private SeriesDraws(double[][] arrivals, double[][] fromWaves) {
        this.arrivals = arrivals;
        this.fromWaves = fromWaves;
    }

    /** A view without the first years. */
    public SeriesDraws from(int ahead) {
        return new SeriesDraws(
                Arrays.copyOfRange(arrivals, ahead, arrivals.length),
                Arrays.copyOfRange(fromWaves, ahead, fromWaves.length));
    }

    public int draws() {
        return arrivals[0].length;
    }

    /** All arrivals. The array is shared, not copied. */
    public double[][] arrivals() {
        return arrivals;
    }

    /** The part of the arrivals that waves add to the baseline. The array is shared, not copied. */
    public double[][] fromWaves() {
        return fromWaves;
    }

    /** Adds a table to a running total of the same size. */
    public static void addTo(double[][] total, double[][] part) {
        for (int ahead = 0; ahead < total.length; ahead++) {
            double[] sums = total[ahead];
            double[] terms = part[ahead];
            for (int draw = 0; draw < sums.length; draw++) {
                sums[draw] += terms[draw];
            }
        }
    }
}
