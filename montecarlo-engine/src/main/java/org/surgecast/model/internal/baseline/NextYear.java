package org.surgecast.model.internal.baseline;

import org.surgecast.internal.counts.Approximate;
import org.surgecast.internal.counts.CountLaw;
import org.surgecast.internal.counts.Residuals;
import org.surgecast.internal.counts.Vectorised;

/** The distribution of a series' count in the year after a state, as {@link CountLaw} describes it. Immutable. */
public final class NextYear {

    private final double zeroChance;
    private final double medianLevel;
    private final double fallSpread;
    private final double riseSpread;
    private final Residuals residuals;

    NextYear(double zeroChance, double medianLevel, double fallSpread, double riseSpread, Residuals residuals) {
        this.zeroChance = zeroChance;
        this.medianLevel = medianLevel;
        this.fallSpread = fallSpread;
        this.riseSpread = riseSpread;
        this.residuals = residuals;
    }

    /** The level at a chance, before it is rounded to a count. */
    public double levelQuantile(double chance) {
        return chance < zeroChance ? 0 : positiveLevel(chance);
    }

    /** The chance of a count strictly below this whole count. */
    public double chanceBelow(double count) {
        return chanceBelow(count, residualAt(levelBelow(count)));
    }

    /** The level below which levels are rounded to less than this whole count. */
    static double levelBelow(double count) {
        return Approximate.log(count + 0.5);
    }

    double residualAt(double level) {
        double error = level - medianLevel;
        double rise = Vectorised.positivePart(error);
        return (rise * fallSpread + (error - rise) * riseSpread) / (riseSpread * fallSpread);
    }

    double chanceBelow(double count, double residual) {
        if (count <= 1) {
            return count == 1 ? zeroChance : 0;
        }
        return zeroChance + (1 - zeroChance) * residuals.shareBelow(residual);
    }

    /** The level of a count above 0, less the median one. */
    double errorOf(double count) {
        return SeriesState.levelOf(count) - medianLevel;
    }

    double spreadTowards(double count) {
        return errorOf(count) < 0 ? fallSpread : riseSpread;
    }

    private double positiveLevel(double chance) {
        double residual = residuals.quantile((chance - zeroChance) / (1 - zeroChance));
        double rise = Vectorised.positivePart(residual);
        return medianLevel + rise * riseSpread + (residual - rise) * fallSpread;
    }
}
