package org.surgecast.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surgecast.survival.Fixtures.NONE;
import static org.surgecast.survival.Fixtures.assertRefused;
import static org.surgecast.survival.Fixtures.values;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DurationSamplerTest {
    private static final int AGE = 3;
    private static final Covariates SUBJECT = Covariates.of("x", 2);

    /** S at ages 2 to 6; then all end. */
    private static final double[] SURVIVAL = {0.8, 0.5, 0.5, 0.2, 0.05};

    private final UniformRandomProvider rng = RandomSource.XO_RO_SHI_RO_128_PP.create(11L);

    /** The subject's log hazard ratio has mean 0.2 and standard deviation sd. */
    private static DurationSampler sampler(double sd) {
        SurvivalModel model = ProportionalHazards.builder()
                .term("x", 0.2, 1)
                .standardErrors(0.6 * sd)
                .frailty(Frailty.of(0.8 * sd))
                .baselineSurvival(values(2, 3, 4, 5, 6), SURVIVAL)
                .tail(TailRule.immediateEnd())
                .build();
        return DurationSampler.of(model, AGE, SUBJECT);
    }

    /** P(D > AGE + k | D >= AGE). */
    private static double beyond(int k, double logMultiplier) {
        if (k < 0) {
            return 1;
        }
        return k + 1 < SURVIVAL.length ? Math.pow(SURVIVAL[k + 1] / SURVIVAL[0], Math.exp(0.2 + logMultiplier)) : 0;
    }

    private static double mixedBeyond(int k, double sd) {
        return new IterativeLegendreGaussIntegrator(32, 1e-14, 1e-14, 4, 64)
                .integrate(1_000_000, z -> beyond(k, sd * z) * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI), -10, 10);
    }

    @Test
    void fixedDrawsFollowTheConditionalDistribution() {
        DurationSampler sampler = sampler(1);
        assertDraws(() -> sampler.sample(rng), k -> beyond(k, 0));
    }

    @Test
    void filledArraysFollowTheSameDistributions() {
        DurationSampler sampler = sampler(1);
        int[] durations = new int[1_000_003];
        sampler.sampleInto(rng, durations);
        assertDraws(Arrays.stream(durations).iterator()::nextInt, k -> beyond(k, 0));
        sampler.sampleWithUncertaintyInto(rng, durations);
        assertDraws(Arrays.stream(durations).iterator()::nextInt, k -> mixedBeyond(k, 1));
        assertThat(durations[durations.length - 1]).isGreaterThanOrEqualTo(AGE);
    }

    @Test
    void drawsWithAMultiplierFollowTheScaledDistribution() {
        DurationSampler sampler = sampler(1);
        assertDraws(() -> sampler.sample(rng, -0.7), k -> beyond(k, -0.7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 1.5})
    void uncertainDrawsFollowTheMixture(double sd) {
        DurationSampler sampler = sampler(sd);
        assertDraws(() -> sampler.sampleWithUncertainty(rng), k -> mixedBeyond(k, sd));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.5, 2, 10})
    void theMixtureIsExactToTenDecimals(double sd) {
        DurationSampler sampler = sampler(sd);
        for (int k : new int[] {0, 2, 3}) {
            double cumulative = 1 - mixedBeyond(k, sd);
            assertThat(sampler.sampleWithUncertainty(at(cumulative - 1e-10))).isEqualTo(AGE + k);
            assertThat(sampler.sampleWithUncertainty(at(cumulative + 1e-10))).isGreaterThan(AGE + k);
        }
    }

    @Property(seed = "6", tries = 2000)
    void theTableAndTheInverseAgree(@ForAll long seed) {
        long bits = new Random(seed).nextLong();
        DurationSampler sampler = DurationSampler.of((time, x) -> 0.01 * time, AGE, NONE);
        assertThat(sampler.sample(() -> bits)).isEqualTo(sampler.sample(() -> bits, 0));
    }

    @Test
    void extremesStayWithinTheSupport() {
        DurationSampler sampler = sampler(1);
        assertThat(sampler.sample(() -> 0L)).isEqualTo(AGE);
        assertThat(sampler.sample(() -> -1L)).isEqualTo(7);
        assertThat(sampler.sample(rng, 1000)).isEqualTo(AGE);
        assertThat(sampler.sample(rng, -1000)).isEqualTo(7);
        assertThat(sampler(1e4).sampleWithUncertainty(() -> -1L)).isEqualTo(7);
        DurationSampler atLeastTwo = DurationSampler.of((time, x) -> Math.max(0, time - 1), 1, NONE);
        assertThat(atLeastTwo.sample(() -> 0L)).isEqualTo(2);
        assertThat(atLeastTwo.sampleWithUncertainty(() -> 0L)).isEqualTo(2);
        assertThat(atLeastTwo.durationAt(0, Double.POSITIVE_INFINITY)).isEqualTo(2);
        assertThat(DurationSampler.of((time, x) -> 0, AGE, NONE).sample(rng))
                .isEqualTo(AGE + SurvivalModel.MAX_REMAINING_YEARS);
    }

    @Test
    void invertsTheRemainingHazard() {
        DurationSampler sampler = DurationSampler.of((time, x) -> time * time, AGE, NONE);
        // 2 (d * d - 4) is 10 at d = 3 and 24 at d = 4.
        assertThat(Arrays.stream(values(9.9, 10, 23.9, 24))
                        .mapToInt(e -> sampler.durationAt(e, 2))
                        .toArray())
                .containsExactly(3, 4, 4, 5);
        assertRefused(() -> sampler.durationAt(1, Double.NaN), "NaN");
        assertRefused(() -> sampler.durationAt(-1, 1), "-1");
        assertRefused(() -> sampler.sample(rng, Double.NaN), "multiplier");
    }

    private static UniformRandomProvider at(double uniform) {
        return () -> (long) (uniform * 0x1p53) << 11;
    }

    private static void assertDraws(IntSupplier draw, IntToDoubleFunction beyond) {
        long[] counts = new long[SURVIVAL.length];
        for (int i = 0; i < 400_000; i++) {
            counts[draw.getAsInt() - AGE]++;
        }
        assertThat(counts[1]).as("draws of an age at which nothing ends").isZero();
        int[] possible = {0, 2, 3, 4};
        double[] mass = Arrays.stream(possible)
                .mapToDouble(k -> beyond.applyAsDouble(k - 1) - beyond.applyAsDouble(k))
                .toArray();
        long[] observed = Arrays.stream(possible).mapToLong(k -> counts[k]).toArray();
        assertThat(new ChiSquareTest().chiSquareTest(mass, observed)).isGreaterThan(0.001);
    }
}
