package org.surgecast.model.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.internal.Streams;

class PoissonDrawsTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 3, 9.99, 10, 47.5, 20_000, 300_000})
    void drawsFollowTheExactDistribution(double mean) {
        UniformRandomProvider rng = Streams.seeded(5).open();

        assertIsPoisson(mean, () -> PoissonDraws.drawOnce(mean, rng));
        double[] mixed = IntStream.range(0, 400_000)
                .mapToDouble(i -> i % 2 == 0 ? mean : 7 + i * 1e-6)
                .toArray();
        PoissonDraws.replaceMeans(mixed, rng);
        assertIsPoisson(
                mean, IntStream.range(0, 200_000).mapToDouble(i -> mixed[2 * i]).iterator()::nextDouble);
        assertThat(IntStream.range(0, 200_000)
                        .mapToDouble(i -> mixed[2 * i + 1])
                        .average()
                        .orElseThrow())
                .isCloseTo(7.2, within(0.03));
        double[] filled = new double[200_003];
        PoissonDraws.filler(mean, filled.length).accept(rng, filled);
        assertIsPoisson(mean, Arrays.stream(filled).iterator()::nextDouble);
    }

    private static void assertIsPoisson(double mean, DoubleSupplier source) {
        SortedDraws draws =
                SortedDraws.of(DoubleStream.generate(source).limit(200_000).toArray());
        PoissonDistribution exact = new PoissonDistribution(mean);

        for (double level : new double[] {0.001, 0.05, 0.3, 0.5, 0.7, 0.95, 0.999}) {
            int count = exact.inverseCumulativeProbability(level);
            double above = 1 - exact.cumulativeProbability(count);
            assertThat(draws.chanceAbove(count)).isCloseTo(above, within(4 * Math.sqrt(above * (1 - above) / 200_000)));
        }
    }
}
