package org.surgecast.survival;

import java.util.Random;
import java.util.stream.DoubleStream;

/** Spells from known models, with one standard normal covariate, x. */
public final class SimulatedSpells {
    public static final double BETA = 0.6;
    public static final double SHAPE = 1.5;
    public static final double SCALE = 3;

    private SimulatedSpells() {}

    /** Whole years, none ending at age 1, in groups named by their index and with these effects. */
    public static SurvivalData yearly(Random random, double[] effects, int spellsPerGroup) {
        double[] time = new double[effects.length * spellsPerGroup];
        boolean[] ended = new boolean[time.length];
        double[] x = new double[time.length];
        String[] groups = new String[time.length];
        for (int row = 0; row < time.length; row++) {
            x[row] = random.nextGaussian();
            groups[row] = Integer.toString(row / spellsPerGroup);
            double rate = 0.4 * Math.exp(BETA * x[row] + effects[row / spellsPerGroup]);
            double life = 1 + Math.ceil(-Math.log(random.nextDouble()) / rate);
            time[row] = Math.min(life, 2 + random.nextInt(8));
            ended[row] = time[row] == life;
        }
        return SurvivalData.of(time, ended).withNumeric("x", x).withClusters("group", groups);
    }

    /** Weibull times rounded up, and censored after 2 to 7 years. */
    public static SurvivalData weibullInWholeYears(Random random, int size) {
        double[] x = DoubleStream.generate(random::nextGaussian).limit(size).toArray();
        double[] time = new double[size];
        boolean[] ended = new boolean[size];
        for (int row = 0; row < size; row++) {
            double life = Math.ceil(weibullLife(random, x[row]));
            time[row] = Math.min(life, 2 + random.nextInt(6));
            ended[row] = time[row] == life;
        }
        return SurvivalData.of(time, ended).withNumeric("x", x);
    }

    /** Weibull times, seen only if they outlast their entry. */
    public static SurvivalData weibull(Random random, int size) {
        double[] entry = new double[size];
        double[] time = new double[size];
        boolean[] ended = new boolean[size];
        double[] x = new double[size];
        int row = 0;
        while (row < size) {
            x[row] = random.nextGaussian();
            entry[row] = Math.max(0, 3 * random.nextDouble() - 1);
            double life = weibullLife(random, x[row]);
            time[row] = Math.min(life, entry[row] + 4);
            ended[row] = time[row] == life;
            row += life > entry[row] ? 1 : 0;
        }
        return SurvivalData.of(time, ended).withEntry(entry).withNumeric("x", x);
    }

    private static double weibullLife(Random random, double x) {
        return SCALE * Math.pow(-Math.log(random.nextDouble()) / Math.exp(BETA * x), 1 / SHAPE);
    }
}
