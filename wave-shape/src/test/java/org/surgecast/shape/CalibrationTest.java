package org.surgecast.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.surgecast.shape.SimulatedWaves.TRUTH;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
    private static final double[] MASS = {0.3, 0.2, 0.15, 0.15, 0.1, 0.1};
    private static final int DRAWS = 9;

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(11L);

    /** Simulation-based calibration: among posterior draws, the truth is as likely to have one rank as another. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void ranksOfTheTruthAreUniform(int age) {
        List<ToDoubleFunction<Lifecycle>> quantities = List.of(
                Lifecycle::duration,
                Lifecycle::peakAge,
                Lifecycle::peakExcess,
                Lifecycle::riseExponent,
                Lifecycle::declineExponent,
                curve -> curve.excessAt(age),
                curve -> curve.excessAt(age + 1));
        long[][] ranks = new long[quantities.size()][DRAWS + 1];
        for (int run = 0; run < 4000; run++) {
            var wave = SimulatedWaves.draw(1 + run % 30, "High", age + SimulatedWaves.pick(MASS, rng), age, rng);
            JointPosterior joint = TRUTH.update(wave.seen()).joint(MASS);
            List<Lifecycle> draws =
                    Stream.generate(() -> joint.draw(rng)).limit(DRAWS).toList();
            for (int i = 0; i < ranks.length; i++) {
                double truth = quantities.get(i).applyAsDouble(wave.curves()[age - 1]);
                double[] values = draws.stream().mapToDouble(quantities.get(i)).toArray();
                long below =
                        Arrays.stream(values).filter(value -> value < truth).count();
                long tied =
                        Arrays.stream(values).filter(value -> value == truth).count();
                ranks[i][(int) (below + rng.nextLong(tied + 1))]++;
            }
        }
        double[] uniform = new double[DRAWS + 1];
        Arrays.fill(uniform, 1);
        for (long[] counts : ranks) {
            assertThat(new ChiSquareTest().chiSquareTest(uniform, counts)).isGreaterThan(0.001);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 9, 200})
    void drawsAverageToTheExactMean(int duration) {
        LifecyclePosterior posterior = TRUTH.update(Trajectory.of(5, 20, 90, 70));
        double[] ahead = new double[8];
        double[] means = new double[8];
        int draws = 200_000;
        for (int draw = 0; draw < draws; draw++) {
            posterior.drawExcess(duration, rng, ahead);
            Arrays.setAll(means, k -> means[k] + ahead[k] / draws);
        }
        for (int k = 0; k < means.length; k++) {
            assertThat(means[k]).isCloseTo(posterior.expectedExcess(duration, k + 1), withinPercentage(1));
        }
    }

    @Test
    void summariesMatchTheDraws() {
        JointPosterior joint = TRUTH.update(Trajectory.of(5, 20, 90)).joint(MASS);
        List<Lifecycle> draws =
                Stream.generate(() -> joint.draw(rng)).limit(100_000).toList();

        assertThat(mean(draws, Lifecycle::duration)).isCloseTo(joint.expectedDuration(), within(0.02));
        assertThat(mean(draws, Lifecycle::peakAge)).isCloseTo(joint.expectedPeakAge(), within(0.02));
        for (double level : new double[] {0.002, 0.5, 0.95}) {
            double quantile = joint.peakExcessQuantile(level);
            assertThat(mean(draws, curve -> curve.peakExcess() <= quantile ? 1 : 0))
                    .isCloseTo(level, within(4 * Math.sqrt(level * (1 - level) / draws.size())));
        }
    }

    private static double mean(List<Lifecycle> draws, ToDoubleFunction<Lifecycle> quantity) {
        return draws.stream().mapToDouble(quantity).average().orElseThrow();
    }
}
