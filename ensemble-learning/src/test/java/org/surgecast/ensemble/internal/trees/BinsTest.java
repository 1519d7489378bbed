package org.surgecast.ensemble.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BinsTest {
    @Test
    void binsResolveAHeavyTailAboveAMassAtZero() {
        double[] values = IntStream.rangeClosed(1, 100_000)
                .mapToDouble(rank -> rank > 20_000 ? 0 : 1e6 / rank)
                .toArray();
        double[] cuts = Bins.of(values).cuts();
        assertThat(cuts).hasSize(Bins.MAX_CUTS).isSorted();
        assertThat(cuts[0]).isEqualTo(25);
        // Plain quantiles would put the largest 390 values in one bin.
        assertThat(Arrays.stream(cuts).filter(cut -> cut > values[390]).count()).isGreaterThan(20);
        assertThat(cuts[cuts.length - 1]).isGreaterThan(values[2]);
    }
}
