package org.surgecast.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ComparisonTest {
    /**
     * Shares of 1/6, 2/6 and 3/6 against thirds give a variance of 1/12, and Student's table has 4.3027 for 2 degrees.
     */
    @Test
    void theIntervalCountsReferenceYears() {
        Comparison.Ratio ratio = Comparison.ratio(new double[] {1, 2, 3}, new double[] {4, 4, 4}, 1)
                .orElseThrow();

        assertThat(ratio.value()).isEqualTo(0.5);
        assertThat(ratio.upper().orElseThrow()).isCloseTo(0.5 * Math.exp(4.3027 * Math.sqrt(1.0 / 12)), within(1e-3));
        assertThat(Comparison.ratio(new double[] {1, 2}, new double[] {4, 4}, 1)
                        .orElseThrow()
                        .lower())
                .isEmpty();
    }
}
