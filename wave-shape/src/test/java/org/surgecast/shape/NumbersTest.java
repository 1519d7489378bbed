package org.surgecast.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void normalCdfAgreesWithTheLibrary() {
        NormalDistribution normal = new NormalDistribution();
        for (int hundredths = -1200; hundredths <= 1200; hundredths++) {
            double z = hundredths / 100.0;
            assertThat(Numbers.normalCdf(z)).isCloseTo(normal.cumulativeProbability(z), within(1e-15));
        }
    }
}
