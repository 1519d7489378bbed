package org.surgecast.shape;

/**
 * A wave's years as normal measurements of log P + log f(τ), under a given prior and noise.
 *
 * <p>The first year chooses the intensity class, so it must not be judged against that class's prior as well. It
 * measures the peak before the shift; later years measure it after. That makes one proper joint density, in which
 * each year depends on earlier ones only.
 */
final class Evidence {
    final LogExcess years;
    final double shift;

    /** Each year's log excess, rid of the noise's mean and of the shift. */
    final double[] measures;

    final double[] precisions;

    /** The precision of log P given a curve. It is the same for every curve. */
    final double posteriorPrecision;

    private final PeakPrior prior;
    private final double typicalMean;

    Evidence(LogExcess years, PeakPrior prior, ShapeNoise noise) {
        PeakLevel level = prior.levelOf(years.wave);
        this.years = years;
        this.prior = prior;
        shift = level.shift(years.wave);
        typicalMean = level.logRatio() + (1 + prior.baselineSlope()) * years.logBaseline;
        measures = new double[years.ages.length];
        precisions = new double[years.ages.length];
        double precision = priorPrecision();
        for (int i = 0; i < measures.length; i++) {
            double variance = noise.variance(years.smallness[i]);
            measures[i] = years.values[i] + variance / 2 - (years.ages[i] > 1 ? shift : 0);
            precisions[i] = 1 / variance;
            precision += precisions[i];
        }
        posteriorPrecision = precision;
    }

    double priorPrecision() {
        return 1 / (prior.logSd() * prior.logSd());
    }

    /** Returns the prior mean of log P before the shift. */
    double priorMean(int duration) {
        return typicalMean + prior.durationSlope() * PeakPrior.durationTerm(duration);
    }

    /** Returns the part of the log density of the excesses that no curve or duration changes. */
    double logConstant() {
        double sum = StrictMath.log(priorPrecision() / posteriorPrecision) / 2;
        for (int i = 0; i < measures.length; i++) {
            sum += StrictMath.log(precisions[i] / (2 * Math.PI)) / 2 - years.values[i];
        }
        return sum;
    }
}
