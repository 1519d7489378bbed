package org.surgecast.internal.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class ResidualsTest {
    /** The narrowest lie within one step of the guide, and the widest reach far beyond it. */
    @Property(seed = "1")
    void shareBelowInvertsTheQuantile(
            @ForAll long seed,
            @ForAll @DoubleRange(min = -6, max = 4) double logWidth,
            @ForAll @DoubleRange(min = 0, max = 1) @Scale(6) double rank) {
        double width = Math.exp(logWidth);
        Residuals residuals = new Residuals(new Random(seed)
                .doubles(CountLaw.CELLS + 1, -width, width)
                .sorted()
                .toArray());

        assertThat(residuals.shareBelow(residuals.quantile(rank))).isCloseTo(rank, within(1e-9));
    }

    @Test
    void tiedResidualsAreNotBelowThemselves() {
        double[] bounds = new double[CountLaw.CELLS + 1];
        bounds[0] = -1;
        bounds[CountLaw.CELLS] = 1;
        Residuals residuals = new Residuals(bounds);

        assertThat(residuals.shareBelow(0)).isEqualTo(1.0 / CountLaw.CELLS);
        assertThat(residuals.shareBelow(0.5)).isEqualTo(1 - 0.5 / CountLaw.CELLS);
    }
}
