package org.surgecast.survival.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class FrailtyVarianceTest {
    private static final FrailtyVariance ASSUMED = new FrailtyVariance(0.5, FrailtySource.ASSUMED);

    @Test
    void findsTheClosedFormMaximum() {
        for (double sd : new double[] {0.05, 0.3, 1, 3}) {
            FrailtyVariance found = normalMeans(80, 0.01, sd * sd + 0.01);

            assertThat(found.sd()).isCloseTo(sd, within(2e-4 * sd));
            assertThat(found.source()).isEqualTo(FrailtySource.ESTIMATED);
        }
    }

    @Test
    void estimatesZeroWhenManyGroupsAreAlike() {
        assertThat(normalMeans(80, 0.01, 0.008)).isEqualTo(new FrailtyVariance(0, FrailtySource.ESTIMATED));
    }

    @Test
    void assumesWhenGroupsAreFewOrSayLittle() {
        assertThat(normalMeans(1, 0.01, 4)).isEqualTo(ASSUMED);
        assertThat(normalMeans(4, 0.01, 0.05)).isEqualTo(ASSUMED);
        assertThat(normalMeans(10, 4, 4)).isEqualTo(ASSUMED);
    }

    @Test
    void neverAssumesLessThanTheDataShow() {
        assertThat(normalMeans(4, 0.01, 1.01).sd()).isCloseTo(1, within(2e-4));
        assertThat(normalMeans(80, 0.01, 100)).isEqualTo(new FrailtyVariance(5, FrailtySource.ASSUMED));
    }

    /** Group means that are N(0, σ² + noise), for which σ̂² is their mean square less the noise. */
    private static FrailtyVariance normalMeans(int groups, double noise, double meanSquare) {
        return FrailtyVariance.estimate(
                groups, 0.5, sd -> -0.5 * groups * (Math.log(sd * sd + noise) + meanSquare / (sd * sd + noise)));
    }
}
