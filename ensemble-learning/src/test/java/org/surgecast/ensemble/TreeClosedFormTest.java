package org.surgecast.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TreeClosedFormTest {
    private static final double NAN = Double.NaN;
    private static final GradientBoosting STUMP = GradientBoosting.defaults()
            .withRounds(1)
            .withMaxDepth(1)
            .withLearningRate(1)
            .withRidge(0);

    private static Features x(double... values) {
        return Features.ofRows(values.length).with("x", values);
    }

    private static void assertPredicts(TreeEnsemble model, Features features, double... expected) {
        assertThat(model.predict(features)).containsExactly(expected, within(1e-12));
    }

    @Test
    void aStumpCutsMidwayAndPredictsTheMeans() {
        TreeEnsemble model = STUMP.fit(x(4, 1, 3, 2), new double[] {12, 1, 10, 3});
        assertPredicts(model, x(-99, 2.5, 2.51, 99), 2, 2, 11, 11);
    }

    @Test
    void residualsShrinkGeometrically() {
        // Each round removes 0.5 * 2 / (2 + 3) of residuals that start at ±5.
        TreeEnsemble model =
                STUMP.withRounds(3).withLearningRate(0.5).withRidge(3).fit(x(0, 0, 1, 1), new double[] {0, 0, 10, 10});
        assertPredicts(model, x(0, 1), 5 * 0.512, 10 - 5 * 0.512);
    }

    @Test
    void leavesKeepTheirFewestRows() {
        assertPredicts(STUMP.withMinLeafRows(2).fit(x(1, 2, 3, 4, 5), new double[] {0, 0, 0, 0, 8}), x(3, 4), 0, 4);
    }

    @Test
    void missingValuesJoinTheSideThatTheyResemble() {
        assertPredicts(STUMP.fit(x(1, 2, 2, NAN), new double[] {0, 6, 6, 0}), x(NAN, 1, 2), 0, 0, 6);
        assertPredicts(STUMP.fit(x(1, 1, 2, NAN), new double[] {0, 0, 6, 6}), x(NAN, 1, 2), 6, 0, 6);
        assertPredicts(STUMP.fit(x(1, 2, NAN), new double[] {0, 0, 6}), x(NAN, -9, 9), 6, 0, 0);
    }

    @Test
    void unforeseenMissingValuesFollowTheMajority() {
        assertPredicts(STUMP.fit(x(1, 1, 2), new double[] {0, 0, 6}), x(NAN), 0);
        assertPredicts(STUMP.fit(x(1, 2, 2), new double[] {0, 6, 6}), x(NAN), 6);
    }

    @Test
    void importanceIsTheShareOfSquaresExplained() {
        Features features = x(0, 1, 0, 1).with("z", new double[] {0, 0, 1, 1}).with("flat", row -> 7);
        var importance =
                STUMP.withMaxDepth(2).fit(features, new double[] {0, 1, 3, 4}).importance();
        assertThat(importance.keySet()).containsExactly("z", "x", "flat");
        assertThat(importance.get("z")).isCloseTo(0.9, within(1e-12));
        assertThat(importance.get("x")).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void aForestFindsAStepExactlyAtAnyScale() {
        Features features = Features.ofRows(400).with("x", row -> row % 2);
        for (double[] step : new double[][] {{0, 8}, {1e12, 1e12 + 1}, {0, 0x1p-900}, {-0x1p300, 0x1p300}}) {
            double[] target =
                    IntStream.range(0, 400).mapToDouble(row -> step[row % 2]).toArray();
            assertThat(RandomForest.defaults()
                            .withTrees(8)
                            .fit(features, target)
                            .predict(x(0, 1)))
                    .containsExactly(step);
        }
    }

    @Test
    void aForestLeavesFiveRowsUnsplit() {
        double[] values = {1, 2, 3, 4, 5};
        TreeEnsemble model = RandomForest.defaults().fit(x(values), values);
        assertThat(model.importance()).containsEntry("x", 0.0);
        // The mean of 2,500 draws with variance 2 has a standard error of 0.028.
        assertThat(model.predict(x(1, 5))).containsExactly(new double[] {3, 3}, within(0.1));
        assertThat(RandomForest.defaults()
                        .withMinSplitRows(5)
                        .fit(x(values), values)
                        .importance())
                .containsEntry("x", 1.0);
    }
}
