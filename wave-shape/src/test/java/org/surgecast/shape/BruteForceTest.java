package org.surgecast.shape;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.surgecast.shape.SimulatedWaves.TRUTH;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Enumerates every (D, T, γ↑, γ↓), and integrates log P on a grid. */
class BruteForceTest {
    private static final double BASELINE = 4;
    private static final double STEP = 0.05;
    private static final int POINTS = 400;
    private static final double LOWEST = -6;
    private static final double[] PRIOR_MASS = {0.3, 0.25, 0, 0.25, 0.2};

    private final double[] durations = new double[PRIOR_MASS.length];
    private final double[] peakAges = new double[12];
    private final double[] rises = new double[3];
    private final double[] declines = new double[3];
    private final double[] ahead = new double[5];
    private double peak;
    private double largest;

    static Stream<double[]> waves() {
        return Stream.of(
                new double[] {30},
                new double[] {9, 80},
                new double[] {25, 160, 90, 40},
                new double[] {12, NaN, 70, 2, 55, NaN},
                new double[] {NaN, 40, 20});
    }

    @ParameterizedTest
    @MethodSource("waves")
    void matchesEnumeration(double[] arrivals) {
        int age = arrivals.length;
        for (int k = 0; k < PRIOR_MASS.length; k++) {
            for (int peakAge = 1; peakAge <= age + k; peakAge++) {
                for (int pair = 0; pair < 9; pair++) {
                    add(arrivals, age + k, peakAge, pair / 3, pair % 3);
                }
            }
        }
        double total = Arrays.stream(durations).sum();
        LifecyclePosterior posterior =
                TRUTH.update(Trajectory.of(BASELINE, arrivals).withRegion("High"));
        JointPosterior joint = posterior.joint(PRIOR_MASS);

        assertThat(posterior.logLikelihood(age + 3)).isCloseTo(Math.log(durations[3] / PRIOR_MASS[3]), within(1e-8));
        assertShares(joint.remainingMass(), durations, total);
        assertShares(Arrays.copyOf(joint.peakAgeMass(), peakAges.length), peakAges, total);
        assertShares(joint.riseWeights(), rises, total);
        assertShares(joint.declineWeights(), declines, total);
        assertThat(joint.expectedPeakExcess()).isCloseTo(peak / total, withinPercentage(1e-6));
        assertThat(joint.peakNowcast()).isCloseTo(largest / total, withinPercentage(0.02));
        for (int k = 0; k < ahead.length; k++) {
            assertThat(joint.expectedExcess(k + 1)).isCloseTo(ahead[k] / total, within(1e-6));
        }
    }

    private void add(double[] arrivals, int duration, int peakAge, int up, int down) {
        CurvePrior form = TRUTH.curvePrior();
        int age = arrivals.length;
        Lifecycle unit = Lifecycle.of(duration, peakAge, 1, form.exponents()[up], form.exponents()[down]);
        double prior = PRIOR_MASS[duration - age] * form.riseWeights()[up] * form.declineWeights()[down];
        double peakAgeChance = 0;
        for (int slice = 5 * (peakAge - 1); slice < 5 * peakAge; slice++) {
            peakAgeChance += form.positionWeights()[slice / duration] / duration;
        }
        double seenPeak = Arrays.stream(arrivals).filter(Double::isFinite).max().orElseThrow();
        double[] density = densityOfLogPeak(arrivals, unit);
        double shift = age == 1 ? SimulatedWaves.shift(TRUTH, BASELINE, "High", arrivals[0]) : 0;
        for (int point = 0; point < POINTS; point++) {
            double weight = prior * peakAgeChance * density[point] * STEP;
            double scale = Math.exp(LOWEST + point * STEP + shift);
            double highest = seenPeak;
            for (int k = 0; k < ahead.length; k++) {
                ahead[k] += weight * scale * unit.excessAt(age + 1 + k);
                highest = Math.max(highest, BASELINE + scale * unit.excessAt(age + 1 + k));
            }
            durations[duration - age] += weight;
            peakAges[peakAge - 1] += weight;
            rises[up] += weight;
            declines[down] += weight;
            peak += weight * scale;
            largest += weight * highest;
        }
    }

    private static double[] densityOfLogPeak(double[] arrivals, Lifecycle unit) {
        double mean = SimulatedWaves.priorMean(TRUTH, BASELINE, "High", unit.duration());
        double[] density = new double[POINTS];
        Arrays.setAll(
                density,
                i -> normal(LOWEST + i * STEP - mean, Math.pow(TRUTH.peakPrior().logSd(), 2)));
        for (int age = 1; age <= arrivals.length; age++) {
            if (age > 1) {
                density = drift(density, age == 2 ? SimulatedWaves.shift(TRUTH, BASELINE, "High", arrivals[0]) : 0);
            }
            double excess = arrivals[age - 1] - BASELINE;
            double variance = SimulatedWaves.noiseVariance(TRUTH, BASELINE, arrivals, age);
            for (int i = 0; i < POINTS && excess > 0; i++) {
                double logNoise = Math.log(excess / unit.excessAt(age)) - (LOWEST + i * STEP);
                density[i] *= normal(logNoise + variance / 2, variance) / excess;
            }
        }
        return density;
    }

    private static double[] drift(double[] density, double shift) {
        double variance = Math.pow(TRUTH.noise().driftSd(), 2);
        double[] moved = new double[POINTS];
        for (int by = -60; by <= 60; by++) {
            double chance = STEP * normal(by * STEP - shift + variance / 2, variance);
            for (int from = Math.max(0, -by); from < Math.min(POINTS, POINTS - by); from++) {
                moved[from + by] += chance * density[from];
            }
        }
        return moved;
    }

    private static double normal(double x, double variance) {
        return Math.exp(-x * x / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
    }

    private static void assertShares(double[] actual, double[] sums, double total) {
        assertThat(actual)
                .containsExactly(Arrays.stream(sums).map(sum -> sum / total).toArray(), within(1e-8));
    }
}
