package org.surgecast.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.engine.WaveWarning;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.validation.Backtest;
import org.surgecast.validation.BacktestResult;
import org.surgecast.validation.ChanceCheck;
import org.surgecast.validation.ScoreGroup;

/** The simulated months end in July 2024, and Highfield's in May. */
class MonthScenariosTest {
    private static final ArrivalsPanel PANEL = SimulatedPanels.demoByMonth();
    private static final MonteCarloEngine ENGINE =
            ForecastEngine.of(WaveModel.fitter().fit(PANEL)).withDraws(200);
    private static final Forecast USUAL = ENGINE.forecast(PANEL, 2);
    private static final YearMonth JUNE = YearMonth.of(2024, 6);

    @Test
    void multipliersChangeOnlyTheMonthsToCome() {
        Outlook doubled =
                under(Scenario.named("twice").baseline(Multiplier.of(2)).waveSize(Multiplier.of(2)));
        Outlook usual = USUAL.total();

        assertThat(doubled.mean(JUNE)).isEqualTo(usual.mean(JUNE));
        assertThat(doubled.mean(JUNE.plusMonths(2))).isCloseTo(2 * usual.mean(JUNE.plusMonths(2)), within(1e-6));
        assertThat(doubled.mean(2024) - usual.mean(2024))
                .isCloseTo(usual.pathsFrom(JUNE.plusMonths(2)).cumulative().mean(5), within(1e-6));
    }

    @Test
    void aCapCountsWhatHasArrivedAndTakesNoneOfItBack() {
        double past = USUAL.total().mean(2024)
                - USUAL.total().pathsFrom(JUNE.plusMonths(2)).cumulative().mean(5);

        assertThat(under(Scenario.named("passed").admissionsCap(10)).mean(2024)).isCloseTo(past, within(1e-6));
        assertThat(under(Scenario.named("near").admissionsCap(1.2 * past)).quantile(2024, 0.975))
                .isCloseTo(1.2 * past, within(1e-3));
    }

    @Test
    void aRateOfStartsTurnsTheChanceOfPassingTheThresholdAsItDoesInYears() {
        WaveWarning warning = USUAL.warnings().stream()
                .filter(one -> !one.inWave()
                        && one.chance() > 0.2
                        && one.chance() < 0.5
                        && !one.key().destination().equals("Highfield"))
                .findFirst()
                .orElseThrow();
        Forecast tripled = ENGINE.withScenarios(
                        Scenario.named("crisis").waveStarts(Multiplier.of(3)).build())
                .forecast(PANEL, 1);

        assertThat(tripled.series(warning.key()).chanceAbove(2024, Math.ceil(warning.threshold()) - 0.5))
                .isCloseTo(1 - Math.pow(1 - warning.chance(), 3), within(0.01));
    }

    @Test
    void aBacktestScoresMonthsTheYearUnderWayAndTheWarnings() {
        BacktestResult result = Backtest.ofPersistence()
                .with("ours", WaveModel.fitter(), engine -> engine.withDraws(100))
                .withFirstReferenceYear(2022)
                .run(PANEL);

        assertThat(result.monthScores())
                .filteredOn(score -> score.method().equals("ours")
                        && score.group() == ScoreGroup.ALL
                        && score.horizon().isEmpty())
                .hasSize(2)
                .allSatisfy(score ->
                        assertThat(score.relativeLogWis().orElseThrow()).isLessThan(1));
        assertThat(result.chances())
                .filteredOn(check -> check.paceBrierScore().isPresent() && check.group() == ScoreGroup.ALL)
                .extracting(ChanceCheck::event)
                .containsExactly("wave_ends", "wave_starts");
    }

    private static Outlook under(Scenario.Builder scenario) {
        return ENGINE.withScenarios(scenario.build()).forecast(PANEL, 2).total();
    }
}
