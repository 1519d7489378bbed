package org.surgecast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.surgecast.model.Method;
import org.surgecast.model.PublishedStudy;
import org.surgecast.model.Regions;
import org.surgecast.model.WaveCovariates;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.ProportionalHazards;

class BuiltInModelsTest {
    @Test
    void waveFarLargerThanAnyFittedOnIsNotDoomedByItsSize() {
        ArrivalsPanel panel = Fixtures.series(3000, 3500, 2800, 3100, 3300, 2900, 900_000, 800_000);

        Forecast forecast = ForecastEngine.of(WaveModel.fitter().fit(panel)).forecast(panel, 1);

        // To end it must fall to under 1% of its count.
        assertThat(forecast.waves().get(0).chanceOfEnding()).isLessThan(0.05);
        assertThat(forecast.total().median(2021)).isBetween(400_000.0, 1_600_000.0);
        assertThat(forecast.notes()).noneMatch(note -> note.contains("linear in the peak"));
    }

    @Test
    void hazardThatIsLinearInThePeakWarnsOfSuchAWave() {
        ArrivalsPanel panel = Fixtures.series(3000, 3500, 2800, 3100, 3300, 2900, 900_000, 800_000);
        WaveModel model =
                WaveModel.fitter().withSurvival(PublishedStudy.survival()).fit(panel);

        assertThat(ForecastEngine.of(model).withDraws(10).forecast(panel, 1).notes())
                .anyMatch(note -> note.contains("linear in the peak") && note.contains("A/X/2019"));
    }

    @Test
    void oneShortSeriesUsesThePooledModelAndSaysSo() {
        ArrivalsPanel panel = Fixtures.series(40, 20, 5, 0, 0);

        WaveModel model =
                WaveModel.fitter().withRegions(Regions.of(Map.of("X", "Sahel"))).fit(panel);
        Forecast forecast = ForecastEngine.of(model).forecast(panel, 3);

        assertThat(model.usesPooledModel()).isTrue();
        assertThat(forecast.notes()).anyMatch(note -> note.contains("built-in pooled model"));
        assertThat(forecast.total().quantile(2023, 0.25)).isZero();
        assertThat(forecast.total().mean(2023)).isBetween(0.1, 40.0);
    }

    @Test
    void seriesOfZerosIsExpectedToStayEmpty() {
        ArrivalsPanel panel = Fixtures.series(0, 0, 0, 0, 0);

        Outlook outlook = ForecastEngine.of(WaveModel.fitter().fit(panel))
                .forecast(panel, 3)
                .total();

        assertThat(outlook.quantile(2023, 0.75)).isZero();
        assertThat(outlook.mean(2023)).isLessThan(2);
    }

    @Test
    void largePanelNeedsNoPooledModel() {
        assertThat(WaveModel.fitter().fit(SimulatedPanels.demo()).usesPooledModel())
                .isFalse();
    }

    @Test
    void publishedStudyHasItsCurveAndRatios() {
        ProportionalHazards study = PublishedStudy.survival();
        Covariates x = Covariates.of(WaveCovariates.LOG_FINAL_INTENSITY, 1)
                .with(WaveCovariates.FINAL_PEAK_PER_1000, 0)
                .with(WaveCovariates.STARTED_BY_2010, 0)
                .with(WaveCovariates.REGION, "Africa");

        assertThat(Math.exp(-study.baseline().cumulativeHazard(2))).isCloseTo(0.516, within(5e-4));
        assertThat(Math.exp(-study.baseline().cumulativeHazard(3))).isCloseTo(0.318, within(5e-4));
        assertThat(study.hazardRatio(x.with(WaveCovariates.LOG_FINAL_INTENSITY, 2)) / study.hazardRatio(x))
                .isCloseTo(0.412, within(1e-12));
        assertThat(study.hazardRatio(x.with(WaveCovariates.REGION, "Europe")) / study.hazardRatio(x))
                .isCloseTo(1.568, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(names = {"YEAR_BY_YEAR", "LIFECYCLE"})
    void publishedStudyEndsWavesOnTheirNowcastPeak(Method method) {
        ArrivalsPanel panel = Fixtures.series(10, 10, 10, 10, 40, 60);
        ProportionalHazards study = PublishedStudy.survival();

        WaveOutlook wave = ForecastEngine.of(WaveModel.fitter()
                        .withMethod(method)
                        .withSurvival(study)
                        .fit(panel))
                .forecast(panel, 2)
                .waves()
                .get(0);

        assertThat(wave.covariates().number(WaveCovariates.LOG_FINAL_INTENSITY)).isGreaterThan(Math.log(6));
        assertThat(wave.chanceOfEnding()).isCloseTo(study.endProbability(2, wave.covariates()), within(0.002));
        assertThat(wave.chanceInWave()).isGreaterThan(0.9);
    }
}
