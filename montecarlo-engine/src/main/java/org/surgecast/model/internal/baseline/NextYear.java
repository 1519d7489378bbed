package org.surgecast.model.internal.baseline;

import org.surgecast.internal.counts.Approximate;
import org.surgecast.internal.counts.CountLaw;
import org.surgecast.internal.counts.Sizes;

/**
 * The distribution of one series' count in one year ahead, for whichever state it was last {@linkplain #from aimed
 * at}. It is reused from draw to draw, so each thread needs its own.
 */
public final class NextYear {
    private static final double BELOW_ONE = Math.nextDown(1.0);

    private final double[] zeroLogit;
    private final double[] medianChange;
    private final double[] logFallSpread;
    private final double[] logRiseSpread;
    private final double[][] residuals;
    private final double anchor;
    private final double pull;
    private final double ceiling;

    private final SeriesState aimedAt = SeriesState.unlikeAny();
    private final double[] predictors = new double[Predictor.OWN];

    private double level;
    private int offset;
    private double share;
    private int nearestKnot;
    private double zeroChance;
    /** These are worked out when first needed, and NaN until then. */
    private double medianLevel;

    private double logFall;
    private double logRise;
    private double fall;
    private double rise;
    private double askedCount;
    private double chanceBelowAsked;

    /** The threshold seldom changes between draws, so its level is kept. */
    private double thresholdCount = Double.NaN;

    private double thresholdLevel;

    /** A positive level moves by {@code pull} of its distance to the anchor, and no count passes the ceiling. */
    NextYear(CountLaw law, double[] signals, double anchor, double pull, double ceiling) {
        zeroLogit = law.zeroLogit.given(signals, Predictor.OWN);
        medianChange = law.medianChange.given(signals, Predictor.OWN);
        logFallSpread = law.logFallSpread.given(signals, Predictor.OWN);
        logRiseSpread = law.logRiseSpread.given(signals, Predictor.OWN);
        residuals = law.residuals;
        this.anchor = anchor;
        this.pull = pull;
        this.ceiling = ceiling;
    }

    public NextYear from(SeriesState state) {
        // In the first year all paths are alike.
        if (state.isSameAs(aimedAt)) {
            return this;
        }
        aimedAt.copy(state);
        medianLevel = Double.NaN;
        logFall = Double.NaN;
        logRise = Double.NaN;
        fall = Double.NaN;
        rise = Double.NaN;
        askedCount = Double.NaN;
        level = state.level();
        double position = Sizes.position(level);
        int knot = (int) position;
        offset = knot * Predictor.OWN;
        share = position - knot;
        nearestKnot = Sizes.nearestKnot(position);
        Predictor.fillOwn(state, predictors);
        zeroChance = Approximate.logistic(predict(zeroLogit));
        return this;
    }

    /** The whole count at a chance from 0 to 1. */
    public double quantile(double chance) {
        return chance < zeroChance ? 0 : countAt(positiveLevel(chance));
    }

    /** The level at a chance, before it is rounded to a count. */
    public double levelQuantile(double chance) {
        return chance < zeroChance ? 0 : positiveLevel(chance);
    }

    /** The whole count, 1 or more, that is nearest to a level. */
    public double countAt(double positiveLevel) {
        double count = Math.rint(Approximate.exp(positiveLevel) - 1);
        return count < 1 ? 1 : count > ceiling ? ceiling : count;
    }

    /** The chance of a count strictly below this whole count. */
    public double chanceBelow(double count) {
        if (count <= 1) {
            return count == 1 ? zeroChance : 0;
        }
        if (count != askedCount) {
            if (count != thresholdCount) {
                thresholdCount = count;
                thresholdLevel = Approximate.log(count + 0.5);
            }
            double error = thresholdLevel - medianLevel();
            double residual = error * Approximate.exp(-logSpread(error));
            askedCount = count;
            chanceBelowAsked = zeroChance + (1 - zeroChance) * CountLaw.shareBelow(residuals[nearestKnot], residual);
        }
        return chanceBelowAsked;
    }

    /** The level of a count above 0, less the median one. */
    double errorOf(double count) {
        return SeriesState.levelOf(count) - medianLevel();
    }

    double spreadTowards(double count) {
        return spread(errorOf(count));
    }

    private double positiveLevel(double chance) {
        double rank = (chance - zeroChance) / (1 - zeroChance);
        double residual =
                Approximate.interpolate(residuals[nearestKnot], (rank < BELOW_ONE ? rank : BELOW_ONE) * CountLaw.CELLS);
        return medianLevel() + residual * spread(residual);
    }

    private double spread(double direction) {
        if (direction < 0) {
            fall = Double.isNaN(fall) ? Approximate.exp(logSpread(direction)) : fall;
            return fall;
        }
        rise = Double.isNaN(rise) ? Approximate.exp(logSpread(direction)) : rise;
        return rise;
    }

    private double medianLevel() {
        if (Double.isNaN(medianLevel)) {
            medianLevel = level + predict(medianChange) + (level == 0 ? 0 : pull * (anchor - level));
        }
        return medianLevel;
    }

    private double logSpread(double direction) {
        if (direction < 0) {
            logFall = Double.isNaN(logFall) ? predict(logFallSpread) : logFall;
            return logFall;
        }
        logRise = Double.isNaN(logRise) ? predict(logRiseSpread) : logRise;
        return logRise;
    }

    private double predict(double[] coefficients) {
        double below = atKnot(coefficients, offset);
        return share == 0 ? below : below + share * (atKnot(coefficients, offset + Predictor.OWN) - below);
    }

    private double atKnot(double[] coefficients, int first) {
        // The usual four are written out, in pairs that do not wait on each other.
        double sum = coefficients[first]
                + (coefficients[first + 1] * predictors[1] + coefficients[first + 2] * predictors[2])
                + (coefficients[first + 3] * predictors[3] + coefficients[first + 4] * predictors[4]);
        return Predictor.OWN == Predictor.WRITTEN_OUT ? sum : sum + ofFurtherPredictors(coefficients, first);
    }

    private double ofFurtherPredictors(double[] coefficients, int first) {
        double sum = 0;
        for (int i = Predictor.WRITTEN_OUT; i < Predictor.OWN; i++) {
            sum += coefficients[first + i] * predictors[i];
        }
        return sum;
    }
}
