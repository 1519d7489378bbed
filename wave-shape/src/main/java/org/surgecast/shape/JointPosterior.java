package org.surgecast.shape;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.rng.UniformRandomProvider;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/**
 * The posterior of one wave over its duration D, peak excess P, peak age T and exponents.
 *
 * <p>P(D | seen) ∝ P(D)·p(seen | D). Summaries are exact sums over durations and curves. Thread-safe.
 */
public final class JointPosterior {
    private final LifecyclePosterior posterior;
    private final int age;
    private final CurvePrior prior;
    private final double[] mass;
    private final double[] runningMass;

    JointPosterior(LifecyclePosterior posterior, int age, CurvePrior prior, double[] priorMass) {
        this.posterior = posterior;
        this.age = age;
        this.prior = prior;
        double[] logMass = new double[priorMass.length];
        double largest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < logMass.length; k++) {
            double chance = Checks.notNegative("remainingMass[" + k + "]", priorMass[k]);
            logMass[k] = StrictMath.log(chance) + (chance > 0 ? posterior.logLikelihood(age + k) : 0);
            largest = Math.max(largest, logMass[k]);
        }
        if (largest == Double.NEGATIVE_INFINITY) {
            throw new InvalidInputException("remainingMass must give some duration a chance above 0");
        }
        mass = new double[logMass.length];
        double total = 0;
        for (int k = 0; k < mass.length; k++) {
            mass[k] = StrictMath.exp(logMass[k] - largest);
            total += mass[k];
        }
        for (int k = 0; k < mass.length; k++) {
            mass[k] /= total;
        }
        runningMass = Numbers.runningSums(mass);
    }

    /** The posterior of the duration: element k is P(D = age + k). */
    public double[] remainingMass() {
        return mass.clone();
    }

    /** E[D] in years, those already seen included. */
    public double expectedDuration() {
        return mean(duration -> duration);
    }

    /** The posterior of the time to peak: element k is P(T = k + 1). */
    public double[] peakAgeMass() {
        double[] sums = new double[age + mass.length - 1];
        forEachCurve((curves, curve, weight) -> sums[curves.peakAge(curve) - 1] += weight);
        return sums;
    }

    /** E[T], where 1 is a peak in the first year. */
    public double expectedPeakAge() {
        double[] chances = peakAgeMass();
        double sum = 0;
        for (int k = 0; k < chances.length; k++) {
            sum += (k + 1) * chances[k];
        }
        return sum;
    }

    /** The posterior of γ↑, in the order of {@link CurvePrior#exponents()}. */
    public double[] riseWeights() {
        double[] sums = new double[prior.gridSize()];
        forEachCurve((curves, curve, weight) -> sums[curves.rise(curve)] += weight);
        return sums;
    }

    /** The posterior of γ↓, in the order of {@link CurvePrior#exponents()}. */
    public double[] declineWeights() {
        double[] sums = new double[prior.gridSize()];
        forEachCurve((curves, curve, weight) ->
                Arrays.setAll(sums, index -> sums[index] + weight * curves.declineShare(curve, index, prior)));
        return sums;
    }

    /** E[P]. */
    public double expectedPeakExcess() {
        return mean(posterior::expectedPeakExcess);
    }

    /** The quantile of P at a level above 0 and below 1. */
    public double peakExcessQuantile(double level) {
        Checks.level("level", level);
        double logRange = StrictMath.log(Double.MAX_VALUE);
        double certainty = logPeakCdf(logRange);
        return StrictMath.exp(new BrentSolver(1e-10)
                .solve(1000, logPeak -> logPeakCdf(logPeak) / certainty - level, -logRange, logRange));
    }

    /** The mean of {@link LifecyclePosterior#peakNowcast}, which is never below the largest count seen. */
    public double peakNowcast() {
        double largestSeen = posterior.peakNowcast(age);
        return largestSeen + mean(duration -> posterior.peakNowcast(duration) - largestSeen);
    }

    /** The mean excess at age + {@code yearsAhead}, counting 0 where the wave has ended by then. */
    public double expectedExcess(int yearsAhead) {
        return mean(duration -> posterior.expectedExcess(duration, yearsAhead));
    }

    /** Draws a whole curve, duration included. */
    public Lifecycle draw(UniformRandomProvider rng) {
        return posterior.given(age + Numbers.drawIndex(runningMass, rng)).draw(rng);
    }

    private double logPeakCdf(double logPeak) {
        return mean(duration -> posterior.given(duration).logPeakCdf(logPeak));
    }

    private double mean(IntToDoubleFunction ofDuration) {
        double sum = 0;
        for (int k = 0; k < mass.length; k++) {
            if (mass[k] > 0) {
                sum += mass[k] * ofDuration.applyAsDouble(age + k);
            }
        }
        return sum;
    }

    private void forEachCurve(CurveVisitor visitor) {
        for (int k = 0; k < mass.length; k++) {
            if (mass[k] > 0) {
                CurveMixture curves = posterior.given(age + k).curves;
                for (int curve = 0; curve < curves.size(); curve++) {
                    visitor.visit(curves, curve, mass[k] * curves.weights[curve]);
                }
            }
        }
    }

    private interface CurveVisitor {
        void visit(CurveMixture curves, int curve, double weight);
    }
}
