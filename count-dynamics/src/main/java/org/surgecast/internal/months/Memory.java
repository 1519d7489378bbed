package org.surgecast.internal.months;

import java.util.List;
import org.surgecast.internal.counts.Approximate;

/**
 * How surprises last from month to month. The surprise h months ahead is the sum of a doubt about today's level, h
 * steps of a random walk, and noise of that month alone. Variances are in units of one step's.
 */
record Memory(double doubt, double noise) {
    private static final int GRID = 24;
    private static final double UNSEEN_DOUBT = 0.7;

    /** How many pairs' worth of the next smaller band's correlations each band borrows. */
    private static final double BORROWED_PAIRS = 50;

    static final Memory TYPICAL = new Memory(2, 4);

    /**
     * A copy for forecasts, whose errors last longer than those of the fit, as the fit's own errors are in all of them.
     */
    Memory outOfSample() {
        return new Memory(doubt + UNSEEN_DOUBT * noise, noise);
    }

    Memory meanWith(Memory other) {
        return new Memory(Math.sqrt(doubt * other.doubt), Math.sqrt(noise * other.noise));
    }

    double variance(int lead) {
        return doubt + lead + noise;
    }

    double correlation(int earlier, int later) {
        return (doubt + earlier) / Math.sqrt(variance(earlier) * variance(later));
    }

    /** By least squares on the correlations of scores, each row of which has one for each lead, or NaN. */
    static Memory fit(List<double[]> scores, int[] leads, Memory borrowed) {
        double[][] observed = new double[leads.length][leads.length];
        for (int later = 1; later < leads.length; later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                observed[earlier][later] =
                        observed(scores, earlier, later, borrowed.correlation(leads[earlier], leads[later]));
            }
        }
        Memory best = borrowed;
        for (int cell = 0; cell < GRID * GRID; cell++) {
            Memory tried = new Memory(onGrid(cell / GRID), onGrid(cell % GRID));
            best = tried.misfit(observed, leads) < best.misfit(observed, leads) ? tried : best;
        }
        return best;
    }

    /** From 0.1 to about 200. */
    private static double onGrid(int step) {
        return 0.1 * Approximate.exp(step / 3.0);
    }

    private double misfit(double[][] observed, int[] leads) {
        double sum = 0;
        for (int later = 1; later < leads.length; later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                double error = observed[earlier][later] - correlation(leads[earlier], leads[later]);
                sum += error * error;
            }
        }
        return sum;
    }

    private static double observed(List<double[]> scores, int first, int second, double borrowed) {
        double pairs = 0;
        double products = 0;
        double squares = 0;
        for (double[] row : scores) {
            if (!Double.isNaN(row[first] + row[second])) {
                pairs++;
                products += row[first] * row[second];
                squares += (row[first] * row[first] + row[second] * row[second]) / 2;
            }
        }
        return squares == 0
                ? borrowed
                : (pairs * products / squares + BORROWED_PAIRS * borrowed) / (pairs + BORROWED_PAIRS);
    }
}
