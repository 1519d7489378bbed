package org.surgecast.shape;

import java.util.Arrays;
import java.util.List;

/** One round of EM: what finished waves are expected to show under the present parameters, and the next ones. */
final class LifecycleFit {
    private static final int ROUNDS = 20;

    /** The number of observations that each default is worth. */
    private static final double DEFAULT_WEIGHT = 10;

    private final CurvePrior curvePrior;
    private final PeakPrior peakPrior;
    private final ShapeNoise noise;
    private final double[] positions = pseudoCounts(CurvePrior.defaults().positionWeights());
    private final double[] rises = pseudoCounts(CurvePrior.defaults().riseWeights());
    private final double[] declines = pseudoCounts(CurvePrior.defaults().declineWeights());
    private final SpreadFit spreads;

    private LifecycleFit(CurvePrior curvePrior, PeakPrior peakPrior, ShapeNoise noise) {
        this.curvePrior = curvePrior;
        this.peakPrior = peakPrior;
        this.noise = noise;
        spreads = new SpreadFit(peakPrior, noise, DEFAULT_WEIGHT);
    }

    static LifecycleModel run(List<Trajectory> finished) {
        List<LogExcess> waves = finished.stream()
                .sorted(Trajectory::compare)
                .map(LogExcess::new)
                .toList();
        PeakRegression regression = new PeakRegression(waves);
        LifecycleFit fit = new LifecycleFit(CurvePrior.defaults(), PeakPrior.defaults(), ShapeNoise.defaults());
        for (int round = 0; round < ROUNDS; round++) {
            for (PeakRegression.Row row : regression.rows()) {
                fit.expect(row);
            }
            // Steps shrink, so that the fit settles even where few waves give a poor measure of the information.
            fit = fit.maximise(regression, 1 - (double) round / ROUNDS);
        }
        return LifecycleModel.of(fit.curvePrior, fit.peakPrior, fit.noise);
    }

    private LifecycleFit maximise(PeakRegression regression, double maxStep) {
        double[] sds = spreads.improvedSds(maxStep);
        return new LifecycleFit(
                CurvePrior.of(
                        doubleStep(curvePrior.positionWeights(), positions),
                        curvePrior.exponents(),
                        doubleStep(curvePrior.riseWeights(), rises),
                        doubleStep(curvePrior.declineWeights(), declines)),
                regression.improve(sds[SpreadFit.PEAK]),
                ShapeNoise.of(sds[SpreadFit.SMALL], sds[SpreadFit.LARGE], sds[SpreadFit.DRIFT]));
    }

    private void expect(PeakRegression.Row row) {
        Evidence evidence = new Evidence(row.years, peakPrior, noise);
        CurveMixture curves = new CurveMixture(evidence, curvePrior, row.years.wave.age());
        WaveScore score = new WaveScore(evidence, curves, curvePrior);
        countCurves(curves);
        spreads.add(score.byVariance);
        row.set(score);
    }

    /** An exponent is counted only where the curve has that limb. Counting the rest would only slow EM down. */
    private void countCurves(CurveMixture curves) {
        int curve = 0;
        for (int peakAge = 1; peakAge <= curves.duration; peakAge++) {
            double sum = 0;
            for (; curve < curves.size() && curves.peakAge(curve) == peakAge; curve++) {
                double weight = curves.weights[curve];
                sum += weight;
                if (peakAge > 1) {
                    rises[curves.rise(curve)] += weight;
                }
                if (peakAge < curves.duration) {
                    declines[curves.decline(curve)] += weight;
                }
            }
            curvePrior.addToBins(peakAge, curves.duration, sum, positions);
        }
    }

    /** Goes nearly twice as far as EM would, in logs. Any factor below 2 keeps a fixed point of EM stable. */
    private static double[] doubleStep(double[] weights, double[] counts) {
        double[] next = new double[counts.length];
        Arrays.setAll(next, i -> counts[i] * StrictMath.pow(counts[i] / weights[i], 0.8));
        return next;
    }

    private static double[] pseudoCounts(double[] shares) {
        return Arrays.stream(shares).map(share -> DEFAULT_WEIGHT * share).toArray();
    }
}
