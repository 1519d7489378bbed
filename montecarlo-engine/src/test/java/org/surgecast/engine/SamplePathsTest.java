package org.surgecast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SamplePathsTest {
    @Property(seed = "11", tries = 300)
    void quantilesAreOrderStatistics(
            @ForAll @Size(min = 1, max = 60) List<@IntRange(min = -9, max = 150) Integer> halves) {
        double[] values = halves.stream().mapToDouble(half -> half / 2.0).toArray();
        SamplePaths paths = oneYear(values);
        double[] sorted = values.clone();
        Arrays.sort(sorted);

        for (int rank = 0; rank < sorted.length; rank++) {
            assertThat(paths.quantile(2021, (rank + 0.5) / sorted.length)).isEqualTo(sorted[rank]);
        }
    }

    @Test
    void levelOnAStepTakesTheLowerValue() {
        // R: quantile(1:10, c(0.1, 0.3, 0.7), type = 1)
        SamplePaths paths = oneYear(10, 9, 8, 7, 6, 5, 4, 3, 2, 1);

        assertThat(List.of(0.1, 0.3, 0.7))
                .map(level -> paths.quantile(2021, level))
                .containsExactly(1.0, 3.0, 7.0);
    }

    @Test
    void mixWeighsItsParts() {
        SamplePaths mix = SamplePaths.mix(List.of(oneYear(0, 10), oneYear(5, 100)), 4, 1);

        assertThat(mix.mean(2021)).isCloseTo(0.8 * 5 + 0.2 * 52.5, within(1e-12));
        assertThat(List.of(0.4, 0.45, 0.9, 0.91))
                .map(level -> mix.quantile(2021, level))
                .containsExactly(0.0, 5.0, 10.0, 100.0);
        assertThat(mix.chanceAbove(2021, 5)).isCloseTo(0.5, within(1e-12));
        assertThat(mix.weight(3)).isEqualTo(0.1);
    }

    @Test
    void cumulativeSumsAlongEachPath() {
        SamplePaths totals = SamplePaths.of(2021, new double[] {1, 9, 2}, new double[] {9, 1, 2})
                .cumulative();

        assertThat(totals.path(0)).containsExactly(1, 10, 12);
        assertThat(totals.quantile(2022, 0.99)).isEqualTo(10);
    }

    @Test
    void raggedOrNonFinitePathsAreRefused() {
        assertThatThrownBy(() -> SamplePaths.of(2021, new double[2], new double[3]))
                .hasMessageContaining("path 1 has 3");
        assertThatThrownBy(() -> oneYear(1, Double.NaN)).hasMessage("path 1 is NaN in 2021");
    }

    private static SamplePaths oneYear(double... values) {
        return SamplePaths.of(
                2021,
                Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new));
    }
}
