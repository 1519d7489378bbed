package org.surgecast.corridor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.corridor.CorridorScore.Protocol;
import org.surgecast.ensemble.AdditiveModel;

class CorridorValidationTest {
    private static final CorridorValidation RESULT = Worlds.QUICK.validate(Worlds.DEMO);

    @ParameterizedTest
    @ValueSource(ints = {2000, 2010})
    void noFlowOfATestPeriodReachesItsOwnPrediction(int changed) {
        CorridorData other = Worlds.copy(
                        (period, corridor, flow) -> period >= changed ? 3 * flow + corridor : flow, column -> true)
                .build();

        CorridorValidation result = Worlds.QUICK.validate(other);

        assertThat(predictions(result, changed))
                .isEqualTo(predictions(RESULT, changed))
                .isNotEmpty();
        assertThat(predictions(result, changed + 5)).isNotEqualTo(predictions(RESULT, changed + 5));
        int lastFoldBefore = (changed - 1990) / 5;
        assertThat(result.weights(lastFoldBefore)).isEqualTo(RESULT.weights(lastFoldBefore));
        assertThat(result.rolledWorldTotals(lastFoldBefore)).isEqualTo(RESULT.rolledWorldTotals(lastFoldBefore));
    }

    @Test
    void firstFoldFallsBackOnTwoMembers() {
        CorridorData data = Worlds.DEMO;

        CorridorValidation result = CorridorModel.fitter().validate(data);

        assertThat(result.folds()).isEqualTo(5);
        assertThat(result.weights(1)).containsOnlyKeys("gam", "forest");
        assertThat(result.weights(2)).containsOnlyKeys("gam", "forest", "boosting");
        for (Protocol protocol : Protocol.values()) {
            assertThat(result.pooled(protocol, "stack").rmse())
                    .isLessThan(result.pooled(protocol, "persistence").rmse());
        }
    }

    @Test
    void aMemberCannotTakeTheNameOfAnotherScore() {
        for (String name : List.of("stack", "persistence")) {
            assertThatThrownBy(() -> Worlds.QUICK.withMember(name, AdditiveModel.empty()))
                    .hasMessageContaining("cannot be named '" + name + "'");
        }
    }

    @Test
    void pooledScoreIsThatOfThePredictions() {
        double[] sums = new double[4];
        RESULT.forEachPrediction((fold, origin, destination, period, prediction) -> {
            double people = Worlds.DEMO
                    .tables
                    .countries()
                    .at("population", period, Worlds.DEMO.countries().indexOf(origin));
            double y = Math.log(1 + 1000 * Worlds.DEMO.flow(origin, destination, period) / people);
            if (fold > 1) {
                sums[0]++;
                sums[1] += y;
                sums[2] += y * y;
                sums[3] += (y - prediction) * (y - prediction);
            }
        });

        CorridorScore score = RESULT.pooled(Protocol.OBSERVED_LAGS, CorridorValidation.STACK);
        assertThat(score.rows()).isEqualTo(24 * 23 * (4 + 3 + 2 + 1));
        assertThat(score.rSquared().orElseThrow())
                .isCloseTo(1 - sums[3] / (sums[2] - sums[1] * sums[1] / sums[0]), within(1e-9));
    }

    @Test
    void intervalsHoldOnTheSimulatedWorld() {
        assertThat(RESULT.coverage())
                // The smallest flows are cut to 0 here, and so tie with the end of an interval.
                .filteredOn(group -> Set.of("medium", "high").contains(group.group()))
                .hasSize(2)
                .allSatisfy(group -> assertThat(group.cover90()).isBetween(0.8, 0.99));
    }

    @Test
    void flowsAndPopulationsAloneWillDoEvenWithUnknownFlows() {
        CorridorData bare = Worlds.copy(
                        (period, corridor, flow) -> (corridor + period / 5) % 7 == 0 ? Double.NaN : flow,
                        column -> column.startsWith("population"))
                .build();

        CorridorValidation result = Worlds.QUICK.validate(bare);
        Projection projection =
                CorridorProjector.of(Worlds.QUICK.fit(bare), bare).project("high", CorridorScenario.baselinePlus());

        assertThat(result.pooled(Protocol.RECURSIVE, "stack").rSquared().orElseThrow())
                .isGreaterThan(0.5);
        assertThat(result.notes()).anyMatch(note -> note.contains("gdp_pc_ppp") && note.contains("off"));
        assertThat(projection.worldTotal(2095)).isPositive();
        assertThat(projection.worldDisplaced(2095)).isZero();
        assertThat(projection.notes()).anyMatch(note -> note.contains("nobody is displaced by heat"));
    }

    private static List<Double> predictions(CorridorValidation result, int wanted) {
        List<Double> values = new ArrayList<>();
        result.forEachPrediction((fold, origin, destination, period, prediction) -> {
            if (period == wanted) {
                values.add(prediction);
            }
        });
        return values;
    }
}
