package org.surgecast.survival.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RanksTest {
    @Property(tries = 100, seed = "7")
    void agreeWithAPlainSortAndCount(
            @ForAll long seed,
            @ForAll @IntRange(max = 700) int size,
            @ForAll @IntRange(min = 1, max = 2000) int kinds) {
        Random random = new Random(seed);
        double[] values =
                random.ints(size, 0, kinds).mapToDouble(value -> value / 7.0).toArray();
        double[] queries = random.ints(600, -1, kinds + 1)
                .mapToDouble(value -> value / 7.0)
                .toArray();

        double[] cuts = Ranks.distinct(values.clone(), 0);

        assertThat(cuts).isEqualTo(Arrays.stream(values).distinct().sorted().toArray());
        assertThat(Ranks.among(cuts, queries))
                .isEqualTo(Arrays.stream(queries)
                        .mapToInt(query -> (int) Arrays.stream(cuts)
                                        .filter(cut -> cut <= query)
                                        .count()
                                - 1)
                        .toArray());
    }
}
