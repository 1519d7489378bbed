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
