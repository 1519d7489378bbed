package org.surgecast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.surgecast.model.Method;
import org.surgecast.model.WaveCovariates;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.SeriesKey;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalModel;

/** With a flat curve the mean is baseline + excess × P(still running), which needs no simulation. */
class LifecycleLoopTest {
    private static final double[] TWO_YEAR_WAVE = {10, 10, 10, 10, 110, 110};
    private static final ProportionalHazards LIFE_TABLE = ProportionalHazards.builder()
            .baselineSurvival(new double[] {1, 2, 3, 4, 5}, new double[] {1, 0.516, 0.318, 0.2, 0.1})
            .build();

    @Test
    void correctedMethodConditionsOnReachingTheAge() {
        Forecast forecast = forecast(Method.LIFECYCLE, LIFE_TABLE, Fixtures.series(TWO_YEAR_WAVE));

        Outlook outlook = forecast.series("A", "X");
        assertThat(outlook.mean(2021)).isCloseTo(10 + 100 * 0.516, within(0.6));
        assertThat(outlook.mean(2022)).isCloseTo(10 + 100 * 0.318, within(0.6));
        assertThat(outlook.chanceAbove(2023, 50)).isCloseTo(0.2, within(0.006));
        assertThat(outlook.wavePaths().mean(2021)).isCloseTo(100 * 0.516, within(0.6));
        assertThat(forecast.waves().get(0).chanceOfEnding()).isCloseTo(0.484, within(1e-12));
        assertThat(forecast.waves().get(0).chanceOfLasting(2)).isCloseTo(0.318, within(1e-12));
    }

    @Test
    void plainMethodConditionsOnPassingTheAge() {
        Forecast forecast = forecast(Method.PLAIN, LIFE_TABLE, Fixtures.series(TWO_YEAR_WAVE));

        assertThat(forecast.total().mean(2021)).isCloseTo(10 + 100 * 0.318 / 0.516, within(0.6));
        assertThat(forecast.waves().get(0).chanceOfEnding()).isCloseTo(1 - 0.318 / 0.516, within(1e-12));
    }

    @Test
    void candidateCountsWithItsChanceOfBeingReal() {
        // No candidate has been settled, so the chance is a half; a real one is sure to reach two years.
        Forecast forecast = forecast(Method.LIFECYCLE, LIFE_TABLE, Fixtures.series(10, 10, 10, 10, 10, 110));

        assertThat(forecast.total().mean(2021)).isCloseTo(10 + 100 * 0.5, within(0.6));
        assertThat(forecast.total().mean(2022)).isCloseTo(10 + 100 * 0.5 * 0.516, within(0.6));
        assertThat(forecast.waves().get(0).chanceOfLasting(2)).isCloseTo(0.5 * 0.516, within(1e-12));
    }

    @Test
    void quietSeriesIsPoissonAboutItsBaseline() {
        Outlook outlook = forecast(Method.PLAIN, LIFE_TABLE, Fixtures.series(20, 20, 20, 20))
                .total();

        // R: qpois(c(0.05, 0.5, 0.95), 20)
        assertThat(outlook.quantile(2021, 0.05)).isEqualTo(13);
        assertThat(outlook.median(2021)).isEqualTo(20);
        assertThat(outlook.quantile(2021, 0.95)).isEqualTo(28);
    }

    @Test
    void wavesShareTheirDestinationsFrailtyOnly() {
        Forecast forecast = forecast(Method.LIFECYCLE, LIFE_TABLE.withFrailty(30), threeWaves());

        // So large a frailty all but settles whether a wave goes on.
        assertThat(agreement(forecast.series("A", "X"), forecast.series("A", "Y")))
                .isGreaterThan(0.95);
        assertThat(agreement(forecast.series("A", "X"), forecast.series("B", "X")))
                .isCloseTo(0.5, within(0.01));
    }

    @Test
    void allWavesShareTheirCoefficientsUnlessPlain() {
        SurvivalModel unsure = LIFE_TABLE.toBuilder()
                .term(WaveCovariates.LOG_INTENSITY, 0)
                .standardErrors(15)
                .build();

        Forecast corrected = forecast(Method.LIFECYCLE, unsure, threeWaves());
        Forecast plain = forecast(Method.PLAIN, unsure, threeWaves());

        assertThat(agreement(corrected.series("A", "X"), corrected.series("B", "X")))
                .isGreaterThan(0.95);
        assertThat(agreement(plain.series("A", "X"), plain.series("B", "X"))).isCloseTo(0.5, within(0.01));
    }

    @Test
    void wavesRideOnSuppliedBaselinePaths() {
        ArrivalsPanel panel = Fixtures.series(TWO_YEAR_WAVE);
        BaselinePaths uniformUpToTwoThousand = (firstYear, rng, path) -> path[0] = 2000 * rng.nextDouble();

        Forecast forecast = engine(Method.LIFECYCLE, LIFE_TABLE, panel)
                .withBaselines(Map.of(new SeriesKey("A", "X"), uniformUpToTwoThousand))
                .forecast(panel, 1);

        assertThat(forecast.total().mean(2021)).isCloseTo(1000 + 100 * 0.516, within(7.0));
    }

    private static ArrivalsPanel threeWaves() {
        PanelBuilder panel = ArrivalsPanel.builder();
        Fixtures.add(panel, "A", "X", TWO_YEAR_WAVE);
        Fixtures.add(panel, "A", "Y", TWO_YEAR_WAVE);
        return Fixtures.add(panel, "B", "X", TWO_YEAR_WAVE).build();
    }

    /** The share of draws in which two waves both go on or both end. */
    private static double agreement(Outlook one, Outlook other) {
        SamplePaths first = one.wavePaths();
        SamplePaths second = other.wavePaths();
        int same = 0;
        for (int draw = 0; draw < first.draws(); draw++) {
            same += (first.value(draw, 2021) > 0) == (second.value(draw, 2021) > 0) ? 1 : 0;
        }
        return (double) same / first.draws();
    }

    private static Forecast forecast(Method method, SurvivalModel survival, ArrivalsPanel panel) {
        return engine(method, survival, panel).forecast(panel, 3);
    }

    private static MonteCarloEngine engine(Method method, SurvivalModel survival, ArrivalsPanel panel) {
        WaveModel model = WaveModel.fitter()
                .withMethod(method)
                .withSurvival(survival)
                .withShape(Fixtures.PLATEAU)
                .fit(panel);
        return ForecastEngine.of(model).withDraws(100_000);
    }
}
