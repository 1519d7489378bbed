package org.surgecast.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.surgecast.scenario.ScenarioTest.ENGINE;
import static org.surgecast.scenario.ScenarioTest.PANEL;
import static org.surgecast.scenario.ScenarioTest.with;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveRule;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.SamplePaths;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/** Scenarios under the default method, which starts new waves. */
class WaveStartsTest {
    private static final Set<SeriesKey> LIVE = WaveRegistry.of(WaveRule.defaults(), PANEL).live().stream()
            .map(Wave::key)
            .collect(Collectors.toSet());
    private static final Forecast FORECAST = ENGINE.withScenarios(
                    Scenario.named("calm").build(),
                    starts("none", Multiplier.of(0)),
                    starts("double", Multiplier.of(2)),
                    starts("idle", Multiplier.of(1)),
                    starts(
                            "narrow",
                            Multiplier.of(5)
                                    .between(2026, 2026)
                                    .forOrigins("Belmora")
                                    .forDestinations("Ashford", "Dunmore")),
                    Scenario.named("capped")
                            .waveStarts(Multiplier.of(4))
                            .waveSize(Multiplier.of(3))
                            .admissionsCap(3000)
                            .build())
            .forecast(PANEL, 3);

    @Test
    void doublingTheRateSquaresTheChanceOfStayingQuiet() {
        double expected = 0;
        double simulated = 0;
        double before = 0;
        for (ArrivalsSeries series : PANEL.series()) {
            if (!LIVE.contains(series.key())) {
                double chance = outlook("calm", series.key()).wavePaths().chanceAbove(2025, 0);
                before += chance;
                expected += 1 - (1 - chance) * (1 - chance);
                simulated += outlook("double", series.key()).wavePaths().chanceAbove(2025, 0);
            }
        }
        assertThat(simulated).isGreaterThan(1.4 * before).isBetween(0.93 * expected, 1.07 * expected);
    }

    @Test
    void zeroStartsNoWaveAndLeavesLiveOnesAlone() {
        assertThat(LIVE).isNotEmpty().hasSizeLessThan(PANEL.series().size());
        for (ArrivalsSeries series : PANEL.series()) {
            double[][] calm = table(outlook("calm", series.key()).wavePaths());
            double[][] expected = new double[calm.length][3];
            for (int draw = 0; LIVE.contains(series.key()) && draw < calm.length; draw++) {
                for (int ahead = 0; ahead < 3 && calm[draw][ahead] > 0; ahead++) {
                    expected[draw][ahead] = calm[draw][ahead];
                }
            }
            assertThat(table(outlook("none", series.key()).wavePaths())).isDeepEqualTo(expected);
        }
    }

    @Test
    void multiplierTouchesOnlyItsSeriesAndNoEarlierYear() {
        Set<SeriesKey> named = Set.of(new SeriesKey("Ashford", "Belmora"), new SeriesKey("Dunmore", "Belmora"));
        for (ArrivalsSeries series : PANEL.series()) {
            SamplePaths calm = outlook("calm", series.key()).paths();
            SamplePaths narrow = outlook("narrow", series.key()).paths();
            if (named.contains(series.key())) {
                assertThat(year(narrow, 2025)).isEqualTo(year(calm, 2025));
                assertThat(narrow.mean(2026)).isGreaterThan(calm.mean(2026));
            } else {
                assertThat(table(narrow)).isDeepEqualTo(table(calm));
            }
        }
    }

    @Test
    void wavesStartAgainAfterTheNamedYears() {
        SeriesKey quiet = PANEL.series().stream()
                .map(ArrivalsSeries::key)
                .filter(key -> !LIVE.contains(key))
                .findFirst()
                .orElseThrow();
        SamplePaths waves = with(Scenario.named("pause")
                        .waveStarts(Multiplier.of(0).until(2026)))
                .scenario("pause")
                .series(quiet.destination(), quiet.origin())
                .wavePaths();

        assertThat(waves.mean(2026)).isZero();
        assertThat(waves.mean(2027)).isPositive();
    }

    @Test
    void idleScenarioGivesTheSameBits() {
        assertThat(table(total("idle")))
                .isDeepEqualTo(table(ENGINE.forecast(PANEL, 3).total().paths()));
    }

    @Test
    void moreStartsRaiseNearlyEveryPath() {
        for (int year = 2025; year <= 2027; year++) {
            assertThat(shareAbove(total("double"), total("calm"), year)).isGreaterThan(0.97);
            assertThat(shareAbove(total("calm"), total("none"), year)).isGreaterThan(0.97);
        }
    }

    @Test
    void capHoldsOnEveryPath() {
        SamplePaths capped = total("capped");
        for (int year = 2025; year <= 2027; year++) {
            assertThat(capped.chanceAbove(year, 3000)).isZero();
            assertThat(capped.chanceAbove(year, 2999.99)).isGreaterThan(0.5);
        }
    }

    @Test
    void rulesThatTouchNothingAreRefused() {
        assertThatThrownBy(() ->
                        with(Scenario.named("late").waveStarts(Multiplier.of(2).from(2028))))
                .hasMessageContainingAll("'late'", "wave starts for the years from 2028", "covers 2025-2027");
        assertThatThrownBy(() -> with(Scenario.named("past").admissionsCap(9, 2020, 2024)))
                .hasMessageContaining("an admissions cap for 2020-2024");
        Scenario absent = starts("absent", Multiplier.of(2).forOrigins("Aravia").forDestinations("Ashford"));
        assertThatThrownBy(
                        () -> absent.checkAgainst(PANEL.filter(key -> !key.equals(new SeriesKey("Ashford", "Aravia")))))
                .hasMessageContaining("no such series");
    }

    private static Scenario starts(String name, Multiplier multiplier) {
        return Scenario.named(name).waveStarts(multiplier).build();
    }

    private static Outlook outlook(String scenario, SeriesKey key) {
        return FORECAST.scenario(scenario).series(key.destination(), key.origin());
    }

    private static SamplePaths total(String scenario) {
        return FORECAST.scenario(scenario).total().paths();
    }

    private static double shareAbove(SamplePaths higher, SamplePaths lower, int year) {
        return IntStream.range(0, higher.draws())
                        .filter(draw -> higher.value(draw, year) >= lower.value(draw, year))
                        .count()
                / (double) higher.draws();
    }

    private static double[] year(SamplePaths paths, int year) {
        return IntStream.range(0, paths.draws())
                .mapToDouble(draw -> paths.value(draw, year))
                .toArray();
    }

    static double[][] table(SamplePaths paths) {
        return IntStream.range(0, paths.draws()).mapToObj(paths::path).toArray(double[][]::new);
    }
}
