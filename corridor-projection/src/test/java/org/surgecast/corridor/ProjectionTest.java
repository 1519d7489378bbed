package org.surgecast.corridor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.surgecast.corridor.CorridorScenario.Driver;

class ProjectionTest {
    private static final CorridorModel MODEL = Worlds.MODEL;
    private static final CorridorProjector PROJECTOR = CorridorProjector.of(MODEL, Worlds.DEMO);
    private static final List<Projection> RUNS =
            PROJECTOR.job(List.of("high"), CorridorScenario.published()).run();
    private static final Projection BASELINE = RUNS.get(0);
    private static final Projection PLUS = RUNS.get(1);

    @Test
    void everyRunMeetsItsMarginsAndStaysPlausible() {
        for (Projection run : RUNS) {
            assertThat(run.periods()).hasSize(16).startsWith(2020).endsWith(2095);
            for (int period : run.periods()) {
                assertThat(run.marginError(period)).isLessThan(1e-8);
                assertThat(run.countries().stream()
                                .mapToDouble(country -> run.inflow(country, period))
                                .sum())
                        .isCloseTo(run.worldTotal(period), withinPercentage(1e-9));
                assertThat(run.worldTotal(period) / Worlds.DEMO.worldTotal(2015))
                        .isBetween(0.5, 4.0);
            }
        }
    }

    @Test
    void capsHoldWithTheDisplacedToo() {
        CorridorModel capped = Worlds.QUICK
                .withCalibration(Calibration.defaults().withOutflowCap(0.01).withInflowCap(0.02))
                .fit(Worlds.DEMO);

        Projection run = CorridorProjector.of(capped, Worlds.DEMO)
                .withDisplacement(Displacement.defaults().withCrossBorderShare(1))
                .project("high", CorridorScenario.named("dire").with(Driver.DISPLACEMENT, 20));

        for (int period : run.periods()) {
            assertThat(run.countries()).allSatisfy(country -> {
                assertThat(run.outflow(country, period))
                        .isLessThanOrEqualTo(0.01 * run.population(country, period) * (1 + 1e-6));
                assertThat(run.inflow(country, period))
                        .isLessThanOrEqualTo(0.02 * run.population(country, period) * (1 + 1e-6));
            });
        }
    }

    @Test
    void channelsFollowTheirFormulas() {
        Displacement rules = Displacement.defaults();

        assertThat(rules.bySea(1, 10, 50)).isCloseTo(0.16 * 0.1, within(1e-15));
        assertThat(rules.bySea(6, 10, 50)).isCloseTo(0.1 + 0.25 * 0.5, within(1e-15));
        assertThat(rules.byHeat(33)).isZero();
        assertThat(rules.byHeat(35)).isCloseTo(0.25 * (2 / (1 + Math.exp(-1)) - 1), within(1e-15));
        assertThat(DoubleStream.of(0, -150, -300, -900).map(rules::byDrought).toArray())
                .containsExactly(0, 0, 0.075, 0.15);
    }

    @Test
    void nobodyIsDisplacedTwice() {
        // Only the sea acts, and it rises from 0.05 m to 0.95 m. XDX has 18% of its people below 5 m.
        CorridorData seaOnly = Worlds.copy(
                        (period, corridor, flow) -> flow,
                        column -> !column.startsWith("temp") && !column.startsWith("precip"))
                .build();

        Projection run = CorridorProjector.of(Worlds.QUICK.fit(seaOnly), seaOnly)
                .project("high", CorridorScenario.baselinePlus());

        double shareOverAllPeriods = run.periods().stream()
                .mapToDouble(period -> run.countries().stream()
                                .mapToDouble(to -> run.displaced("XDX", to, period))
                                .sum()
                        / run.population("XDX", period))
                .sum();
        assertThat(shareOverAllPeriods)
                .isCloseTo(0.2 * 0.18 * (0.95 * 0.95 - 0.05 * 0.05) / (2.5 * 2.5), within(1e-12));
    }

    @Test
    void displacementAddsToTheBaseline() {
        assertThat(BASELINE.worldDisplaced(2050)).isZero();
        assertThat(PLUS.worldTotal(2095) - PLUS.worldDisplaced(2095))
                .isCloseTo(BASELINE.worldTotal(2095), withinPercentage(1e-9));
        assertThat(RUNS.get(4).worldDisplaced(2050)).isCloseTo(1.5 * PLUS.worldDisplaced(2050), withinPercentage(1e-6));
    }

