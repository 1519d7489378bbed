package org.surgecast.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.surgecast.engine.BaselinePaths;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.SamplePaths;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;

class ScenarioTest {
    static final ArrivalsPanel PANEL = SimulatedPanels.demo();
    static final MonteCarloEngine ENGINE =
            ForecastEngine.of(WaveModel.fitter().fit(PANEL)).withDraws(400);
    static final Scenario CALM = Scenario.named("calm").weight(3).build();

    @Test
    void weightsAreGivenToAllOrNoneAndTheirAbsenceIsNoted() {
        MonteCarloEngine engine =
                ForecastEngine.of(WaveModel.fitter().fit(PANEL)).withDraws(5);
        Scenario bare = Scenario.named("bare").build();
        Scenario unlikely = Scenario.named("unlikely").weight(0.2).build();

        assertThatThrownBy(() -> engine.withScenarios(bare, unlikely)).hasMessageContaining("'bare' has no weight");
        assertThat(engine.withScenarios(bare, Scenario.named("other").build())
                        .forecast(PANEL, 1)
                        .notes())
                .anyMatch(note -> note.contains("equally likely"));
        assertThat(engine.withScenarios(unlikely).forecast(PANEL, 1).notes())
                .anyMatch(note -> note.contains("'unlikely' is the only one"));
    }

    @Test
    void scenarioThatChangesNothingIsTheForecastWithoutScenarios() {
        Forecast forecast = with(Scenario.named("big").waveSize(Multiplier.of(2)));

        assertThat(forecast.scenario("calm").total().mean(2027))
                .isEqualTo(ENGINE.forecast(PANEL, 3).total().mean(2027));
        assertThat(forecast.scenarioNames()).containsExactly("all", "calm", "big");
    }

    @Test
    void waveSizeScalesTheExcessOfTheSamePathsInItsYearsOnly() {
        Outlook total = with(Scenario.named("big").waveSize(Multiplier.of(2).between(2026, 2026)))
                .total();
        SamplePaths calm = total.scenario("calm").paths();
        SamplePaths calmWaves = total.scenario("calm").wavePaths();
        SamplePaths big = total.scenario("big").paths();

        assertThat(calmWaves.mean(2026)).isPositive();
        for (int draw = 0; draw < calm.draws(); draw++) {
            double expected = calm.value(draw, 2026) + calmWaves.value(draw, 2026);
            assertThat(big.value(draw, 2026)).isCloseTo(expected, within(1e-6));
            assertThat(big.value(draw, 2025)).isCloseTo(calm.value(draw, 2025), within(1e-6));
        }
    }

    @Test
    void multipliersReachOnlyTheSeriesThatTheyName() {
        Multiplier none = Multiplier.of(0).forOrigins("Belmora").forDestinations("Ashford");
        Forecast forecast = with(Scenario.named("closed").baseline(none).waveSize(none));
        Forecast closed = forecast.scenario("closed");

        assertThat(closed.series("Ashford", "Belmora").mean(2025)).isZero();
        assertThat(closed.series("Dunmore", "Belmora").mean(2025))
                .isPositive()
                .isEqualTo(
                        forecast.scenario("calm").series("Dunmore", "Belmora").mean(2025));
    }

    @Test
    void mixHasTheWeightedMean() {
        Outlook total = with(Scenario.named("high").baseline(Multiplier.of(3))).total();

        double expected = 0.75 * total.scenario("calm").mean(2025)
                + 0.25 * total.scenario("high").mean(2025);
        assertThat(total.mean(2025)).isCloseTo(expected, withinPercentage(1e-10));
        assertThat(total.quantile(2025, 0.9)).isEqualTo(total.paths().quantile(2025, 0.9));
    }

    @Test
    void capTrimsEachPathThatPassesItAndSharesTheLoss() {
        double cap = ENGINE.forecast(PANEL, 3).total().median(2026);
        Forecast forecast = with(Scenario.named("capped").admissionsCap(cap, 2026, 2026));
        SamplePaths free = forecast.total().scenario("calm").paths();
        SamplePaths capped = forecast.total().scenario("capped").paths();
        SamplePaths freePart = forecast.destination("Ashford").scenario("calm").paths();
        SamplePaths cappedPart =
                forecast.destination("Ashford").scenario("capped").paths();

        for (int draw = 0; draw < free.draws(); draw++) {
            double share = Math.min(1, cap / free.value(draw, 2026));
            assertThat(capped.value(draw, 2026))
                    .isLessThanOrEqualTo(cap)
                    .isCloseTo(share * free.value(draw, 2026), within(1e-6));
            assertThat(cappedPart.value(draw, 2026)).isCloseTo(share * freePart.value(draw, 2026), within(1e-6));
            assertThat(capped.value(draw, 2027)).isEqualTo(free.value(draw, 2027));
        }
    }

    @Test
    void ownBaselineCarriesTheSameWaves() {
        SeriesKey key = new SeriesKey("Ashford", "Belmora");
        Outlook outlook = with(Scenario.named("planned").baseline(key, BaselinePaths.constant(5000)))
                .series("Ashford", "Belmora");

        assertThat(outlook.scenario("planned").mean(2025))
                .isCloseTo(5000 + outlook.scenario("calm").wavePaths().mean(2025), within(1e-6));
    }

    @Test
    void slipsAreRefusedByName() {
        assertThatThrownBy(() ->
                        with(Scenario.named("typo").waveSize(Multiplier.of(2).forOrigins("Belmorra"))))
                .hasMessage(
                        "scenario 'typo' names the origin 'Belmorra', which the panel lacks; did you mean 'Belmora'?");
        assertThatThrownBy(() -> with(Scenario.named("calm"))).hasMessageContaining("two scenarios are named 'calm'");
        assertThatThrownBy(() -> with(Scenario.named("all"))).hasMessageContaining("named 'all'");
        assertThatThrownBy(() -> Scenario.named("odd").weight(Double.NaN)).hasMessageContaining("scenario 'odd'");
        assertThatThrownBy(() -> Multiplier.of(-1)).hasMessageContaining("multiplier");
    }

    static Forecast with(Scenario.Builder scenario) {
        return ENGINE.withScenarios(CALM, scenario.weight(1).build()).forecast(PANEL, 3);
    }
}
