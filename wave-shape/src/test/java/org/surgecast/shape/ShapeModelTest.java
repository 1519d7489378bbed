package org.surgecast.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

class ShapeModelTest {
    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(3L);

    @Test
    void lifecycleFollowsItsFormula() {
        Lifecycle curve = Lifecycle.of(5, 2, 100, 2, 0.5);
        assertThat(IntStream.rangeClosed(1, 6).mapToDouble(curve::excessAt).toArray())
                .containsExactly(new double[] {25, 100, 50 * Math.sqrt(3), 50 * Math.sqrt(2), 50, 0}, within(1e-12));
    }

    @Test
    void triangleRisesToTheLargestExcessSeen() {
        ShapePosterior posterior = TriangularShape.of(0.5).update(Trajectory.of(10, 30, 50));
        double[] ahead = new double[7];
        posterior.drawExcess(8, rng, ahead);
        assertThat(ahead).containsExactly(new double[] {30, 40, 32, 24, 16, 8, 0}, within(1e-12));
        assertThat(posterior.expectedExcess(8, 3)).isCloseTo(32, within(1e-12));
    }

    @Test
    void triangleDeclinesFromTheLargestExcessSeen() {
        ShapePosterior posterior = TriangularShape.of(0).update(Trajectory.of(10, 90, Double.NaN));
        assertThat(posterior.expectedExcess(4, 1)).isEqualTo(40);
    }

    @Test
    void triangleFitsTheMeanPositionOfTheFirstPeak() {
        List<Trajectory> finished = List.of(Trajectory.of(1, 5, 9), Trajectory.of(1, 9, 9, 4, 3));
        assertThat(TriangularShape.fit(finished).peakShare()).isEqualTo((1 + 0.25) / 2);
        assertThat(TriangularShape.fit(List.of())).isEqualTo(TriangularShape.defaults());
    }

    @Test
    void aLambdaGetsAMeanAndAFlatLikelihood() {
        ShapeModel own = seen -> (duration, random, ahead) -> Arrays.setAll(ahead, k -> (k + 1) * random.nextDouble());
        ShapePosterior posterior = own.update(Trajectory.of(1, 5));
        assertThat(posterior.expectedExcess(9, 4)).isCloseTo(2, within(0.15)).isEqualTo(posterior.expectedExcess(9, 4));
        assertThat(posterior.logLikelihood(9)).isZero();
    }

    @Test
    void thePeakFollowsTheYearsThatComeIn() {
        LifecycleModel model = LifecycleModel.defaults();
        double before = model.update(Trajectory.of(10, 40, 60)).expectedPeakExcess(6);
        assertThat(model.update(Trajectory.of(10, 40, 60, 300)).expectedPeakExcess(6))
                .isGreaterThan(2 * before);
        assertThat(model.update(Trajectory.of(10, 40, 60, 20)).expectedPeakExcess(6))
                .isLessThan(before);
    }

    @Test
    void anUnknownYearLeavesTheExpectedPeakAlone() {
        LifecycleModel model = LifecycleModel.defaults();
        assertThat(model.update(Trajectory.of(10, 40, 60, Double.NaN)).expectedPeakExcess(6))
                .isCloseTo(model.update(Trajectory.of(10, 40, 60)).expectedPeakExcess(6), withinPercentage(1e-9));
    }

    @Test
    void aVeryLongWaveDoesNotExplode() {
        LifecyclePosterior posterior = LifecycleModel.defaults().update(Trajectory.of(10, 40, 60));
        for (int yearsAhead = 1; yearsAhead < 198; yearsAhead++) {
            assertThat(posterior.expectedExcess(200, yearsAhead)).isBetween(1.0, 500.0);
        }
    }

    @Test
    void threadsThatShareAPosteriorAgree() {
        Trajectory seen = Trajectory.of(10, 40, 60);
        LifecyclePosterior shared = LifecycleModel.defaults().update(seen);
        LifecyclePosterior alone = LifecycleModel.defaults().update(seen);
        assertThat(IntStream.range(2, 200)
                        .parallel()
                        .mapToDouble(shared::logLikelihood)
                        .toArray())
                .containsExactly(IntStream.range(2, 200)
                        .mapToDouble(alone::logLikelihood)
                        .toArray());
    }

    @Property(seed = "17", tries = 200)
    void excessIsFiniteNotNegativeAndEndsWithTheWave(
            @ForAll @IntRange(max = 5000) int baseline,
            @ForAll @Size(min = 1, max = 12) List<@IntRange(max = 2_000_000) Integer> counts,
            @ForAll @IntRange(max = 190) int yearsLeft) {
        Trajectory seen = Trajectory.of(
                baseline, counts.stream().mapToDouble(count -> count).toArray());
        int duration = seen.age() + yearsLeft;
        for (ShapeModel model : List.of(LifecycleModel.defaults(), TriangularShape.defaults())) {
            ShapePosterior posterior = model.update(seen);
            double[] ahead = new double[25];
            Arrays.fill(ahead, Double.NaN);
            posterior.drawExcess(duration, rng, ahead);
            for (int k = 0; k < ahead.length; k++) {
                double most = k < yearsLeft ? Double.MAX_VALUE : 0;
                assertThat(ahead[k]).isBetween(0.0, most);
                assertThat(posterior.expectedExcess(duration, k + 1)).isBetween(0.0, most);
            }
            assertThat(posterior.logLikelihood(duration)).isFinite();
        }
        assertThat(LifecycleModel.defaults().update(seen).peakNowcast(duration)).isGreaterThanOrEqualTo(seen.peak());
    }
}
