package org.surgecast.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class RidgeRegressionTest {
    @Test
    void matchesGlmnetAtGivenAndCrossValidatedPenalties() throws IOException {
        Features data = ReferenceTable.read("ridge-data.csv");
        Features glmnet = ReferenceTable.read("ridge-glmnet.csv");
        List<String> names = List.of("a", "b", "c");
        assertThat(glmnet.rows()).isEqualTo(10);
        for (int row = 0; row < glmnet.rows(); row++) {
            double lambda = glmnet.column("lambda")[row];
            RidgeRegression ridge = glmnet.column("chosen")[row] == 1
                    ? RidgeRegression.crossValidated()
                    : RidgeRegression.ofPenalty(lambda);
            RidgeRegression.Fit fit = (glmnet.column("equal")[row] == 1 ? ridge.towardsEqualWeights() : ridge)
                    .fit(data.select(names), data.column("y"));
            assertThat(fit.penalty()).isCloseTo(lambda, within(1e-6));
            assertThat(fit.intercept()).isCloseTo(glmnet.column("intercept")[row], within(1e-8));
            for (String name : names) {
                assertThat(fit.coefficients().get(name)).isCloseTo(glmnet.column(name)[row], within(1e-8));
            }
        }
    }

    @Test
    void twinsShareTheirWeightAndUselessColumnsGetNone() {
        double[] x = {1, 2, Double.NaN, 6};
        Features data = Features.ofRows(4)
                .with("x", x)
                .with("twin", x)
                .with("constant", row -> 0.1)
                .with("absent", row -> Double.NaN);
        double[] target = {5, 9, 13, 25};
        RidgeRegression.Fit fit = RidgeRegression.ofPenalty(0).fit(data, target);
        assertThat(fit.coefficients().values().stream().mapToDouble(b -> b).toArray())
                .containsExactly(new double[] {2, 2, 0, 0}, within(1e-10));
        assertThat(fit.predict(data)).containsExactly(target, within(1e-10));
    }

    @Test
    void predictsTheMeanWithOneRowOrNoColumns() {
        Features one = Features.ofRows(1).with("x", row -> 2);
        assertThat(RidgeRegression.crossValidated().fit(one, new double[] {3}).predict(one))
                .containsExactly(3);
        assertThat(RidgeRegression.crossValidated()
                        .fit(Features.ofRows(2), new double[] {1, 5})
                        .intercept())
                .isEqualTo(3);
    }
}
