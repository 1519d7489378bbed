package org.surgecast.engine;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRule;
import org.surgecast.model.Method;
import org.surgecast.model.WaveCovariates;
import org.surgecast.model.WaveModel;
import org.surgecast.model.WaveModelFitter;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.shape.ShapeModel;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalModel;

class YearByYearTest {
    private static final double[] WAVE = {100, 100, 100, 100, 900, 1000};
    private static final ProportionalHazards LIFE_TABLE = ProportionalHazards.builder()
            .baselineSurvival(new double[] {1, 2, 3, 4, 5}, new double[] {1, 0.516, 0.318, 0.2, 0.1})
            .build();
    private static final SurvivalModel ENDLESS = (time, x) -> 0;

    @Test
    void survivalModelGovernsHowLongWavesLast() {
        Forecast forecast = forecast(WaveModel.fitter().withSurvival(LIFE_TABLE), 3, WAVE);

        double[] expected = {0.516, 0.318, 0.2};
        for (int years = 1; years <= 3; years++) {
            // The shock that lasts makes good years follow each other, which adds a little with each year.
            assertThat(shareLasting(forecast, years)).isCloseTo(expected[years - 1], within(0.005 + 0.005 * years));
            assertThat(forecast.waves().get(0).chanceOfLasting(years)).isCloseTo(expected[years - 1], within(1e-6));
        }
    }

    @Test
    void waveOutlookAgreesWithThePathsUnderAFittedHazard() {
        for (double[] counts : List.of(new double[] {9, 9, 9, 9, 25, 22}, new double[] {9, 9, 9, 9, 9, 25})) {
            Forecast forecast = forecast(WaveModel.fitter(), 3, counts);

            assertThat(forecast.waves().get(0).chanceOfLasting(1)).isCloseTo(shareLasting(forecast, 1), within(0.01));
            assertThat(forecast.waves().get(0).chanceOfLasting(3)).isCloseTo(shareLasting(forecast, 3), within(0.03));
        }
    }

    @Test
    void hazardFollowsTheCovariatesAlongAPath() {
        ProportionalHazards linear = ProportionalHazards.builder()
                .baseline(LIFE_TABLE.baseline())
                .term(WaveCovariates.LOG_INTENSITY, -0.3, 2)
                .term(WaveCovariates.PEAK_PER_1000, 0.2)
                .term(WaveCovariates.LOG_FINAL_INTENSITY, 0.1)
                .term(WaveCovariates.FINAL_PEAK_PER_1000, -0.1)
                .term(WaveCovariates.LOG_COUNT, -0.05)
                .term(WaveCovariates.HEADROOM, -0.2)
                .term(WaveCovariates.FALL_RISK, 0.3, -2)
                .build();
        SurvivalModel opaque = linear::cumulativeHazard;

        Forecast direct = forecast(WaveModel.fitter().withSurvival(linear), 4, WAVE);
        Forecast general = forecast(WaveModel.fitter().withSurvival(opaque), 4, WAVE);

        assertThat(direct.total().mean(2024)).isCloseTo(general.total().mean(2024), withinPercentage(0.01));
        WaveOutlook wave = direct.waves().get(0);
        assertThat(wave.chanceOfEnding()).isCloseTo(linear.endProbability(2, wave.covariates()), within(1e-6));
    }

    @Test
    void ownShapeModelSetsTheCourse() {
        ShapeModel doubling = seen -> (duration, rng, ahead) -> {
            for (int k = 0; k < ahead.length; k++) {
                ahead[k] = seen.age() + k < duration ? seen.excessAt(seen.age()) * (2 << k) : 0;
            }
        };

        ArrivalsPanel panel = Fixtures.series(WAVE);
        MonteCarloEngine engine = ForecastEngine.of(
                WaveModel.fitter().withSurvival(ENDLESS).withShape(doubling).fit(panel));

        assertThat(engine.forecast(panel, 1).total().median(2021)).isCloseTo(100 + 2 * 900, withinPercentage(3));
        assertThat(engine.without(Uncertainty.WAVE_COURSE)
                        .forecast(panel, 2)
                        .total()
                        .median(2022))
                .isEqualTo(100 + 4 * 900);
    }

    @Test
    void newWavesStartUnlessHeldStill() {
        ArrivalsPanel quiet = Fixtures.series(100, 110, 90, 100, 95, 105);
        MonteCarloEngine engine = ForecastEngine.of(WaveModel.fitter().fit(quiet));

        assertThat(engine.forecast(quiet, 3).total().wavePaths().chanceAbove(2023, 0))
                .isBetween(0.05, 0.5);
        assertThat(engine.without(Uncertainty.NEW_WAVES)
                        .forecast(quiet, 3)
                        .total()
                        .chanceAbove(2023, 149))
                .isZero();
    }

    @Test
    void withEverySourceHeldStillAllPathsAgree() {
        ArrivalsPanel panel = Fixtures.series(WAVE);
        WaveModel model = WaveModel.fitter().withSurvival(ENDLESS).fit(panel);

        Outlook outlook = ForecastEngine.of(model)
                .without(Uncertainty.values())
                .forecast(panel, 3)
                .total();

        assertThat(outlook.quantile(2023, 0.001)).isEqualTo(outlook.quantile(2023, 0.999));
    }

    @Test
    void onlyYearByYearMethodsHoldSourcesStill() {
        ArrivalsPanel panel = SimulatedPanels.demo();
        WaveModel plain = WaveModel.fitter().withMethod(Method.PLAIN).fit(panel);

        assertThatThrownBy(() ->
                        ForecastEngine.of(plain).without(Uncertainty.FRAILTY).forecast(panel, 1))
                .hasMessageContaining("PLAIN cannot leave out");
    }

