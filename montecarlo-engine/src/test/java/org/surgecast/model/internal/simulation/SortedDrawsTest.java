package org.surgecast.model.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SortedDrawsTest {
    /** Small and huge counts, with or without the fractions of a cap and the negative values of a net flow. */
    @Property(seed = "1", tries = 200)
    void agreesWithAPlainSort(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 3000) int size,
            @ForAll @IntRange(max = 40) int largestLog,
            @ForAll boolean fractions,
            @ForAll boolean negatives) {
        Random random = new Random(seed);
        double[] draws = new double[size];
        Arrays.setAll(draws, draw -> {
            double value = Math.exp(largestLog * random.nextDouble()) - (negatives ? 5 : 1);
            return fractions && random.nextBoolean() ? value : Math.floor(value);
        });
        double[] sorted = Arrays.stream(draws).sorted().toArray();

        SortedDraws summary = SortedDraws.of(draws);

        double[] quantiles = new double[size];
        Arrays.setAll(quantiles, rank -> summary.quantile((rank + 0.5) / size));
        assertThat(quantiles).isEqualTo(sorted);
        assertThat(summary.mean()).isCloseTo(Arrays.stream(draws).sum() / size, within(1e-9 * (5 + sorted[size - 1])));
    }
}
