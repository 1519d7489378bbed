package org.surgecast.ensemble;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares with XGBoost and ranger on simulated data. The scripts lie beside their outputs, in trees/. */
class TreeReferenceTest {
    private static final List<String> NAMES = List.of("a", "b", "c", "d", "stock");

    private final Features train;
    private final Features test;

    TreeReferenceTest() throws IOException {
        Features simulated = table("simulated.csv");
        train = simulated.subset(IntStream.range(0, 2000).toArray());
        test = simulated.subset(IntStream.range(2000, 4000).toArray());
    }

    @Test
    void boostingOnFewValuesFitsAsXgboostDoes() throws IOException {
        Features coarse = Features.ofRows(train.rows());
        for (String name : List.of("a", "gappy", "c", "d")) {
            double[] values = train.column(name);
            coarse = coarse.with(name, row -> Math.floor(values[row] * 10));
        }
        Features expected = table("xgboost-fitted.csv");
        GradientBoosting defaults = GradientBoosting.defaults().withRounds(20);
        GradientBoosting tuned = defaults.withRounds(60)
                .withLearningRate(0.1)
                .withMaxDepth(4)
                .withMinLeafRows(10)
                .withRidge(5);
        // XGBoost sums its trees in single precision.
        assertThat(tuned.fit(coarse, train.column("smooth")).predict(coarse))
                .containsExactly(expected.column("tuned"), within(5e-5));
        assertThat(defaults.fit(coarse, train.column("smooth")).predict(coarse))
                .containsExactly(expected.column("defaults"), within(5e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"smooth", "flow"})
    void sampledBoostingErrsAsXgboostDoes(String target) throws IOException {
        GradientBoosting boosting = GradientBoosting.defaults()
                .withRounds(200)
                .withLearningRate(0.05)
                .withMaxDepth(4)
                .withRowShare(0.7)
                .withFeatureShare(0.8);
        double error = IntStream.range(0, 5)
                        .mapToDouble(seed -> testError(boosting.withSeed(seed), target))
                        .sum()
                / 5;
        assertThat(error).isCloseTo(table("xgboost-errors.csv").column(target)[0], withinPercentage(5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"smooth", "flow"})
    void theForestErrsAsRangerDoes(String target) throws IOException {
        assertThat(testError(RandomForest.defaults(), target))
                .isCloseTo(table("ranger-errors.csv").column(target)[0], withinPercentage(5));
    }

    private double testError(Regressor regressor, String target) {
        double[] predicted =
                regressor.fit(train.select(NAMES), train.column(target)).predict(test);
        double[] actual = test.column(target);
        return IntStream.range(0, actual.length)
                        .mapToDouble(row -> Math.pow(predicted[row] - actual[row], 2))
                        .sum()
                / actual.length;
    }

    private static Features table(String file) throws IOException {
        try (InputStream in = Objects.requireNonNull(TreeReferenceTest.class.getResourceAsStream("trees/" + file))) {
            List<String[]> lines = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split(",", -1))
                    .toList();
            Features table = Features.ofRows(lines.size() - 1);
            for (int i = 0; i < lines.get(0).length; i++) {
                int column = i;
                table = table.with(lines.get(0)[column], row -> Double.parseDouble(lines.get(row + 1)[column]));
            }
            return table;
        }
    }
}
