package org.surgecast.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.surgecast.engine.BaselinePaths;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.SamplePaths;
import org.surgecast.panel.YearBasis;

class OutsideBaselineTest {
    private static final Outlook ASHFORD =
            ScenarioTest.with(Scenario.named("big").waveSize(Multiplier.of(2))).destination("Ashford");

    @Test
    void scaledWavesAreAddedToEachScenariosBaseline() {
        SamplePaths joined = OutsideBaseline.of(BaselinePaths.constant(-400), YearBasis.CALENDAR)
                .withScenario("big", BaselinePaths.constant(800))
                .plusWaves(ASHFORD, 0.5);

        double baseline = 0.75 * -400 + 0.25 * 800;
        assertThat(joined.mean(2026))
                .isCloseTo(baseline + 0.5 * ASHFORD.wavePaths().mean(2026), within(1e-9));
    }

    @Test
    void givenPathsArePickedWhole() {
        SamplePaths given = SamplePaths.of(2024, new double[] {0, 1, 2, 3}, new double[] {0, -1, -2, -3});

        SamplePaths joined = OutsideBaseline.of(given, YearBasis.CALENDAR).plusWaves(ASHFORD, 0);

        assertThat(joined.cumulative().quantile(2027, 0.4)).isEqualTo(-6);
        assertThat(joined.cumulative().quantile(2027, 0.6)).isEqualTo(6);
    }

    @Test
    void pathsThatEndTooSoonAreRefused() {
        OutsideBaseline baseline = OutsideBaseline.of(SamplePaths.of(2025, new double[] {1, 2}), YearBasis.CALENDAR);

        assertThatThrownBy(() -> baseline.plusWaves(ASHFORD, 1)).hasMessageContaining("2027");
    }

    @Test
    void mixedYearBasesAreRefused() {
        OutsideBaseline baseline = OutsideBaseline.of(BaselinePaths.constant(1), YearBasis.JULY_TO_JUNE);

        assertThatThrownBy(() -> baseline.plusWaves(ASHFORD, 1)).hasMessageContaining("convert");
    }
}
