package org.surgecast.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.SamplePaths;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;

/** A planner's questions, on the simulated panels. */
class PlanningTest {
    private static final ArrivalsPanel PANEL = SimulatedPanels.demo();
    private static final MonteCarloEngine ENGINE =
            ForecastEngine.of(WaveModel.fitter().fit(PANEL)).withDraws(400);
    private static final Forecast USUAL = ENGINE.forecast(PANEL, 3);
    private static final SeriesKey NEW = new SeriesKey("Ashford", "Newland");

    @Test
    void aPlanScalesEachPathAndLaterYearsGoOnFromThere() {
        SamplePaths usual = USUAL.total().paths();
        SamplePaths planned = under(Scenario.named("plan").plannedTotal(45_000, 2026, 2026))
                .total()
                .paths();

        for (int draw = 0; draw < 400; draw++) {
            assertThat(planned.value(draw, 2025)).isEqualTo(usual.value(draw, 2025));
            assertThat(planned.value(draw, 2026)).isCloseTo(45_000, within(1e-6));
            assertThat(planned.value(draw, 2027))
                    .isCloseTo(45_000 * usual.value(draw, 2027) / usual.value(draw, 2026), within(1e-6));
        }
    }

    @Test
    void aRangeIsTriangularAndACapStillBinds() {
        Outlook total = under(Scenario.named("plan")
                        .plannedTotal(0, 1000, 1000, 2025, 2026)
                        .admissionsCap(900, 2026, 2026))
                .total();

        assertThat(total.median(2025)).isCloseTo(1000 * Math.sqrt(0.5), within(40.0));
        assertThat(total.quantile(2026, 0.975)).isCloseTo(900, within(1e-6));
        assertThatThrownBy(
                        () -> Scenario.named("plan").plannedTotal(1, 2025, 2026).plannedTotal(2, 2026, 2027))
                .hasMessageContaining("two planned totals");
    }

    @Test
    void addedArrivalsComeOnTopAndKeepTheirSizeWithinAPlan() {
        Forecast added = under(Scenario.named("new").addedArrivals(NEW, 2026, 500));
        Forecast planned =
                under(Scenario.named("new").addedArrivals(NEW, 2026, 500, 300).plannedTotal(800, 2026, 2026));

        assertThat(added.series(NEW).paths().path(7)).containsExactly(0, 500, 0);
        assertThat(added.destination("Ashford").median(2026))
                .isEqualTo(USUAL.destination("Ashford").median(2026) + 500);
        assertThat(added.notes()).anyMatch(note -> note.contains("Newland"));
        assertThat(planned.series(NEW).paths().path(7)).containsExactly(0, 500, 300);
        assertThat(planned.total().median(2026)).isCloseTo(800, within(1e-6));
    }

    @Test
    void arrivalsCloseARouteAndAnIdleRuleIsNoted() {
        Forecast closed =
                under(Scenario.named("closed").arrivals(Multiplier.of(0).forDestinations("Ashford")));
        SeriesKey surging = USUAL.waves().stream()
                .max(Comparator.comparingDouble(
                        wave -> wave.arrivalsInFiveYears(0.5) / (1 + wave.wave().baseline())))
                .orElseThrow()
                .wave()
                .key();
        Multiplier none = Multiplier.of(0)
                .forOrigins(surging.origin())
                .forDestinations(surging.destination())
                .until(2025);

        assertThat(closed.destination("Ashford").mean(2026)).isZero();
        assertThat(closed.destination("Dunmore").mean(2026))
                .isEqualTo(USUAL.destination("Dunmore").mean(2026));
        assertThat(closed.notes()).noneMatch(note -> note.contains("barely"));
        assertThat(under(Scenario.named("idle").waveStarts(none).admissionsCap(1e9))
                        .notes())
                .filteredOn(note -> note.contains("barely moves"))
                .hasSize(2);
    }

    @Test
    void groupsSumsAndCapacityAreTakenOverPaths() {
        Outlook coast = ENGINE.withGroups(Map.of("Coast", List.of("Ashford", "Dunmore")))
                .forecast(PANEL, 3)
                .group("Coast");
        SamplePaths one = USUAL.destination("Ashford").paths();
        SamplePaths other = USUAL.destination("Dunmore").paths();
        List<double[]> paths = IntStream.range(0, 400)
                .mapToObj(draw -> IntStream.rangeClosed(2025, 2027)
                        .mapToDouble(year -> one.value(draw, year) + other.value(draw, year))
                        .toArray())
                .toList();
        double[] peaks = paths.stream()
                .mapToDouble(path -> Arrays.stream(path).max().orElseThrow())
                .sorted()
                .toArray();
        double capacity = coast.median(2026);

        assertThat(capacity)
                .isEqualTo(paths.stream().mapToDouble(path -> path[1]).sorted().toArray()[199]);
        assertThat(coast.quantileOfSum(2027, 0.5))
                .isEqualTo(paths.stream()
                        .mapToDouble(path -> Arrays.stream(path).sum())
                        .sorted()
                        .toArray()[199]);
        assertThat(coast.quantileOfPeak(2027, 0.25)).isEqualTo(peaks[99]);
        assertThat(coast.chanceAboveInAnyYear(2025, 2027, capacity))
                .isCloseTo(Arrays.stream(peaks).filter(peak -> peak > capacity).count() / 400.0, within(1e-9));
        assertThatThrownBy(() ->
                        ENGINE.withGroups(Map.of("Coast", List.of("Ashfort"))).forecast(PANEL, 1))
                .hasMessageContaining("Ashford");
    }

    @Test
    void byMonthAPlanCountsWhatHasComeAndAdditionsFillTheMonthsLeft() {
        ArrivalsPanel months = SimulatedPanels.demoByMonth();
        Scenario scenario = Scenario.named("plan")
                .plannedTotal(90_000, 2024, 2024)
                .addedArrivals(NEW, 2024, 500)
                .build();
        Forecast forecast = ForecastEngine.of(WaveModel.fitter().fit(months))
                .withDraws(50)
                .withScenarios(scenario)
                .forecast(months, 1);

        assertThat(forecast.total().quantile(2024, 0.05)).isCloseTo(90_000, within(1e-6));
        assertThat(forecast.series(NEW).mean(YearMonth.of(2024, 7))).isZero();
        assertThat(forecast.series(NEW).mean(YearMonth.of(2024, 8))).isCloseTo(100, within(1e-9));
    }

    private static Forecast under(Scenario.Builder scenario) {
        return ENGINE.withScenarios(scenario.build()).forecast(PANEL, 3);
    }
}
