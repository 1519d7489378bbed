package org.surgecast.corridor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surgecast.corridor.CorridorScenario.Driver;

class CorrectionsTest {
    private static final CorridorProjector PROJECTOR =
            CorridorProjector.of(Worlds.MODEL, Worlds.DEMO).withLastYear(2045);
    private static final Projection BASELINE = PROJECTOR.project("high", CorridorScenario.baseline());

    @Test
    void netMigrationMeetsThePathwaysWhereItIsGiven() {
        CorridorData data = Worlds.copy()
                .future("high", "XAX", 2020, "net_migration_wpp", -40_000)
                .future("high", "XBX", 2020, "net_migration_wpp", 25_000)
                .build();
        Projection run = CorridorProjector.of(Worlds.MODEL, data)
                .withLastYear(2025)
                .project("high", CorridorScenario.baseline());

        assertThat(run.netMigration("XAX", 2020)).isCloseTo(-40_000, within(0.1));
        assertThat(run.netMigration("XBX", 2020)).isCloseTo(25_000, within(0.1));
        assertThat(run.pathwayNetMigration("XAX", 2025)).isEmpty();
        assertThat(Roll.summingToZero(new double[] {30, -10, 0})).containsExactly(15, -15, 0);
    }

    @Test
    void withoutItNoCountryIsEmptied() {
        CorridorData draining = Worlds.copy(
                        (period, corridor, flow) -> corridor < 24 ? 0.01 * population("XAX", period) : flow,
                        column -> true)
                .build();
        Projection run =
                CorridorProjector.of(Worlds.QUICK.fit(draining), draining).project("high", CorridorScenario.baseline());

        double net = run.periods().stream()
                .mapToDouble(period -> run.netMigration("XAX", period))
                .sum();
        assertThat(-net / run.population("XAX", 2020)).isBetween(0.3, 1 - Math.pow(0.95, 16) + 1e-6);
    }

    @Test
    void theExcessOfACrisisFades() {
        // It runs both ways, so that the limit on net migration stays out of it.
        CorridorData crisis = Worlds.copy(
                        (period, corridor, flow) ->
                                period == 2015 && (corridor == 1 || corridor == 24) ? flow + 200_000 : flow,
                        column -> true)
                .build();
        Projection run = CorridorProjector.of(Worlds.MODEL, crisis)
                .withLastYear(2045)
                .project("high", CorridorScenario.baseline());

        assertThat(run.flow("XAX", "XBX", 2020) - BASELINE.flow("XAX", "XBX", 2020))
                .isBetween(70_000.0, 130_000.0);
        assertThat(run.flow("XAX", "XBX", 2045) - BASELINE.flow("XAX", "XBX", 2045))
                .isLessThan(20_000);
    }

    @Test
    void aScenarioActsByItsElasticityWhoseDoubtWidensTheIntervals() {
        CorridorScenario poorer = CorridorScenario.baseline().with(Driver.INCOME, 0.5);
        Projection run = PROJECTOR.project("high", poorer);
        Projection sure = PROJECTOR
                .withElasticities(Elasticities.defaults().with(Driver.INCOME, -0.35, 0))
                .project("high", poorer);

        assertThat(run.worldTotal(2030) / BASELINE.worldTotal(2030)).isCloseTo(Math.pow(0.5, -0.35), within(1e-9));
        assertThat(run.worldInterval(2030, 0.9).upper())
                .isGreaterThan(sure.worldInterval(2030, 0.9).upper());
        assertThat(run.inflowInterval("XAX", 2030, 0.9).lower())
                .isLessThan(sure.inflowInterval("XAX", 2030, 0.9).lower());
        assertThat(run.flowInterval("XAX", "XFX", 2030, 0.9).lower())
                .isLessThan(sure.flowInterval("XAX", "XFX", 2030, 0.9).lower());
    }

    @Test
    void aWarActsInItsCountryAndPeriodAndThenFades() {
        Projection war = PROJECTOR.project(
                "high",
                CorridorScenario.baseline()
                        .with(CorridorEvent.in("XAX").between(2030, 2030).withBattleDeaths(20_000)));
        IntToDoubleFunction rise = period -> war.outflow("XAX", period) / BASELINE.outflow("XAX", period) - 1;

        assertThat(rise.applyAsDouble(2025)).isZero();
        assertThat(rise.applyAsDouble(2030)).isGreaterThan(0.3);
        assertThat(rise.applyAsDouble(2035) / rise.applyAsDouble(2030)).isCloseTo(0.5, within(1e-9));
        assertThat(war.outflow("XBX", 2030)).isEqualTo(BASELINE.outflow("XBX", 2030));
        assertThatThrownBy(() ->
                        PROJECTOR.project("high", CorridorScenario.named("slip").with(CorridorEvent.in("XAY"))))
                .hasMessageContaining("'XAY'");
        assertThatThrownBy(() -> PROJECTOR.project(
                        "high",
                        CorridorScenario.named("late")
                                .with(CorridorEvent.in("XAX").between(2080, 2090))))
                .hasMessageContaining("covers 2020-2049");
    }

    @Test
    void noCorridorsIntervalPassesItsOrigins() {
        for (String origin : BASELINE.countries()) {
            double most = BASELINE.outflowInterval(origin, 2045, 0.9).upper();
            assertThat(BASELINE.countries())
                    .allMatch(destination -> BASELINE.flowInterval(origin, destination, 2045, 0.9)
                                    .upper()
                            <= most);
        }
    }

    /** The expected values are from {@code elasticities.R}, which makes the same small world. */
    @Test
    void elasticitiesAreThoseOfRsGlm() {
        CorridorDataBuilder world = CorridorData.builder(
                IntStream.rangeClosed(1, 6).mapToObj(i -> "C" + i).toList());
        for (int t = 1; t <= 4; t++) {
            for (int i = 1; i <= 6; i++) {
                world.country("C" + i, 1995 + 5 * t, "population", 1e5 * (i + 0.1 * (t * i % 7)))
                        .country("C" + i, 1995 + 5 * t, "gdp_pc_ppp", 1000 * (2 + (i * t) % 5))
                        .country("C" + i, 1995 + 5 * t, "battle_deaths", 400 * ((i + t * t) % 3));
                for (int j = 1; j <= 6; j++) {
                    world.flow(
                            "C" + i,
                            "C" + j,
                            1995 + 5 * t,
                            i == j ? 0 : (7 * i * i + 13 * j * t + 5 * i * t) % 41 * (1 + (i + t * t) % 3));
                }
            }
        }
        Elasticities fit = Elasticities.estimate(world.build(), List.of(Driver.CONFLICT, Driver.INCOME));

        assertThat(new double[] {
                    fit.value(Driver.CONFLICT),
                    fit.value(Driver.INCOME),
                    fit.standardError(Driver.CONFLICT),
                    fit.standardError(Driver.INCOME)
                })
                .containsExactly(new double[] {0.9128237055, 0.1552117854, 0.3371475125, 0.2095666605}, within(1e-8));
    }

    @Test
    void aDriverWithoutDataCannotBeEstimated() {
        CorridorData peaceful = Worlds.copy((period, corridor, flow) -> flow, column -> !column.equals("battle_deaths"))
                .build();

        assertThatThrownBy(() -> Elasticities.estimate(peaceful, List.of(Driver.CONFLICT)))
                .hasMessageContaining("conflict cannot be estimated");
    }

    private static double population(String code, int period) {
        return Worlds.DEMO
                .tables
                .countries()
                .at("population", period, Worlds.DEMO.countries().indexOf(code));
    }
}
