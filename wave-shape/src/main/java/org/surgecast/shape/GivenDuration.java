package org.surgecast.shape;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** The posterior of one wave given one duration, laid out for means and draws. Nothing changes once it is built. */
final class GivenDuration {
    final CurveMixture curves;
    final double expectedPeak;

    private final LifecycleModel model;
    private final int age;
    private final double logSd;
    private final double[] runningWeights;
    private final double[] meanAhead;

    GivenDuration(LifecycleModel model, Evidence evidence, int duration) {
        this.model = model;
        curves = new CurveMixture(evidence, model.curvePrior(), duration);
        age = evidence.years.wave.age();
        logSd = Math.sqrt(evidence.posteriorVariance);
        runningWeights = Numbers.runningSums(curves.weights);
        meanAhead = new double[duration - age];
        expectedPeak = sumMeans();
    }

    /** Fills the means ahead and returns E[P]. With the power of the age taken out, each limb is a running sum. */
    private double sumMeans() {
        int grid = model.curvePrior().gridSize();
        int end = curves.duration + 1;
        double[] rises = new double[end * grid];
        double[] declines = new double[end * grid];
        double[] undeclined = new double[end];
        double total = 0;
        for (int curve = 0; curve < curves.size(); curve++) {
            double share = curves.weights[curve] * meanPeak(curve);
            int peakAge = curves.peakAge(curve);
            total += share;
            if (peakAge < age) {
                declines[peakAge * grid + curves.decline(curve)] += share;
            } else {
                rises[peakAge * grid + curves.rise(curve)] = share;
                undeclined[peakAge] += share;
            }
        }
        for (int index = 0; index < grid; index++) {
            double[] powers = model.powers(index);
            double rising = 0;
            for (int year = curves.duration; year > age; year--) {
                rising += rises[year * grid + index] / powers[year];
                meanAhead[year - age - 1] += rising * powers[year];
            }
            double priorWeight = model.curvePrior().declineWeight(index);
            double falling = 0;
            for (int peakAge = 1; peakAge < curves.duration; peakAge++) {
                falling +=
                        (declines[peakAge * grid + index] + priorWeight * undeclined[peakAge]) / powers[end - peakAge];
                if (peakAge >= age) {
                    meanAhead[peakAge - age] += falling * powers[curves.duration - peakAge];
                }
            }
        }
        return total;
    }

    private double meanPeak(int curve) {
        return Numbers.exp(curves.logPeaks[curve] + logSd * logSd / 2);
    }

    double expectedExcess(int yearsAhead) {
        return yearsAhead <= meanAhead.length ? meanAhead[yearsAhead - 1] : 0;
    }

    /** P(log P ≤ logPeak). */
    double logPeakCdf(double logPeak) {
        double sum = 0;
        for (int curve = 0; curve < curves.size(); curve++) {
            sum += curves.weights[curve] * Numbers.normalCdf((logPeak - curves.logPeaks[curve]) / logSd);
        }
        return sum;
    }

    /** The mean amount by which the highest point still ahead on the curve passes an excess, if it does. */
    double expectedRiseAbove(double excess) {
        double sum = 0;
        for (int curve = 0; curve < curves.size() && age < curves.duration; curve++) {
            int peakAge = curves.peakAge(curve);
            double logTriangle = CurveMixture.logTriangle(Math.max(peakAge, age + 1), curves.duration, peakAge);
            for (int index = 0; index < model.curvePrior().gridSize(); index++) {
                double weight = curves.weights[curve] * curves.declineShare(curve, index, model.curvePrior());
                if (weight > 0) {
                    double logMedian =
                            curves.logPeaks[curve] + model.curvePrior().exponent(index) * logTriangle;
                    sum += weight * lognormalOvershoot(logMedian, excess);
                }
            }
        }
        return sum;
    }

    private double lognormalOvershoot(double logMedian, double level) {
        double mean = Numbers.exp(logMedian + logSd * logSd / 2);
        if (level <= 0) {
            return mean - level;
        }
        double z = (logMedian - StrictMath.log(level)) / logSd;
        return Math.max(0, mean * Numbers.normalCdf(z + logSd) - level * Numbers.normalCdf(z));
    }

    void drawExcess(UniformRandomProvider rng, double[] ahead) {
        int curve = Numbers.drawIndex(runningWeights, rng);
        double peak = drawPeak(curve, rng);
        double[] decline = model.powers(drawDecline(curve, rng));
        double[] rise = model.powers(curves.rise(curve));
        int peakAge = curves.peakAge(curve);
        int live = Math.min(ahead.length, curves.duration - age);
        double riseScale = peak / rise[peakAge];
        double declineScale = peak / decline[curves.duration - peakAge + 1];
        for (int k = 0; k < live; k++) {
            int year = age + 1 + k;
            ahead[k] = year <= peakAge ? riseScale * rise[year] : declineScale * decline[curves.duration - year + 1];
        }
        Arrays.fill(ahead, live, ahead.length, 0);
    }

    Lifecycle draw(UniformRandomProvider rng) {
        int curve = Numbers.drawIndex(runningWeights, rng);
        return Lifecycle.of(
                curves.duration,
                curves.peakAge(curve),
                drawPeak(curve, rng),
                model.curvePrior().exponent(curves.rise(curve)),
                model.curvePrior().exponent(drawDecline(curve, rng)));
    }

    private double drawPeak(int curve, UniformRandomProvider rng) {
        return Numbers.exp(curves.logPeaks[curve] + logSd * Numbers.drawNormal(rng));
    }

    /** Always takes one number, so that paths which share a stream stay in step. */
    private int drawDecline(int curve, UniformRandomProvider rng) {
        int fromPrior = model.drawDecline(rng);
        return curves.decline(curve) == CurveMixture.UNSEEN ? fromPrior : curves.decline(curve);
    }
}
