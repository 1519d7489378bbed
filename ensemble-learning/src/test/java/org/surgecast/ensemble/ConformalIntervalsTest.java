package org.surgecast.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surgecast.InvalidInputException;

class ConformalIntervalsTest {
    /** The residuals 1 to n, all in the zero bin. */
    private static ConformalIntervals ofScores(int n) {
        return ConformalIntervals.calibrate(
                new double[n], IntStream.rangeClosed(1, n).asDoubleStream().toArray(), 0.5);
    }

    /** The upper end at level 0.8 is the one-sided 90% bound. See github.com/scikit-learn-contrib/MAPIE/issues/974. */
    @Test
    void refusesARankBeyondTheScores() {
        assertThatThrownBy(() -> ofScores(5).upper(0, 0.8))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("rank 6, but the zero bin has only 5");
        assertThat(ofScores(9).upper(0, 0.8)).isEqualTo(9);
        assertThatThrownBy(() -> ofScores(18).lower(0, 0.9)).hasMessageContaining("rank 19");
        assertThat(ofScores(19).lower(0, 0.9)).isEqualTo(1);
    }

    @Test
    void usesFiniteSampleRanksAroundTheMedian() {
        ConformalIntervals intervals = ofScores(100);
        assertThat(intervals.centre(0.25)).isEqualTo(50.75);
        assertThat(intervals.lower(0, 0.9)).isEqualTo(5);
        assertThat(intervals.upper(0, 0.9)).isEqualTo(96);
        assertThat(intervals.lower(0, 0.5)).isEqualTo(25);
        assertThat(intervals.upper(0, 0.5)).isEqualTo(76);
        assertThat(intervals.residual(0, 0)).isEqualTo(1);
        assertThat(intervals.residual(0, 0.505)).isEqualTo(51);
        assertThat(intervals.residual(0, 1)).isEqualTo(100);
    }

    @Test
    void poolsOnlyAThinBinAndSaysSo() {
        double[] predicted = IntStream.range(0, 62).mapToDouble(row -> row / 20).toArray();
        double[] observed = Arrays.stream(predicted).map(value -> 2 * value).toArray();
        ConformalIntervals intervals = ConformalIntervals.calibrate(predicted, observed, new double[] {1, 2, 3});
        assertThat(intervals.notes()).singleElement().asString().contains("high bin has 2", "from: high, medium");
        assertThat(intervals.lower(3, 0.9)).isEqualTo(3 + 2);
        assertThat(intervals.upper(2, 0.9)).isEqualTo(2 + 2);
    }

    @Test
    void coversEachBinOfSkewedBiasedErrors() {
        Random random = new Random(1);
        double[] levels = {0.5, 0.9};
        double[][] covered = new double[levels.length][ConformalIntervals.BINS];
        double[] seen = new double[ConformalIntervals.BINS];
        for (int repeat = 0; repeat < 300; repeat++) {
            double[] predicted = random.doubles(1600).toArray();
            double[] observed = Arrays.stream(predicted)
                    .map(p -> p * Math.exp(0.3 + random.nextGaussian()))
                    .toArray();
            ConformalIntervals intervals =
                    ConformalIntervals.calibrate(Arrays.copyOf(predicted, 800), Arrays.copyOf(observed, 800), 0.25);
            for (int row = 800; row < predicted.length; row++) {
                int bin = intervals.bin(predicted[row]);
                seen[bin]++;
                for (int i = 0; i < levels.length; i++) {
                    if (intervals.lower(predicted[row], levels[i]) <= observed[row]
                            && observed[row] <= intervals.upper(predicted[row], levels[i])) {
                        covered[i][bin]++;
                    }
                }
            }
        }
        for (int bin = 0; bin < seen.length; bin++) {
            assertThat(seen[bin] / (300 * 800)).isCloseTo(0.25, within(0.01));
            assertThat(covered[0][bin] / seen[bin]).isBetween(0.495, 0.515);
            assertThat(covered[1][bin] / seen[bin]).isBetween(0.895, 0.915);
        }
    }

    @Test
    void refusesBadCalibrationData() {
        assertThatThrownBy(() -> ConformalIntervals.calibrate(new double[2], new double[] {0, Double.NaN}, 1))
                .hasMessageContaining("row 2");
        assertThatThrownBy(() -> ConformalIntervals.calibrate(new double[1], new double[1], new double[] {1, 3, 2}))
                .hasMessageContaining("ascending");
    }
}
