package org.surgecast.benchmarks;

import java.util.Arrays;
import java.util.Random;
import org.surgecast.survival.SurvivalData;

/** Spells with ten normal covariates and proportional hazards, of which about a third are censored. */
final class SimulatedSpells {
    private static final int TERMS = 10;

    final double[][] columns;
    final double[] times;
    final boolean[] events;
    private final Random random = new Random(7);

    SimulatedSpells(int rows) {
        columns = new double[TERMS][rows];
        times = new double[rows];
        events = new boolean[rows];
        for (int row = 0; row < rows; row++) {
            double logRatio = 0;
            for (int term = 0; term < TERMS; term++) {
                columns[term][row] = random.nextGaussian();
                logRatio += 0.05 * (term - 4) * columns[term][row];
            }
            double life = 4 * random.nextExponential() / Math.exp(logRatio);
            double watched = 12 * random.nextDouble();
            events[row] = life <= watched;
            times[row] = Math.min(life, watched);
        }
    }

    SurvivalData endingAt(double[] ends) {
        SurvivalData data = SurvivalData.of(ends, events);
        for (int term = 0; term < TERMS; term++) {
            data = data.withNumeric("x" + term, columns[term]);
        }
        return data;
    }

    SurvivalData yearlyWithLateEntry() {
        double[] entries = random.ints(times.length, 0, 3).asDoubleStream().toArray();
        double[] ends = new double[times.length];
        Arrays.setAll(ends, row -> Math.ceil(entries[row] + times[row]));
        return endingAt(ends).withEntry(entries);
    }
}
