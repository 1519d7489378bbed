package org.surgecast.shape;

/**
 * A wave's years as normal measurements of log P + log f(τ), with the Kalman filter that follows log P as it drifts.
 * The filter's gains are the same for every curve and duration.
 *
 * <p>The first year chooses the intensity class, so it must not be judged against that class's prior as well. It
 * measures the peak before the shift; later years measure it after. That makes one proper joint density, in which
 * each year depends on earlier ones only.
 */
final class Evidence {
    final LogExcess years;

    /** Each year's log excess, rid of the shift and of the means of the noise and the drift. */
    final double[] measures;

    final double[] gains;

    /** One over the variance of each year's one-step prediction. */
    final double[] precisions;

    /** What the filtered mean lacks to be that of log P at the wave's present age. */
    final double offset;

    /** The variance of log P at the present age, given a curve. */
    final double posteriorVariance;

    private final double durationSlope;
    private final double typicalMean;

    Evidence(LogExcess years, PeakPrior prior, ShapeNoise noise) {
        PeakLevel level = prior.levelOf(years.wave);
        this.years = years;
        durationSlope = prior.durationSlope();
        typicalMean = level.logRatio() + (1 + prior.baselineSlope()) * years.logBaseline;
        measures = new double[years.ages.length];
        gains = new double[years.ages.length];
        precisions = new double[years.ages.length];
        double shift = level.shift(years.wave);
        double drift = noise.driftSd() * noise.driftSd();
        double variance = prior.logSd() * prior.logSd();
        int age = 1;
        for (int i = 0; i < measures.length; i++) {
            variance += drift * (years.ages[i] - age);
            age = years.ages[i];
            double scatter = noise.variance(years.smallness[i]);
            measures[i] = years.values[i] + (scatter + drift * (age - 1)) / 2 - (age > 1 ? shift : 0);
            precisions[i] = 1 / (variance + scatter);
            gains[i] = variance * precisions[i];
            variance = scatter * gains[i];
        }
        offset = shift - drift * (years.wave.age() - 1) / 2;
        posteriorVariance = variance + drift * (years.wave.age() - age);
    }

    /** The prior mean of log P in the first year, before the shift. */
    double priorMean(int duration) {
        return typicalMean + durationSlope * PeakPrior.durationTerm(duration);
    }

    /** The part of the log density of the excesses that no curve or duration changes. */
    double logConstant() {
        double sum = 0;
        for (int i = 0; i < measures.length; i++) {
            sum += StrictMath.log(precisions[i] / (2 * Math.PI)) / 2 - years.values[i];
        }
        return sum;
    }
}
