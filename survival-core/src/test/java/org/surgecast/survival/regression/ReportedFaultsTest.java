package org.surgecast.survival.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.curve.KaplanMeier;

/** Small cases that users of other libraries have reported. The values are R's, or from direct maximisation. */
class ReportedFaultsTest {
    @Test
    void weibullErrorsAllowForClusters() {
        SurvivalData data = spells("11011101", 2, 3, 5, 7, 8, 11, 13, 14)
                .withNumeric("x", new double[] {1, 0, 1, 1, 0, 0, 1, 0})
                .withWeights(new double[] {5, 5, 5, 5, 5, 5, 5, 5})
                .withClusters("c", "a a b b c c d d".split(" "));

        // R gives this for the rows once, or five times. With weights, survreg 3.5-3 wrongly gives a fifth of it.
        assertThat(WeibullRegression.fitter().fit(data).standardError("x")).isCloseTo(0.4946082, within(1e-6));
    }

    @Test
    void anOutlierThatEndsFirstIsNoSeparation() {
        CoxFit fit = CoxRegression.fitter()
                .fit(spells("1111111111", 0.5, 1, 2, 3, 4, 5, 6, 7, 8, 9)
                        .withNumeric("x", new double[] {9999, 3, 2, 3, 1, 2, 0, 1, 0, 1}));

        assertThat(fit.coefficient("x")).isCloseTo(1.0544718, within(1e-6));
        assertThat(fit.model().survival(3, Covariates.of("x", 2))).isCloseTo(0.6268798, within(1e-6));
        assertThat(fit.curve(Covariates.of("x", 2)).survival(3)).isCloseTo(0.6268798, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1111111110", "1111111111"})
    void anOutlierThatLastsLeavesAModel(String events) {
        CoxFit fit = CoxRegression.fitter()
                .fit(spells(events, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10)
                        .withNumeric("x", new double[] {3, 2, 3, 1, 2, 0, 1, 0, 1, -9999}));

        assertThat(fit.model().survival(3, Covariates.of("x", 2))).isCloseTo(0.6268798, within(1e-6));
    }

    @Test
    void aCurveTakesAnOffset() {
        SurvivalData data = spells("11101110", 1, 1, 2, 2, 3, 3, 4, 5)
                .withNumeric("x", new double[] {2, 0, 1, 1, 3, 0, 1, 0})
                .withOffset(new double[] {1, 2, 1, 3, 2, 1, 2, 3});

        assertThat(CoxRegression.fitter()
                        .fit(data)
                        .curve(Covariates.of("x", 0), 2)
                        .cumulativeHazard(2))
                .isCloseTo(0.2111999, within(1e-6));
    }

    @Test
    void rowsAreAtRiskBetweenEvents() {
        assertThat(KaplanMeier.fit(spells("1011", 1, 8, 7, 9).withEntry(new double[] {0, 0, 3, 4}))
                        .table()
                        .atRiskAt(5))
                .isEqualTo(3);
    }

    private static SurvivalData spells(String ended, double... times) {
        boolean[] events = new boolean[times.length];
        IntStream.range(0, times.length).forEach(row -> events[row] = ended.charAt(row) == '1');
        return SurvivalData.of(times, events);
    }
}
