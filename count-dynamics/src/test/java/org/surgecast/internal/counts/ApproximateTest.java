package org.surgecast.internal.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.math3.distribution.NormalDistribution;

class ApproximateTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    @Property(seed = "1")
    void expAndLogHoldTheirStatedError(@ForAll @DoubleRange(min = -700, max = 700) @Scale(9) double x) {
        assertThat(Approximate.exp(x) / StrictMath.exp(x)).isCloseTo(1, within(1e-8));
        assertThat(Approximate.log(StrictMath.exp(x))).isCloseTo(x, within(1e-8));
    }

    @Property(seed = "2")
    void normalCdfStaysStrictlyWithinZeroAndOne(@ForAll @DoubleRange(min = -9, max = 9) @Scale(6) double x) {
        assertThat(Approximate.normalCdf(x))
                .isCloseTo(NORMAL.cumulativeProbability(x), within(1e-5))
                .isStrictlyBetween(0.0, 1.0);
    }

    @Property(seed = "3")
    void normalInvertsItsBits(@ForAll long bits) {
        assertThat(NORMAL.cumulativeProbability(Approximate.normal(bits)))
                .isCloseTo((bits >>> 11) * 0x1p-53, within(1.0 / 4096));
    }
}