    @Test
    void unknownYearsAreNotZerosButWidenTheForecast() {
        Outlook known =
                forecast(WaveModel.fitter(), 1, 500, 500, 500, 500, 500, 500).total();
        Outlook hidden =
                forecast(WaveModel.fitter(), 1, 500, 500, 500, 500, NaN, NaN).total();

        assertThat(hidden.median(2021)).isBetween(350.0, 650.0);
        assertThat(hidden.quantile(2021, 0.9) - hidden.quantile(2021, 0.1))
                .isGreaterThan(1.3 * (known.quantile(2021, 0.9) - known.quantile(2021, 0.1)));
    }

    @Test
    void waveInAnUnknownYearMayAlreadyHaveEnded() {
        Forecast forecast =
                forecast(WaveModel.fitter().withSurvival(LIFE_TABLE), 1, 100, 100, 100, 100, 900, 1000, NaN);

        // Last seen at age 2, it needs D ≥ 4 to run next year.
        assertThat(forecast.waves().get(0).chanceOfLasting(1)).isCloseTo(0.318, within(1e-6));
    }

    @Test
    void waveInAToleratedGapGoesOnOnlyIfItsSeriesRisesAgain() {
        double[] counts = {100, 100, 100, 100, 900, 1000, 120};
        WaveModelFitter fitter = WaveModel.fitter().withRule(WaveRule.defaults().withGapTolerance(1));

        Forecast forecast = forecast(fitter.withSurvival(ENDLESS), 1, counts);

        assertThat(forecast.waves().get(0).chanceOfLasting(1))
                .isCloseTo(forecast.total().chanceAbove(2021, 149), within(0.01))
                .isLessThan(0.7);
    }

    @ParameterizedTest
    @MethodSource("rules")
    void simulatedWavesAreThoseThatTheRuleWouldDetect(WaveRule rule) {
        double[] history = {20, 20, 20, 20, 90, 70};
        Outlook outlook =
                forecast(WaveModel.fitter().withRule(rule), 8, history).total();
        SamplePaths arrivals = outlook.paths();
        SamplePaths excess = outlook.wavePaths();

        for (int draw = 0; draw < 300; draw++) {
            int path = draw;
            double[] counts = DoubleStream.concat(
                            DoubleStream.of(history),
                            IntStream.rangeClosed(2021, 2028).mapToDouble(year -> arrivals.value(path, year)))
                    .toArray();
            var builder = ArrivalsPanel.builder();
            IntStream.range(0, counts.length).forEach(i -> builder.add("A", "X", 2015 + i, counts[i]));
            for (Wave wave : rule.detect(builder.build())) {
                for (int year = Math.max(2021, wave.startYear()); year <= wave.endYear(); year++) {
                    assertThat(excess.value(path, year)).isEqualTo(counts[year - 2015] - wave.baseline());
                }
            }
        }
    }

    static Stream<WaveRule> rules() {
        Baseline fixed = Baseline.fixedWindow(2015, 2017);
        return Stream.of(
                WaveRule.defaults().withBaseline(fixed),
                WaveRule.of(1, 3).withBaseline(fixed).withMinPeak(60),
                WaveRule.of(0.5, 1).withBaseline(fixed).withGapTolerance(2),
                WaveRule.defaults().withBaseline(Baseline.trailing(3)));
    }

    @Test
    void meansStayPlausibleOverTwentyFiveYears() {
        ArrivalsPanel panel = SimulatedPanels.demo();
        double last = panel.countsIn(2024).values().stream()
                .mapToDouble(count -> count)
                .sum();

        Outlook total = ForecastEngine.of(WaveModel.fitter().fit(panel))
                .withDraws(200)
                .forecast(panel, 25)
                .total();

        assertThat(total.mean(2049)).isBetween(last / 3, 3 * last);
        assertThat(forecast(WaveModel.fitter(), 25, WAVE).total().mean(2045)).isBetween(100.0, 2000.0);
    }

    @Test
    void implausiblyLongTailIsNoted() {
        double[] mild = {100, 100, 100, 100, 160, 170};

        assertThat(forecast(WaveModel.fitter().withSurvival(ENDLESS), 1, mild).notes())
                .anyMatch(note -> note.contains("implausibly long") && note.contains("A/X/2019"));
        assertThat(forecast(WaveModel.fitter(), 1, mild).notes()).noneMatch(note -> note.contains("implausibly"));
    }

    @Test
    void posteriorOfALiveWaveRespectsWhatWasSeen() {
        WaveOutlook wave = forecast(WaveModel.fitter(), 1, WAVE).waves().get(0);

        assertThat(wave.posterior().orElseThrow().expectedDuration()).isGreaterThan(2);
        assertThat(wave.covariates().number(WaveCovariates.FINAL_PEAK_PER_1000))
                .isGreaterThan(wave.covariates().number(WaveCovariates.PEAK_PER_1000));
    }

    /** The share of paths on which the live wave is unbroken this many years ahead. */
    private static double shareLasting(Forecast forecast, int years) {
        SamplePaths excess = forecast.total().wavePaths();
        return IntStream.range(0, excess.draws())
                        .filter(draw -> IntStream.rangeClosed(1, years).allMatch(k -> excess.value(draw, 2020 + k) > 0))
                        .count()
                / (double) excess.draws();
    }

    private static Forecast forecast(WaveModelFitter fitter, int horizon, double... counts) {
        ArrivalsPanel panel = Fixtures.series(counts);
        return ForecastEngine.of(fitter.fit(panel)).withDraws(20_000).forecast(panel, horizon);
    }
}
