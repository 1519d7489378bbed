package org.surgecast.shape;

/**
 * The derivatives of one finished wave's log-likelihood, by the disturbance smoother averaged over its curves.
 *
 * <p>With r the residuals and Σ their covariance, a year's pull is its element of Σ⁻¹r. The pull from a year on is the
 * derivative by a mean that starts in that year; half its square, less its variance, is that by a variance.
 */
final class WaveScore {
    private static final double NEGLIGIBLE_WEIGHT = 1e-6;

    /** By the variances, in the order of {@link SpreadFit}. */
    final double[] byVariance = new double[SpreadFit.SIZE];

    double meanGradient;
    double shiftGradient;
    double meanCurvature;
    double shiftCurvature;
    double crossCurvature;

    private final Evidence evidence;
    private final int firstShifted;

    WaveScore(Evidence evidence, CurveMixture curves, CurvePrior prior) {
        int[] ages = evidence.years.ages;
        this.evidence = evidence;
        firstShifted = ages.length > 0 && ages[0] == 1 ? 1 : 0;
        double priorMean = evidence.priorMean(curves.duration);
        double[] surprises = new double[ages.length];
        for (int curve = 0; curve < curves.size(); curve++) {
            if (curves.weights[curve] > NEGLIGIBLE_WEIGHT) {
                int peakAge = curves.peakAge(curve);
                double level = priorMean;
                for (int i = 0; i < ages.length; i++) {
                    double exponent = prior.exponent(ages[i] <= peakAge ? curves.rise(curve) : curves.decline(curve));
                    double logShape = exponent * CurveMixture.logTriangle(ages[i], curves.duration, peakAge);
                    surprises[i] = evidence.measures[i] - logShape - level;
                    level += evidence.gains[i] * surprises[i];
                }
                addPulls(surprises, curves.weights[curve]);
            }
        }
        addPullVariances();
    }

    private void addPulls(double[] surprises, double weight) {
        double onward = 0;
        for (int i = surprises.length - 1; i >= 0; i--) {
            double own = evidence.precisions[i] * surprises[i] - evidence.gains[i] * onward;
            onward += own;
            // A variance v also sets its factor's log mean, −v / 2: hence the − 1.
            addYear(i, weight * own * (own - 1), weight * onward * (onward - 1));
            if (i == firstShifted) {
                shiftGradient += weight * onward;
            }
        }
        meanGradient += weight * onward;
        byVariance[SpreadFit.PEAK] += weight * onward * onward / 2;
    }

    private void addPullVariances() {
        double onward = 0;
        for (int i = evidence.gains.length - 1; i >= 0; i--) {
            double gain = evidence.gains[i];
            double own = evidence.precisions[i] + gain * gain * onward;
            onward = evidence.precisions[i] + (1 - gain) * (1 - gain) * onward;
            addYear(i, -own, -onward);
            if (i == firstShifted) {
                shiftCurvature = onward;
                crossCurvature = i == 0 ? onward : (1 - evidence.gains[0]) * onward;
            }
        }
        meanCurvature = onward;
        byVariance[SpreadFit.PEAK] -= onward / 2;
    }

    private void addYear(int year, double own, double onward) {
        int[] ages = evidence.years.ages;
        double smallness = evidence.years.smallness[year];
        byVariance[SpreadFit.SMALL] += smallness * own / 2;
        byVariance[SpreadFit.LARGE] += (1 - smallness) * own / 2;
        byVariance[SpreadFit.DRIFT] += (ages[year] - (year == 0 ? 1 : ages[year - 1])) * onward / 2;
    }
}
