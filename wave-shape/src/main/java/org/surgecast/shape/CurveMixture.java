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
            weights[curve] *= Numbers.exp((least - misfits[curve]) / 2);
            total += weights[curve];
        }
        double scale = 1 / total;
        for (int curve = 0; curve < size; curve++) {
            weights[curve] *= scale;
        }
        leastMisfit = least;
        totalWeight = total;
    }

    /** The filter is linear, and so is log f in the exponents: one pass serves every curve with this peak age. */
    private int addCurves(Evidence evidence, CurvePrior prior, int peakAge, double[] misfits, int first) {
        FilterPass pass = new FilterPass(evidence, duration, peakAge);
        boolean declined = peakAge < evidence.years.wave.age();
        double peakAgeWeight = prior.peakAgeProbability(peakAge, duration);
        int curve = first;
        for (int up = 0; up < prior.gridSize(); up++) {
            for (int down = 0; down < (declined ? prior.gridSize() : 1); down++) {
                misfits[curve] = pass.misfit(prior.exponent(up), prior.exponent(down));
                logPeaks[curve] = pass.level(prior.exponent(up), prior.exponent(down)) + evidence.offset;
                weights[curve] = peakAgeWeight * prior.riseWeight(up) * (declined ? prior.declineWeight(down) : 1);
                codes[curve++] = peakAge << 16 | up << 8 | (declined ? down : UNSEEN);
            }
        }
        return curve;
    }

    /** log p(years seen | D), less {@link Evidence#logConstant()}. */
    double logFit() {
        return StrictMath.log(totalWeight) - leastMisfit / 2;
    }

    int size() {
        return codes.length;
    }

    int peakAge(int curve) {
        return codes[curve] >> 16;
    }

    /** The index of γ↑ in the grid. */
    int rise(int curve) {
        return codes[curve] >> 8 & 0xff;
    }

    /** The index of γ↓ in the grid, or {@link #UNSEEN}. */
    int decline(int curve) {
        return codes[curve] & 0xff;
    }

    /** The chance that a curve's γ↓ is the one at this index of the grid. */
    double declineShare(int curve, int index, CurvePrior prior) {
        if (decline(curve) == UNSEEN) {
            return prior.declineWeight(index);
        }
        return decline(curve) == index ? 1 : 0;
    }

    /** log f(age) with both exponents 1, for an age within the duration. */
    static double logTriangle(int age, int duration, int peakAge) {
        return age <= peakAge
                ? Numbers.logYears(age) - Numbers.logYears(peakAge)
                : Numbers.logYears(duration - age + 1) - Numbers.logYears(duration - peakAge + 1);
    }

    /** Filters the measures (y) and the log triangle's upward (u) and downward (d) limbs, and sums their products. */
    private static final class FilterPass {
        private double levelY;
        private double levelU;
        private double levelD;
        private double yy;
        private double yu;
        private double yd;
        private double uu;
        private double ud;
        private double dd;

        FilterPass(Evidence evidence, int duration, int peakAge) {
            int[] ages = evidence.years.ages;
            levelY = evidence.priorMean(duration);
            for (int i = 0; i < ages.length; i++) {
                double shape = logTriangle(ages[i], duration, peakAge);
                double y = evidence.measures[i] - levelY;
                double u = (ages[i] <= peakAge ? shape : 0) - levelU;
                double d = (ages[i] <= peakAge ? 0 : shape) - levelD;
                double precision = evidence.precisions[i];
                yy += precision * y * y;
                yu += precision * y * u;
                yd += precision * y * d;
                uu += precision * u * u;
                ud += precision * u * d;
                dd += precision * d * d;
                levelY += evidence.gains[i] * y;
                levelU += evidence.gains[i] * u;
                levelD += evidence.gains[i] * d;
            }
        }

        double level(double rise, double decline) {
            return levelY - rise * levelU - decline * levelD;
        }

        double misfit(double rise, double decline) {
            return yy + rise * (rise * uu - 2 * yu) + decline * (decline * dd - 2 * yd + 2 * rise * ud);
        }
    }
}
