package org.surgecast.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.shape.SimulatedWaves.TRUTH;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

class LifecycleFitTest {
    private static List<Trajectory> simulated(int count) {
        UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(5L);
        List<Trajectory> waves = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int duration = 2 + rng.nextInt(9);
            double baseline = Math.pow(4, rng.nextInt(4));
            waves.add(SimulatedWaves.draw(baseline, i % 2 == 0 ? "High" : "Low", duration, duration, rng)
                    .seen());
        }
        return waves;
    }

    @Test
    void recoversKnownPriors() {
        LifecycleModel fitted = LifecycleModel.fit(simulated(6000));

        CurvePrior form = fitted.curvePrior();
        assertThat(form.positionWeights()).containsExactly(TRUTH.curvePrior().positionWeights(), within(0.03));
        assertThat(form.riseWeights()).containsExactly(TRUTH.curvePrior().riseWeights(), within(0.04));
        assertThat(form.declineWeights()).containsExactly(TRUTH.curvePrior().declineWeights(), within(0.04));
        PeakPrior peak = fitted.peakPrior();
        assertThat(peak.regions().get("Low").logRatio()).isCloseTo(2, within(0.1));
        assertThat(peak.regions().get("High").logRatio()).isCloseTo(2.8, within(0.1));
        assertThat(peak.regions().get("High").intensityShifts())
                .containsExactly(TRUTH.peakPrior().regions().get("High").intensityShifts(), within(0.12));
        assertThat(peak.baselineSlope()).isCloseTo(-0.2, within(0.03));
        assertThat(peak.durationSlope()).isCloseTo(0.3, within(0.07));
        assertThat(peak.logSd()).isCloseTo(0.8, within(0.04));
        assertThat(fitted.noise().smallSd()).isCloseTo(0.5, within(0.04));
        assertThat(fitted.noise().largeSd()).isCloseTo(0.2, within(0.03));
        assertThat(fitted.noise().driftSd()).isCloseTo(0.25, within(0.03));
    }

    @Test
    void ignoresTheOrderOfTheWaves() {
        List<Trajectory> waves = simulated(100);
        LifecycleModel fitted = LifecycleModel.fit(waves);
        Collections.shuffle(waves, new Random(1));
        assertThat(LifecycleModel.fit(waves)).isEqualTo(fitted);
    }

    @Test
    void staysNearTheDefaultsWithFewWaves() {
        assertThat(LifecycleModel.fit(List.of())).isEqualTo(LifecycleModel.defaults());
        LifecycleModel fitted = LifecycleModel.fit(List.of(Trajectory.of(10, 30, 90, 40)));
        assertThat(fitted.peakPrior().pooled().logRatio()).isBetween(1.01, 1.2);
        assertThat(fitted.peakPrior().logSd()).isCloseTo(1, within(0.1));
        assertThat(fitted.noise().driftSd()).isCloseTo(0.4, within(0.05));
    }

    @Test
    void shrinksARareRegionAndPoolsAnUnseenOne() {
        List<Trajectory> waves = simulated(300);
        Trajectory large = Trajectory.of(1, 200, 400, 200);
        waves.add(large.withRegion("Rare"));
        LifecycleModel fitted = LifecycleModel.fit(waves);

        double pooled = fitted.peakPrior().pooled().logRatio();
        assertThat(fitted.peakPrior().regions().get("Rare").logRatio() - pooled).isBetween(0.05, 0.6);
        assertThat(fitted.update(large.withRegion("Unseen")).expectedExcess(5, 1))
                .isEqualTo(fitted.update(large).expectedExcess(5, 1));
    }

    @Test
    void forecastsAFlatWaveFromFlatWaves() {
        LifecycleModel fitted = LifecycleModel.fit(Collections.nCopies(200, Trajectory.of(10, 110, 110, 110, 110)));
        assertThat(fitted.update(Trajectory.of(10, 110, 110)).expectedExcess(4, 1))
                .isCloseTo(100, within(20.0));
    }

    @Test
    void learnsNothingFromWavesWithNoExcess() {
        LifecycleModel fitted = LifecycleModel.fit(List.of(Trajectory.of(10, 10, Double.NaN, 0)));
        assertThat(fitted.peakPrior().pooled()).isEqualTo(PeakPrior.defaults().pooled());
        assertThat(fitted.noise().smallSd()).isCloseTo(ShapeNoise.defaults().smallSd(), within(1e-12));
    }

    @Test
    void isRebuiltExactlyFromItsAccessors() {
        LifecycleModel fitted = LifecycleModel.fit(simulated(50));
        CurvePrior form = fitted.curvePrior();
        PeakPrior peak = fitted.peakPrior();
        ShapeNoise noise = fitted.noise();
        PeakLevel pooled = PeakLevel.of(peak.pooled().logRatio(), peak.pooled().intensityShifts());

        LifecycleModel rebuilt = LifecycleModel.of(
                CurvePrior.of(form.positionWeights(), form.exponents(), form.riseWeights(), form.declineWeights()),
                PeakPrior.of(pooled, peak.regions(), peak.baselineSlope(), peak.durationSlope(), peak.logSd()),
                ShapeNoise.of(noise.smallSd(), noise.largeSd(), noise.driftSd()));

        assertThat(rebuilt).isEqualTo(fitted).hasSameHashCodeAs(fitted).isNotEqualTo(LifecycleModel.defaults());
    }
}