    @Test
    void indicesAreRanksWithinThePathway() {
        assertThat(mean(BASELINE, BASELINE::pressureIndex)).isCloseTo(0.5, within(1e-9));
        assertThat(mean(RUNS.get(2), RUNS.get(2)::pressureIndex)).isLessThan(0.5);
        assertThat(mean(RUNS.get(4), RUNS.get(4)::pressureIndex)).isGreaterThan(0.5);
        assertThat(mean(PLUS, (country, period) -> PLUS.isTrapped(country, period) ? 1 : 0))
                .isCloseTo(0.05, within(0.005));
    }

    @Test
    void theTrappedIndexDiscountsPressureByTheRankOfMobility() {
        ToDoubleBiFunction<String, Integer> mobility =
                (country, period) -> PLUS.outflow(country, period) / PLUS.population(country, period);
        double own = mobility.applyAsDouble("XCX", 2050);

        double rank =
                mean(PLUS, (country, period) -> (1 + Math.signum(own - mobility.applyAsDouble(country, period))) / 2);

        assertThat(PLUS.trappedIndex("XCX", 2050))
                .isCloseTo(PLUS.pressureIndex("XCX", 2050) * (1 - rank), within(1e-12));
    }

    @Test
    void anIntervalDoesNotDependOnWhatWasAskedBefore() {
        double first = PLUS.inflowInterval("XAX", 2050, 0.9).upper();

        assertThat(PLUS.inflowInterval("XAX", 2055, 0.9).upper()).isNotEqualTo(first);
        assertThat(PLUS.inflowInterval("XAX", 2050, 0.5).upper()).isLessThan(first);
        assertThat(PLUS.inflowInterval("XAX", 2050, 0.9).upper()).isEqualTo(first);
        assertThat(PLUS.inflowInterval("XBX", 2050, 0.9).upper()).isNotEqualTo(first);
    }

    @Test
    void intervalsNestAboutTotalsAndDoNotNarrow() {
        FlowInterval half = PLUS.worldInterval(2020, 0.5);
        FlowInterval most = PLUS.worldInterval(2020, 0.9);
        FlowInterval late = PLUS.flowInterval("XAX", "XFX", 2095, 0.9);

        assertThat(new double[] {most.lower(), half.lower(), PLUS.worldTotal(2020), half.upper(), most.upper()})
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(late.contains(PLUS.flow("XAX", "XFX", 2095))).isTrue();
        assertThat(PLUS.inflowInterval("XAX", 2050, 0.9).contains(PLUS.inflow("XAX", 2050)))
                .isTrue();
    }

    @Test
    void baselineIsAFifthOfTheFlowEachYear() {
        double[] path = new double[7];

        PLUS.baseline("XAX", 0.1).draw(2023, () -> Long.MIN_VALUE, path);

        assertThat(path[1]).isCloseTo(0.1 * PLUS.inflow("XAX", 2020) / 5, withinPercentage(0.1));
        assertThat(path[2]).isCloseTo(0.1 * PLUS.inflow("XAX", 2025) / 5, withinPercentage(0.1));
        assertThatThrownBy(() -> PLUS.baseline("XAX", "XBX", 1).draw(2019, () -> 0, path))
                .hasMessageContaining("from 2020 to 2099");
    }

    @Test
    void threadsChangeNothing() {
        Projection onOne = CorridorProjector.of(
                        CorridorModel.fitter().withThreads(1).fit(Worlds.DEMO), Worlds.DEMO)
                .withLastYear(2030)
                .project("low", CorridorScenario.baseline());
        Projection onFour = CorridorProjector.of(
                        CorridorModel.fitter().withThreads(4).fit(Worlds.DEMO), Worlds.DEMO)
                .withLastYear(2030)
                .withThreads(3)
                .project("low", CorridorScenario.baseline());

        assertThat(onOne.flow("XAX", "XFX", 2030)).isEqualTo(onFour.flow("XAX", "XFX", 2030));
    }

    @Test
    void missingFutureIsNamed() {
        CorridorData partial =
                Worlds.copy().future("thin", "XAX", 2020, "population", 5).build();

        assertThatThrownBy(() -> PROJECTOR.project("SSP9", CorridorScenario.baseline()))
                .hasMessageContaining("no pathway 'SSP9'");
        assertThatThrownBy(() ->
                        CorridorProjector.of(MODEL, partial).job(List.of("high", "thin"), CorridorScenario.published()))
                .hasMessageContaining("XBX has no population in 2020");
        assertThatThrownBy(() -> PROJECTOR.job(List.of("low", "low"), CorridorScenario.published()))
                .hasMessageContaining("two pathways have the same name");
    }

    private static double mean(Projection run, ToDoubleBiFunction<String, Integer> value) {
        return run.periods().stream()
                .flatMapToDouble(
                        period -> run.countries().stream().mapToDouble(country -> value.applyAsDouble(country, period)))
                .average()
                .orElseThrow();
    }
}
