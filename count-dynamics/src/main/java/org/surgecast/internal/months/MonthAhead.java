package org.surgecast.internal.months;

import org.surgecast.internal.counts.Approximate;
import org.surgecast.internal.counts.CountLaw;
import org.surgecast.internal.counts.Residuals;
import org.surgecast.internal.counts.SharedShocksFit;
import org.surgecast.internal.counts.Sizes;

/** The distribution of one series' count in one month. Immutable. */
final class MonthAhead {

    // A panel's largest moves come from its last boom, which is a poor guide to what follows one. So these are assumed.

    /** The level, log(1 + count a month), from which a flow counts as a mass flow; it does so fully 2 higher. */
    private static final double MASS_FLOW = 6.5;

    /**
     * For each unit by which a mass flow's level is above its usual one: the fall in a year, and in the log of its
     * spread of rises.
     */
    private static final double SURGE_FADING = 0.3;

    private static final double SURGE_NARROWING = 0.25;

    /** How far a level can pass its destination's record: a doubling. */
    private static final double ROOM_OVER_RECORD = 0.7;

    /** Errors are a little larger in forecasts than in the fit. */
    private static final double FALL_WIDENING = 1.1;

    private static final double RISE_WIDENING = 1.03;

    private final double zeroChance;
    private final double median;
    private final double fall;
    private final double rise;
    private final Residuals residuals;
    private final double record;

    /** Both spreads are multiplied by the widening, and counts slow down above the record. */
    MonthAhead(CountLaw law, Standing now, int lead, double widening, double recordCount) {
        double[] predictors = MonthPredictor.values(now, lead);
        double position = now.position();
        int perYear = now.ownSeasons.length;
        double monthly = now.own.base() - Approximate.log(12.0 / perYear);
        double surge = Math.max(0, Math.min(1, (monthly - MASS_FLOW) / 2))
                * Math.max(0, Math.min(2, now.own.base() - now.own.smoothed(3)));
        this.zeroChance = Approximate.logistic(law.zeroLogit.at(position, predictors));
        this.median = now.own.base()
                - SURGE_FADING * surge * Math.min(lead, perYear) / perYear
                + law.medianChange.at(position, predictors);
        this.fall = FALL_WIDENING * widening * Approximate.exp(law.logFallSpread.at(position, predictors));
        this.rise = RISE_WIDENING
                * widening
                * Approximate.exp(law.logRiseSpread.at(position, predictors) - SURGE_NARROWING * surge);
        this.residuals = law.byKnot()[Sizes.nearestKnot(position)];
        this.record = Levels.of(recordCount);
    }

    /** The whole count at a chance from 0 to 1. */
    double quantile(double chance) {
        if (chance < zeroChance) {
            return 0;
        }
        double residual = residuals.quantile((chance - zeroChance) / (1 - zeroChance));
        double level = median + residual * (residual < 0 ? fall : rise);
        double over = level - record;
        double count = Math.rint(Approximate.exp(over > 0 ? record + over / (1 + over / ROOM_OVER_RECORD) : level) - 1);
        return count < 1 ? 1 : count;
    }

    /** How surprising a count is, on a normal scale. */
    double score(double count) {
        return SharedShocksFit.score(chanceBelow(Math.rint(count)), chanceBelow(Math.rint(count) + 1));
    }

    private double chanceBelow(double count) {
        if (count <= 1) {
            return count == 1 ? zeroChance : 0;
        }
        double error = Approximate.log(count + 0.5) - median;
        return zeroChance + (1 - zeroChance) * residuals.shareBelow(error / (error < 0 ? fall : rise));
    }
}
