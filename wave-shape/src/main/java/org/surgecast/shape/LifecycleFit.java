package org.surgecast.shape;

import java.util.Arrays;
import java.util.List;

/** One round of EM: what finished waves are expected to show under the present parameters, and the next ones. */
final class LifecycleFit {
    private static final int ROUNDS = 25;

    /** The number of observations that each default is worth. */
    private static final double DEFAULT_WEIGHT = 10;

    private final CurvePrior curvePrior;
    private final PeakPrior peakPrior;
    private final ShapeNoise noise;
    private final double[] positions = pseudoCounts(CurvePrior.defaults().positionWeights());
    private final double[] rises = pseudoCounts(CurvePrior.defaults().riseWeights());
    private final double[] declines = pseudoCounts(CurvePrior.defaults().declineWeights());
    private final NoiseFit noiseFit;
    private double peakSquares = DEFAULT_WEIGHT * square(PeakPrior.defaults().logSd());
    private double peakCount = DEFAULT_WEIGHT;

    private LifecycleFit(CurvePrior curvePrior, PeakPrior peakPrior, ShapeNoise noise) {
        this.curvePrior = curvePrior;
        this.peakPrior = peakPrior;
        this.noise = noise;
        noiseFit = new NoiseFit(noise, DEFAULT_WEIGHT);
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
            fit = fit.maximise(regression);
        }
        return LifecycleModel.of(fit.curvePrior, fit.peakPrior, fit.noise);
    }

    private LifecycleFit maximise(PeakRegression regression) {
        return new LifecycleFit(
                CurvePrior.of(positions, curvePrior.exponents(), rises, declines),
                regression.improve(NoiseFit.boundedSd(peakSquares / peakCount)),
                noiseFit.improved());
    }

    private void expect(PeakRegression.Row row) {
        Evidence evidence = new Evidence(row.years, peakPrior, noise);
        int duration = row.years.wave.age();
        CurveMixture curves = new CurveMixture(evidence, curvePrior, duration);
        countCurves(curves);
        double priorMean = evidence.priorMean(duration) + evidence.shift;
        double departure = 0;
        for (int curve = 0; curve < curves.size(); curve++) {
            departure += curves.weights[curve] * (curves.logPeaks[curve] - priorMean);
            peakSquares += curves.weights[curve] * square(curves.logPeaks[curve] - priorMean);
        }
        peakSquares += 1 / evidence.posteriorPrecision;
        peakCount++;
        double laterResiduals = 0;
        double laterPrecision = 0;
        for (int year = 0; year < evidence.measures.length; year++) {
            double residual = expectResidual(evidence, curves, year);
            if (row.years.ages[year] > 1) {
                laterResiduals += evidence.precisions[year] * residual;
                laterPrecision += evidence.precisions[year];
            }
        }
        row.set(evidence, departure, laterResiduals, laterPrecision);
    }

    /** An exponent is counted only where the curve has that limb, which is what makes EM converge in few rounds. */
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

    /** Returns the mean residual of one year, and passes its spread on to the noise. */
    private double expectResidual(Evidence evidence, CurveMixture curves, int year) {
        int age = evidence.years.ages[year];
        double measure = evidence.measures[year] + evidence.shift;
        double mean = 0;
        double meanSquare = 1 / evidence.posteriorPrecision;
        for (int curve = 0; curve < curves.size(); curve++) {
            int peakAge = curves.peakAge(curve);
            double exponent = curvePrior.exponent(age <= peakAge ? curves.rise(curve) : curves.decline(curve));
            double residual = measure
                    - curves.logPeaks[curve]
                    - exponent * CurveMixture.logTriangle(age, curves.duration, peakAge);
            mean += curves.weights[curve] * residual;
            meanSquare += curves.weights[curve] * residual * residual;
        }
        noiseFit.add(evidence.years.smallness[year], mean, meanSquare);
        return mean;
    }

    private static double[] pseudoCounts(double[] shares) {
        return Arrays.stream(shares).map(share -> DEFAULT_WEIGHT * share).toArray();
    }

    private static double square(double value) {
        return value * value;
    }
}
