package org.surgecast.model.internal.baseline;

import java.util.Arrays;
import org.surgecast.internal.counts.Residuals;
import org.surgecast.internal.counts.Sizes;
import org.surgecast.internal.counts.Vectorised;

/** The {@link NextYear}s of many paths, as {@linkplain Vectorised columns}. For one thread. */
public final class NextYearColumns {
    private final double[] zeroChance;
    private final double[] medianLevel;
    private final double[] fallSpread;
    private final double[] riseSpread;
    private final int[] nearestKnot;

    private final double[][] predictors;
    private final double[] position;
    private final double[] weight;

    private Residuals[] residuals = {};
    private double ceiling;
    private int size;

    public NextYearColumns(int capacity) {
        zeroChance = new double[capacity];
        medianLevel = new double[capacity];
        fallSpread = new double[capacity];
        riseSpread = new double[capacity];
        nearestKnot = new int[capacity];
        predictors = new double[Predictor.OWN][capacity];
        position = new double[capacity];
        weight = new double[capacity];
    }

    /** As {@link YearLaw#from}, for each path. */
    public void set(YearLaw law, SeriesColumns paths) {
        size = paths.size();
        residuals = law.residuals;
        ceiling = law.ceiling;
        Predictor.fillOwn(paths, predictors);
        startMedians(paths.level, law.anchor, law.pull);
        Arrays.fill(zeroChance, 0, size, 0);
        Arrays.fill(fallSpread, 0, size, 0);
        Arrays.fill(riseSpread, 0, size, 0);
        // Picking each path's own two knots cannot be done in vectors, so all paths weigh every knot that any needs.
        for (int knots = place(paths.level); knots != 0; knots &= knots - 1) {
            int knot = Integer.numberOfTrailingZeros(knots);
            weigh(knot);
            addKnot(law.zeroLogit, knot, zeroChance);
            addKnot(law.medianChange, knot, medianLevel);
            addKnot(law.logFallSpread, knot, fallSpread);
            addKnot(law.logRiseSpread, knot, riseSpread);
        }
        Vectorised.exp(fallSpread, size);
        Vectorised.exp(riseSpread, size);
        Vectorised.exp(zeroChance, size);
        oddsToChances();
    }

    public NextYear of(int path) {
        return new NextYear(
                zeroChance[path], medianLevel[path], fallSpread[path], riseSpread[path], residuals[nearestKnot[path]]);
    }

    /** Replaces each of the first whole counts by {@link NextYear#chanceBelow}, for the path that is listed with it. */
    public void chancesBelow(double[] counts, int[] paths, int listed) {
        // Short loops let the processor work on several paths at once.
        double last = Double.NaN;
        double edge = 0;
        for (int i = 0; i < listed; i++) {
            if (counts[i] != last) {
                last = counts[i];
                edge = NextYear.levelBelow(last);
            }
            weight[i] = of(paths[i]).residualAt(edge);
        }
        for (int i = 0; i < listed; i++) {
            counts[i] = of(paths[i]).chanceBelow(counts[i], weight[i]);
        }
    }

    /** The whole count at each path's chance. One above 0 has its level shifted before it is rounded. */
    public void quantiles(double[] chances, double[] shifts, double[] counts) {
        ranks(chances, counts);
        lookUpResiduals(counts);
        levels(shifts, counts);
        Vectorised.exp(counts, size);
        round(counts);
        keepPositive(chances, counts);
    }

    private void startMedians(double[] level, double anchor, double pull) {
        for (int i = 0; i < size; i++) {
            medianLevel[i] = level[i] + Vectorised.isPositive(level[i]) * pull * (anchor - level[i]);
        }
    }

    /** Finds where the paths lie among the knots, and returns a bit for each knot that has a say. */
    private int place(double[] level) {
        for (int i = 0; i < size; i++) {
            position[i] = Sizes.position(level[i]);
        }
        int knots = 0;
        for (int i = 0; i < size; i++) {
            int halves = (int) (2 * position[i]);
            nearestKnot[i] = (halves + 1) >> 1;
            knots |= 3 << (halves >> 1);
        }
        return knots;
    }

    private void weigh(double knot) {
        for (int i = 0; i < size; i++) {
            weight[i] = Vectorised.positivePart(1 - Math.abs(position[i] - knot));
        }
    }

    /** Predictors are added two at a time, and those that the part is not fitted on are passed over. */
    private void addKnot(double[] coefficients, int knot, double[] sums) {
        int first = knot * Predictor.OWN;
        double constant = coefficients[first + Predictor.CONSTANT];
        int waiting = Predictor.CONSTANT;
        for (int place = Predictor.CONSTANT + 1; place < Predictor.OWN; place++) {
            if (coefficients[first + place] != 0 && waiting == Predictor.CONSTANT) {
                waiting = place;
            } else if (coefficients[first + place] != 0) {
                add(
                        constant,
                        coefficients[first + waiting],
                        predictors[waiting],
                        coefficients[first + place],
                        predictors[place],
                        sums);
                constant = 0;
                waiting = Predictor.CONSTANT;
            }
        }
        if (constant != 0 || waiting != Predictor.CONSTANT) {
            add(constant, coefficients[first + waiting], predictors[waiting], 0, weight, sums);
        }
    }

    private void add(double constant, double a, double[] x, double b, double[] y, double[] sums) {
        for (int i = 0; i < size; i++) {
            sums[i] += weight[i] * (constant + a * x[i] + b * y[i]);
        }
    }

    private void oddsToChances() {
        for (int i = 0; i < size; i++) {
            zeroChance[i] = zeroChance[i] / (1 + zeroChance[i]);
        }
    }

    private void ranks(double[] chances, double[] into) {
        for (int i = 0; i < size; i++) {
            into[i] = Vectorised.positivePart(chances[i] - zeroChance[i]) / (1 - zeroChance[i] + Double.MIN_NORMAL);
        }
    }

    private void lookUpResiduals(double[] ranks) {
        for (int i = 0; i < size; i++) {
            ranks[i] = residuals[nearestKnot[i]].quantile(ranks[i]);
        }
    }

    private void levels(double[] shifts, double[] values) {
        for (int i = 0; i < size; i++) {
            double rise = Vectorised.positivePart(values[i]);
            values[i] = medianLevel[i] + shifts[i] + rise * riseSpread[i] + (values[i] - rise) * fallSpread[i];
        }
    }

    private void round(double[] values) {
        double largest = ceiling;
        for (int i = 0; i < size; i++) {
            values[i] = Math.max(1, Math.min(largest, Math.rint(values[i] - 1)));
        }
    }

    private void keepPositive(double[] chances, double[] counts) {
        for (int i = 0; i < size; i++) {
            counts[i] *= 1 - Vectorised.isPositive(zeroChance[i] - chances[i]);
        }
    }
}
