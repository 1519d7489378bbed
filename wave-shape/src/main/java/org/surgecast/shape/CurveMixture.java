package org.surgecast.shape;

/**
 * Every curve (T, γ↑, γ↓) of one duration, with its posterior weight and its normal posterior for log P.
 *
 * <p>Where the decline has not begun, the years seen cannot tell its exponents apart: one curve stands for them all.
 */
final class CurveMixture {
    /** The decline of a curve whose γ↓ still follows its prior. */
    static final int UNSEEN = CurvePrior.MAX_EXPONENTS;

    final int duration;

    /** Posterior probabilities, which sum to 1. */
    final double[] weights;

    /** Posterior means of log P. */
    final double[] logPeaks;

    private final int[] codes;
    private final double leastMisfit;
    private final double totalWeight;

    CurveMixture(Evidence evidence, CurvePrior prior, int duration) {
        int age = evidence.years.wave.age();
        int grid = prior.gridSize();
        int size = (age - 1) * grid * grid + (duration - age + 1) * grid;
        this.duration = duration;
        weights = new double[size];
        logPeaks = new double[size];
        codes = new int[size];
        double[] misfits = new double[size];
        int filled = 0;
        for (int peakAge = 1; peakAge <= duration; peakAge++) {
            filled = addCurves(evidence, prior, peakAge, misfits, filled);
        }
        double least = Double.POSITIVE_INFINITY;
        for (double misfit : misfits) {
            least = misfit < least ? misfit : least;
        }
        double total = 0;
        for (int curve = 0; curve < size; curve++) {
            weights[curve] *= StrictMath.exp((least - misfits[curve]) / 2);
            total += weights[curve];
        }
        for (int curve = 0; curve < size; curve++) {
            weights[curve] /= total;
        }
        leastMisfit = least;
        totalWeight = total;
    }

    /** Since log f is linear in the exponents, one pass over the years serves every curve with this peak age. */
    private int addCurves(Evidence evidence, CurvePrior prior, int peakAge, double[] misfits, int first) {
        double priorMean = evidence.priorMean(duration);
        Limb rise = new Limb(evidence, priorMean, peakAge, duration, true);
        Limb decline = new Limb(evidence, priorMean, peakAge, duration, false);
        boolean declined = peakAge < evidence.years.wave.age();
        double peakAgeWeight = prior.peakAgeProbability(peakAge, duration);
        double variance = 1 / evidence.posteriorPrecision;
        int curve = first;
        for (int up = 0; up < prior.gridSize(); up++) {
            for (int down = 0; down < (declined ? prior.gridSize() : 1); down++) {
                double sum = rise.residualSum(prior.exponent(up)) + decline.residualSum(prior.exponent(down));
                double squares = rise.squareSum(prior.exponent(up)) + decline.squareSum(prior.exponent(down));
                misfits[curve] = squares - sum * sum * variance;
                logPeaks[curve] = priorMean + sum * variance + evidence.shift;
                weights[curve] = peakAgeWeight * prior.riseWeight(up) * (declined ? prior.declineWeight(down) : 1);
                codes[curve++] = peakAge << 16 | up << 8 | (declined ? down : UNSEEN);
            }
        }
        return curve;
    }

    /** Returns log p(years seen | D), less {@link Evidence#logConstant()}. */
    double logFit() {
        return StrictMath.log(totalWeight) - leastMisfit / 2;
    }

    int size() {
        return codes.length;
    }

    int peakAge(int curve) {
        return codes[curve] >> 16;
    }

    /** Returns the index of γ↑ in the grid. */
    int rise(int curve) {
        return codes[curve] >> 8 & 0xff;
    }

    /** Returns the index of γ↓ in the grid, or {@link #UNSEEN}. */
    int decline(int curve) {
        return codes[curve] & 0xff;
    }

    /** Returns the chance that a curve's γ↓ is the one at this index of the grid. */
    double declineShare(int curve, int index, CurvePrior prior) {
        if (decline(curve) == UNSEEN) {
            return prior.declineWeight(index);
        }
        return decline(curve) == index ? 1 : 0;
    }

    /** Returns log f(age) with both exponents 1, for an age within the duration. */
    static double logTriangle(int age, int duration, int peakAge) {
        return age <= peakAge
                ? Numbers.logYears(age) - Numbers.logYears(peakAge)
                : Numbers.logYears(duration - age + 1) - Numbers.logYears(duration - peakAge + 1);
    }

    /** Precision-weighted sums over one side of the peak, of x = log triangle and y = measure − prior mean. */
    private static final class Limb {
        private double x;
        private double y;
        private double xx;
        private double xy;
        private double yy;

        Limb(Evidence evidence, double priorMean, int peakAge, int duration, boolean rising) {
            int[] ages = evidence.years.ages;
            for (int i = 0; i < ages.length; i++) {
                if (rising == (ages[i] <= peakAge)) {
                    double shape = logTriangle(ages[i], duration, peakAge);
                    double measure = evidence.measures[i] - priorMean;
                    double weight = evidence.precisions[i];
                    x += weight * shape;
                    y += weight * measure;
                    xx += weight * shape * shape;
                    xy += weight * shape * measure;
                    yy += weight * measure * measure;
                }
            }
        }

        double residualSum(double exponent) {
            return y - exponent * x;
        }

        double squareSum(double exponent) {
            return yy - exponent * (2 * xy - exponent * xx);
        }
    }
}
