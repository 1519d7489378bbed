package org.surgecast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.YearMonth;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;

class MonthsTest {
    private static final ArrivalsPanel PANEL = SimulatedPanels.demoByMonth();
    private static final WaveModel MODEL = WaveModel.fitter().fit(PANEL);
    private static final MonteCarloEngine ENGINE = ForecastEngine.of(MODEL).withDraws(100);

    @Test
    void neitherMonthsNorThreadsNorSavingChangeAYearlyFigure() {
        Forecast usual = ENGINE.forecast(PANEL, 3);
        Forecast other = ForecastEngine.of(WaveModel.fromJson(MODEL.toJson()))
                .withDraws(100)
                .withMonths(60)
                .withThreads(1)
                .forecast(PANEL, 3);

        for (int year = 2024; year <= 2027; year++) {
            assertThat(other.total().mean(year)).isEqualTo(usual.total().mean(year));
        }
        assertThat(other.total().mean(YearMonth.of(2025, 7)))
                .isEqualTo(usual.total().mean(YearMonth.of(2025, 7)));
    }

    @Test
    void aDestinationThatIsBehindHasItsMissingMonthsSimulated() {
        Forecast forecast = ENGINE.forecast(PANEL, 1);
        YearMonth june = YearMonth.of(2024, 6);

        assertThat(forecast.months()).startsWith(june).hasSize(14);
        assertThat(forecast.destination("Ashford").quantile(june, 0.05))
                .isEqualTo(forecast.destination("Ashford").quantile(june, 0.95));
        assertThat(forecast.destination("Highfield").quantile(june, 0.05))
                .isPositive()
                .isLessThan(forecast.destination("Highfield").quantile(june, 0.95));
    }

    @Test
    void sevenMonthsOfOneSeriesGiveAYearAtTheirPaceAndSayWhatWasBorrowed() {
        Forecast forecast = forecast(YearMonth.of(2024, 3), 7, month -> 50_000);

        assertThat(forecast.total().arrivedSoFar()).isEqualTo(350_000);
        assertThat(forecast.total().median(2024)).isCloseTo(600_000, withinPercentage(8));
        assertThat(forecast.total().median(2027)).isBetween(350_000.0, 800_000.0);
        assertThat(forecast.notes()).anyMatch(note -> note.contains("built-in monthly model"));
    }

    @Test
    void aSurgeInTheYearUnderWayIsWarnedOfAndCarriedOn() {
        Forecast forecast = forecast(YearMonth.of(2018, 1), 78, month -> month < 72 ? 100 : 400);
        WaveWarning warning = forecast.warnings().get(0);

        assertThat(warning.inWave()).isFalse();
        assertThat(warning.threshold()).isEqualTo(1800);
        assertThat(warning.chance()).isOne();
        assertThat(warning.arrivalsAtStake()).isCloseTo(forecast.total().mean(2024) - 1200, within(1e-6));
        assertThat(forecast.total().median(2026)).isGreaterThan(1800);
    }

    @Test
    void aWaveWhoseMonthsHaveCollapsedIsExpectedToEnd() {
        Forecast forecast = forecast(YearMonth.of(2016, 1), 105, month -> month < 72 || month >= 96 ? 100 : 1000);

        assertThat(forecast.warnings().get(0).inWave()).isTrue();
        assertThat(forecast.warnings().get(0).chance()).isGreaterThan(0.8);
        assertThat(forecast.waves().get(0).chanceOfEnding())
                .isGreaterThanOrEqualTo(forecast.warnings().get(0).chance() - 1e-9);
    }

    @Test
    void aModelOfYearsLearnsMonthsFromThePanelAndSaysSo() {
        Forecast forecast = ForecastEngine.of(WaveModel.fitter().fit(SimulatedPanels.demo()))
                .withDraws(100)
                .forecast(PANEL, 1);

        assertThat(forecast.total().mean(2024))
                .isEqualTo(ENGINE.forecast(PANEL, 1).total().mean(2024));
        assertThat(forecast.notes()).anyMatch(note -> note.contains("learnt from this panel"));
    }

    private static Forecast forecast(YearMonth first, int months, IntToDoubleFunction count) {
        PanelBuilder builder = ArrivalsPanel.builder();
        IntStream.range(0, months)
                .forEach(month -> builder.add("A", "X", first.plusMonths(month), count.applyAsDouble(month)));
        ArrivalsPanel panel = builder.build();
        return ForecastEngine.of(WaveModel.fitter().fit(panel)).forecast(panel, 3);
    }
}
