package org.surgecast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveRule;
import org.surgecast.detection.WaveStatus;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.model.WaveModelFitter;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;

class OwnRegistryTest {
    /** The default rule finds no wave in it. */
    private static final ArrivalsPanel PANEL = Fixtures.series(100, 100, 100, 100, 120, 130);

    private static final SeriesKey KEY = new SeriesKey("A", "X");
    private static final Wave MILD = Wave.of(KEY, 2019, WaveStatus.ACTIVE, 100, 120, 130);

    private record Listed(int year, List<Wave> waves) implements WaveRegistry {
        @Override
        public WaveRegistry update(int next, Map<SeriesKey, Double> counts) {
            throw new UnsupportedOperationException();
        }
    }

    private static WaveModelFitter fitterWith(Wave... waves) {
        return WaveModel.fitter()
                .withRegistry(panel -> new Listed(panel.lastYear(), List.of(waves)))
                .withSurvival((time, x) -> time * Math.log(2))
                .withShape(Fixtures.PLATEAU);
    }

    @ParameterizedTest
    @EnumSource(names = {"YEAR_BY_YEAR", "LIFECYCLE"})
    void forecastsAndJobsUseTheRegistryOfTheFit(Method method) {
        MonteCarloEngine engine =
                ForecastEngine.of(fitterWith(MILD).withMethod(method).fit(PANEL));

        Forecast forecast = engine.forecast(PANEL, 2);

        assertThat(forecast.waves()).singleElement().satisfies(outlook -> {
            assertThat(outlook.wave()).isEqualTo(MILD);
            assertThat(outlook.chanceOfEnding()).isBetween(0.499, 0.501);
        });
        assertThat(Fixtures.numbersOf(engine.job(PANEL, 2).run())).isEqualTo(Fixtures.numbersOf(forecast));
    }

    @Test
    void mildWaveThatGoesOnIsNotLiftedToTheRulesThreshold() {
        Outlook outlook = ForecastEngine.of(fitterWith(MILD).fit(PANEL))
                .forecast(PANEL, 1)
                .total();

        // Half the paths go on, at 120 or more; the rule would ask 150 of them.
        assertThat(outlook.chanceAbove(2021, 119)).isBetween(0.45, 0.55);
        assertThat(outlook.chanceAbove(2021, 149)).isLessThan(0.35);
    }

    @Test
    void wavesShorterThanTheRulesRunGiveTheForecastOfARuleThatAllowsThem() {
        ArrivalsPanel demo = SimulatedPanels.demo();
        WaveRule runOfOne = WaveRule.of(0.5, 1);

        WaveModel own = WaveModel.fitter()
                .withRegistry(panel -> WaveRegistry.of(runOfOne, panel))
                .fit(demo);

        WaveModel byRule = WaveModel.fitter().withRule(runOfOne).fit(demo);
        assertThat(own.rule()).isEqualTo(runOfOne);
        assertThat(Fixtures.numbersOf(ForecastEngine.of(own).withDraws(20).forecast(demo, 2)))
                .isEqualTo(Fixtures.numbersOf(
                        ForecastEngine.of(byRule).withDraws(20).forecast(demo, 2)));
    }

    @Test
    void modelRefusesToBeSavedWithoutIt() {
        WaveModel model = WaveModel.fitter()
                .withRegistry(panel -> new Listed(panel.lastYear(), List.of(MILD)))
                .fit(PANEL);

        assertThatThrownBy(model::toJson).hasMessageContaining("registry of your own");
    }

    @Test
    void wavesThatDoNotFitTheYearAreRefused() {
        Wave stale = Wave.of(KEY, 2018, WaveStatus.ACTIVE, 100, 120, 130);
        Wave future = Wave.of(KEY, 2020, WaveStatus.ENDED, 100, 120, 130);
        Wave second = Wave.of(KEY, 2020, WaveStatus.CANDIDATE, 100, 130);

        assertThatThrownBy(() -> fitterWith(stale).fit(PANEL)).hasMessageContaining("A/X/2018 has counts up to 2019");
        assertThatThrownBy(() -> fitterWith(future).fit(PANEL)).hasMessageContaining("counts up to 2021");
        assertThatThrownBy(() -> fitterWith(MILD, second).fit(PANEL)).hasMessageContaining("two live waves of X to A");
    }
}
