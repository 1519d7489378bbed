package org.surgecast.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StackedRegressorTest {
    private static final Map<String, FittedRegressor> MEMBERS =
            Map.of("b", features -> features.column("z"), "a", features -> features.column("x"));
    private static final Features ROW = Features.ofRows(1).with("x", row -> 10).with("z", row -> 100);

    @Test
    void addsUpGivenWeights() {
        StackedRegressor stack = StackedRegressor.of(MEMBERS, Map.of("a", 0.5, "b", 0.25), 1);
        assertThat(stack.memberPredictions(ROW).names()).containsExactly("a", "b");
        assertThat(stack.predict(ROW)).containsExactly(31);
    }

    @Test
    void learnsFromTheMembersColumnsAlone() {
        double[] target = {3, 4, 6, 9};
        Features outOfFold = Features.ofRows(4)
                .with("answer", target)
                .with("b", new double[] {0, 1, 1, 2})
                .with("a", new double[] {1, 0, 1, 1});
        StackedRegressor stack = StackedRegressor.fit(MEMBERS, outOfFold, target, RidgeRegression.ofPenalty(0));
        assertThat(stack.weights()).containsOnlyKeys("a", "b");
        assertThat(stack.intercept()).isCloseTo(1, within(1e-10));
        assertThat(stack.predict(ROW)[0]).isCloseTo(1 + 2 * 10 + 3 * 100, within(1e-8));
    }

    @Test
    void stackingGivesNoCreditToAMemberThatMemorises() {
        Random random = new Random(1);
        Features data = Features.ofRows(500).with("x", row -> random.nextGaussian());
        double[] target = Arrays.stream(data.column("x"))
                .map(x -> x + 0.3 * random.nextGaussian())
                .toArray();
        Regressor memory = (features, seen) -> {
            Map<Double, Double> known = new TreeMap<>();
            double[] x = features.column("x");
            IntStream.range(0, x.length).forEach(row -> known.put(x[row], seen[row]));
            return later -> Arrays.stream(later.column("x"))
                    .map(value -> known.getOrDefault(value, Math.sin(1e6 * value)))
                    .toArray();
        };
        StackedRegressor stack = Stacking.of(Map.of("line", RidgeRegression.ofPenalty(0), "memory", memory))
                .fit(data, target);
        assertThat(stack.weights().get("line")).isCloseTo(1, within(0.05));
        assertThat(stack.weights().get("memory")).isCloseTo(0, within(0.05));
    }

    @Test
    void aHeavilyShrunkCombinerAveragesTheMembers() {
        Features data = Features.ofRows(50).with("a", row -> row).with("b", row -> row % 7);

        StackedRegressor stack = Stacking.of(Map.of("a", Regressors.column("a"), "b", Regressors.column("b")))
                .withCombiner(RidgeRegression.ofPenalty(1e9).towardsEqualWeights())
                .fit(data, data.column("a"));

        assertThat(stack.weights().values())
                .allSatisfy(weight -> assertThat(weight).isCloseTo(0.5, within(1e-4)));
    }

    @Test
    void refusesMismatchedWeightsAndMissingPredictions() {
        assertThatThrownBy(() -> StackedRegressor.of(MEMBERS, Map.of("a", 1.0), 0))
                .hasMessageContaining("members are [a, b]");
        Features gap = Features.ofRows(1).with("a", row -> 1).with("b", row -> Double.NaN);
        assertThatThrownBy(() -> StackedRegressor.of(MEMBERS, Map.of("a", 1.0, "b", 1.0), 0)
                        .combine(gap))
                .hasMessage("member 'b' has no prediction in row 1");
    }
}
