package org.surgecast.model.internal.paths;

import java.util.Arrays;
import org.surgecast.internal.counts.Approximate;
import org.surgecast.internal.counts.SharedShocks;
import org.surgecast.internal.counts.Vectorised;

/**
 * Consecutive draws of one series, which move together. Most paths of most series stay empty, and so alike. They sleep,
 * at little cost, until their first arrival. For one thread.
 */
final class PathBlock {
    /** Long enough for vectors to pay, and short enough for the columns to stay in the cache. */
    static final int CAPACITY = 1024;

    private final YearOfPath rules;
    private final PathColumns awake;
    private final double[] hazardFactors;

    /** By draw, counted from the block's first. */
    private final double[] originShocks;

    private final double[] ownShocks;

    /** The draws that sleep. */
    private final int[] sleepers;

    /** For each sleeper, what may wake it. */
    private final double[] signals;

    private int first;
    private int size;

    /** The factors on the hazard are by draw. */
    PathBlock(YearOfPath rules, double[] hazardFactors) {
        this.rules = rules;
        this.awake = rules.paths();
        this.hazardFactors = hazardFactors;
        sleepers = new int[awake.draws.length];
        originShocks = new double[sleepers.length];
        ownShocks = new double[sleepers.length];
        signals = new double[sleepers.length];
    }

    /** Starts on the draws from this one, all asleep. */
    void start(int firstDraw, int paths) {
        first = firstDraw;
        size = paths;
        Arrays.setAll(sleepers, i -> firstDraw + i);
        awake.series.clear();
    }

    /** Draws a year, and writes it to these rows of all draws. */
    void advance(YearAhead year, double[] arrivals, double[] fromWaves) {
        year.shocks.next(size, originShocks, ownShocks);
        rules.add(year.emptySeries, year.emptyPath, wakeByShock(year));
        drawChances(year.shocks);
        rules.advance(year.law, year.step, year.startFactor, hazardFactors);
        write(arrivals, fromWaves);
    }

    /** The same for a year that months have decided. */
    void observe(YearAhead year, double[] decided, double[] arrivals, double[] fromWaves) {
        rules.add(year.emptySeries, year.emptyPath, wakeByCount(year, decided));
        for (int place = 0; place < awake.size(); place++) {
            awake.counts[place] = decided[awake.draws[place]];
        }
        rules.observeCounts();
        write(arrivals, fromWaves);
    }

    private int wakeByShock(YearAhead year) {
        int band = SharedShocks.band(year.emptySeries.count());
        int before = awake.size();
        int asleep = size - before;
        if (year.wakingShock == Double.NEGATIVE_INFINITY) {
            System.arraycopy(sleepers, 0, awake.draws, before, asleep);
            return asleep;
        }
        for (int i = 0; i < asleep; i++) {
            signals[i] = shock(year.shocks, band, sleepers[i]);
        }
        return wake(year.wakingShock);
    }

    private int wakeByCount(YearAhead year, double[] decided) {
        for (int i = 0; i < size - awake.size(); i++) {
            signals[i] = decided[sleepers[i]];
        }
        return wake(year.emptyPath.wave.age() > 0 ? Double.NEGATIVE_INFINITY : Double.MIN_NORMAL);
    }

    /** Lists the draws whose signal reaches the bar after those that are awake, and returns how many they are. */
    private int wake(double bar) {
        int before = awake.size();
        int woken = 0;
        for (int i = 0; i < size - before; i++) {
            int draw = sleepers[i];
            awake.draws[before + woken] = draw;
            sleepers[i - woken] = draw;
            woken += Vectorised.isAtLeast(signals[i], bar);
        }
        return woken;
    }

    private void drawChances(Shocks.OfYear shocks) {
        int paths = awake.size();
        for (int place = 0; place < paths; place++) {
            awake.chances[place] = shock(shocks, SharedShocks.band(awake.series.count(place)), awake.draws[place]);
        }
        for (int place = 0; place < paths; place++) {
            awake.chances[place] = Approximate.normalCdf(awake.chances[place]);
        }
    }

    private double shock(Shocks.OfYear shocks, int band, int draw) {
        return shocks.joined(band, draw, originShocks[draw - first], ownShocks[draw - first]);
    }

    private void write(double[] arrivals, double[] fromWaves) {
        Arrays.fill(arrivals, first, first + size, 0);
        Arrays.fill(fromWaves, first, first + size, 0);
        int paths = awake.size();
        for (int place = 0; place < paths; place++) {
            arrivals[awake.draws[place]] = awake.counts[place];
        }
        rules.writeExcess(fromWaves);
    }
}
