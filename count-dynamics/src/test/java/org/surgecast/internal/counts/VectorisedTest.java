package org.surgecast.internal.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class VectorisedTest {
    @Property(seed = "1")
    void expHoldsItsStatedError(@ForAll @DoubleRange(min = -40, max = 40) @Scale(9) double x) {
        double[] values = {x};
        Vectorised.exp(values, 1);

        assertThat(values[0] / StrictMath.exp(x)).isCloseTo(1, within(Math.abs(x) <= 15 ? 2e-8 : 1e-5));
    }

    @Test
    void expHoldsFarArgumentsAndLeavesLaterValuesAlone() {
        double[] values = {Double.NEGATIVE_INFINITY, -40, 1e9, 40, 7};
        Vectorised.exp(values, 4);

        assertThat(values).containsExactly(values[1], values[1], values[3], values[3], 7);
    }

    @Property(seed = "2")
    void choicesAgreeWithTheirBranches(
            @ForAll @DoubleRange(min = -2, max = 2) @Scale(1) double value,
            @ForAll @DoubleRange(min = -2, max = 2) @Scale(1) double bar) {
        assertThat(Vectorised.isAtLeast(value, bar)).isEqualTo(value >= bar ? 1 : 0);
        assertThat(Vectorised.isPositive(value)).isEqualTo(value > 0 ? 1 : 0);
        assertThat(Vectorised.positivePart(value)).isEqualTo(Math.max(0, value));
    }
}
