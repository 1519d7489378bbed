package org.surgecast.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.Fixtures.NONE;
import static org.surgecast.survival.Fixtures.rows;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surgecast.survival.curve.KaplanMeier;

/** The life table and hazard ratios of a study of 940 refugee waves to US states, fiscal years 2002 to 2020. */
class PublishedWavesTest {
    private static final int[] ENDED_FROM_AGE_2 = {455, 181, 91, 35, 29, 7, 10, 8, 20, 9, 1, 0};
    private static final int[] CENSORED_FROM_AGE_2 = {14, 5, 3, 9, 10, 10, 13, 11, 3, 7, 8, 1};
    private static final KaplanMeier CURVE = KaplanMeier.fit(lifeTable());
    private static final Covariates ZERO = Covariates.of("log_intensity", 0).with("region", "Africa");
    private static final ProportionalHazards MODEL = ProportionalHazards.builder()
            .term("log_intensity", Math.log(0.412))
            .category("region", "Africa")
            .term("region=Americas", Math.log(1.711))
            .term("region=Asia", Math.log(0.756))
            .baseline(CURVE.curve())
            .build();

    @Test
    void theMedianIsThreeYears() {
        assertThat(lifeTable().size()).isEqualTo(940);
        assertThat(CURVE.median()).hasValue(3);
        assertThat(MODEL.survival(2, ZERO)).isCloseTo(0.516, within(5e-4));
        assertThat(MODEL.survival(3, ZERO)).isCloseTo(0.318, within(5e-4));
    }

    @Test
    void aTwoYearOldWaveGoesOnWithTheChanceOfOutlastingAgeTwo() {
        assertThat(CURVE.conditionalSurvival(2, 1, NONE)).isCloseTo(485 / 940.0, within(1e-15));
        assertThat(CURVE.endProbability(2, NONE)).isCloseTo(455 / 940.0, within(1e-15));
        assertThat(CURVE.endProbability(1, NONE)).isEqualTo(0);
    }

    @Test
    void survivalAtZeroCovariatesIsTheBaseline() {
        for (int age = 0; age < 20; age++) {
            assertThat(MODEL.survival(age, ZERO)).isEqualTo(CURVE.survival(age));
        }
    }

    @Test
    void covariatesMultiplyTheHazardByTheirRatios() {
        double baseline = MODEL.baseline().cumulativeHazard(4);
        assertThat(MODEL.cumulativeHazard(4, ZERO.with("log_intensity", 1))).isCloseTo(0.412 * baseline, within(1e-14));
        assertThat(MODEL.cumulativeHazard(4, ZERO.with("region", "Asia"))).isCloseTo(0.756 * baseline, within(1e-14));
        assertThat(MODEL.hazardRatio(ZERO.with("region", "Americas"))).isCloseTo(1.711, within(1e-14));
    }

    private static SurvivalData lifeTable() {
        StringBuilder events = new StringBuilder();
        IntStream.Builder ages = IntStream.builder();
        for (int i = 0; i < ENDED_FROM_AGE_2.length; i++) {
            events.append("1".repeat(ENDED_FROM_AGE_2[i])).append("0".repeat(CENSORED_FROM_AGE_2[i]));
            for (int wave = 0; wave < ENDED_FROM_AGE_2[i] + CENSORED_FROM_AGE_2[i]; wave++) {
                ages.add(i + 2);
            }
        }
        return rows(events.toString(), ages.build().asDoubleStream().toArray());
    }
}
