package org.surgecast.shape;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The documented model run forwards, from the public parameters alone. */
final class SimulatedWaves {
    static final LifecycleModel TRUTH = LifecycleModel.of(
            CurvePrior.of(
                    new double[] {0.35, 0.25, 0.2, 0.1, 0.1},
                    CurvePrior.defaults().exponents(),
                    new double[] {0.2, 0.3, 0.5},
                    new double[] {0.5, 0.35, 0.15}),
            PeakPrior.of(
                    PeakLevel.of(2, new double[] {0.3, 0.1, 0, -0.1, -0.2}),
                    Map.of("High", PeakLevel.of(2.8, new double[] {0.3, 0.1, 0.4, -0.1, -0.2})),
                    -0.2,
                    0.3,
                    0.8),
            ShapeNoise.of(0.5, 0.2, 0.25));

    /** A wave, and for each age the curve at the scale that it had then. */
    record Wave(Trajectory seen, Lifecycle[] curves) {}

    private SimulatedWaves() {}

    static Wave draw(double baseline, String region, int duration, int age, UniformRandomProvider rng) {
        CurvePrior form = TRUTH.curvePrior();
        double[] bins = form.positionWeights();
        int peakAge = 1 + (int) ((pick(bins, rng) + rng.nextDouble()) / bins.length * duration);
        double rise = form.exponents()[pick(form.riseWeights(), rng)];
        double decline = form.exponents()[pick(form.declineWeights(), rng)];
        var normal = ZigguratSampler.NormalizedGaussian.of(rng);
        double logPeak =
                priorMean(TRUTH, baseline, region, duration) + TRUTH.peakPrior().logSd() * normal.sample();
        double drift = TRUTH.noise().driftSd();
        double[] arrivals = new double[age];
        Lifecycle[] curves = new Lifecycle[age];
        for (int year = 1; year <= age; year++) {
            double variance = noiseVariance(TRUTH, baseline, arrivals, year);
            double noise = Math.exp(Math.sqrt(variance) * normal.sample() - variance / 2);
            Lifecycle curve = Lifecycle.of(duration, peakAge, Math.exp(logPeak), rise, decline);
            arrivals[year - 1] = baseline + curve.excessAt(year) * noise;
            logPeak += year == 1 ? shift(TRUTH, baseline, region, arrivals[0]) : 0;
            curves[year - 1] = Lifecycle.of(duration, peakAge, Math.exp(logPeak), rise, decline);
            logPeak += drift * normal.sample() - drift * drift / 2;
        }
        return new Wave(Trajectory.of(baseline, arrivals).withRegion(region), curves);
    }

    static double priorMean(LifecycleModel model, double baseline, String region, int duration) {
        PeakPrior prior = model.peakPrior();
        return level(model, region).logRatio()
                + (1 + prior.baselineSlope()) * Math.log(baseline)
                + prior.durationSlope() * Math.log(Math.min(duration, 15) / 3.0);
    }

    static double shift(LifecycleModel model, double baseline, String region, double first) {
        double ratio = first / baseline;
        int intensityClass = ratio < 2.5 ? 0 : ratio < 5 ? 1 : ratio < 15 ? 2 : ratio < 50 ? 3 : 4;
        return Double.isNaN(first) ? 0 : level(model, region).intensityShifts()[intensityClass];
    }

    static double noiseVariance(LifecycleModel model, double baseline, double[] arrivals, int age) {
        double size = Arrays.stream(arrivals, 0, age - 1)
                .filter(Double::isFinite)
                .average()
                .orElse(baseline);
        double w = 1 / Math.sqrt(Math.max(1, size));
        return w * Math.pow(model.noise().smallSd(), 2)
                + (1 - w) * Math.pow(model.noise().largeSd(), 2);
    }

    static int pick(double[] weights, UniformRandomProvider rng) {
        return GuideTableDiscreteSampler.of(rng, weights).sample();
    }

    private static PeakLevel level(LifecycleModel model, String region) {
        return model.peakPrior()
                .regions()
                .getOrDefault(region, model.peakPrior().pooled());
    }
}
