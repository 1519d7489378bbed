package org.surgecast.survival.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.surgecast.survival.Fixtures.assertRefused;
import static org.surgecast.survival.Fixtures.values;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.surgecast.survival.internal.estimation.ChiSquared;

/** Quantiles and tail areas are from R's qnorm and pnorm. */
class CoefficientTableTest {
    private static final CoefficientTable TABLE = CoefficientTable.of(
            List.of("dose", "region=Asia"), values(1, -10), new double[][] {{0.25, 0}, {0, 1}}, false);

    @Test
    void givesWaldIntervalsAndTests() {
        assertThat(TABLE.row("dose").upper()).isCloseTo(1 + 1.959963985 / 2, withinPercentage(1e-7));
        assertThat(TABLE.withConfidence(0.9).row("dose").lower())
                .isCloseTo(1 - 1.644853627 / 2, withinPercentage(1e-6));
        assertThat(TABLE.row("region=Asia").pValue()).isCloseTo(2 * 7.619853e-24, withinPercentage(1e-5));
        assertRefused(() -> TABLE.withConfidence(95), "confidence level");
    }

    @Test
    void linesUpForReading() {
        assertThat(TABLE.toString().lines())
                .startsWith(
                        "term         coefficient      SE  hazard ratio  lower 95%  upper 95%       z         p",
                        "dose               1.000  0.5000         2.718      1.020      7.243    2.00    0.0455");
    }

    @Test
    void aChiSquaredOnTwoDegreesHasAnExponentialTail() {
        assertThat(new ChiSquared(200, 2).pValue()).isCloseTo(Math.exp(-100), withinPercentage(1e-9));
        assertThat(new ChiSquared(2, 2)).hasToString("chi-squared 2.00 on 2 df, p = 0.368");
    }
}
