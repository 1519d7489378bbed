package org.surgecast.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.apache.commons.rng.UniformRandomProvider;
import org.surgecast.shape.ShapeModel;
import org.surgecast.shape.ShapePosterior;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.SurvivalModel;

/**
 * Tests that a {@link ShapeModel} and its posteriors keep their promises. Extend it and give {@link #model}. It checks
 * that:
 *
 * <ul>
 *   <li>a draw sets every element of {@code ahead}, whatever was in it;
 *   <li>the excess, drawn or expected, is finite, not negative, and 0 past the duration;
 *   <li>all chance comes from the generator given;
 *   <li>the expected excess is the mean of the draws, to within about a fifth of their standard deviation;
 *   <li>the log likelihood is never NaN or positive infinity;
 *   <li>several threads get the draws that one does.
 * </ul>
 */
public abstract class ShapeModelContract {
    /** As many draws as the default {@code expectedExcess} averages, whose own error must be allowed for. */
    private static final int FEW_DRAWS = 1000;

    private static final int MANY_DRAWS = 200_000;
    private static final double STANDARD_ERRORS = 6;
    private static final int DRAWS_IN_A_RACE = 100;

    /** One request for a draw: the wave so far, how long it turns out to be, and the length of {@code ahead}. */
    record Draw(Trajectory seen, int duration, int years, int seed) {
        double[] from(ShapePosterior posterior) {
            return over(0, posterior);
        }

        double[] over(double stale, ShapePosterior posterior) {
            double[] ahead = new double[years];
            Arrays.fill(ahead, stale);
            posterior.drawExcess(duration, rng(), ahead);
            return ahead;
        }

        UniformRandomProvider rng() {
            return new SplittableRandom(seed)::nextLong;
        }

        Draw another(int step) {
            return new Draw(seen, duration + step % 4, years, seed + step);
        }

        @Override
        public String toString() {
            return seen + " with duration " + duration + ", " + years + " years ahead";
        }
    }

    private record Sample(double mean, double sd) {}

    /** For subclasses. */
    protected ShapeModelContract() {}

    /** The model to test. It is asked for at every try, so keep a fitted one in a static field. */
    protected abstract ShapeModel model();

    /** The waves to show it. By default they are {@link Generators#trajectories()}. */
    protected Arbitrary<Trajectory> trajectories() {
        return Generators.trajectories();
    }

    @Provide
    final Arbitrary<Draw> contractDraws() {
        Arbitrary<Integer> yearsLeft = Arbitraries.frequencyOf(
                Tuple.of(15, Arbitraries.integers().between(0, 10)),
                Tuple.of(1, Arbitraries.integers().between(0, SurvivalModel.MAX_REMAINING_YEARS)));
        return Combinators.combine(
                        trajectories(),
                        yearsLeft,
                        Arbitraries.integers().between(1, 10),
                        Arbitraries.integers().between(0, 1_000_000))
                .as((seen, left, years, seed) -> new Draw(seen, seen.age() + left, years, seed))
                .withoutEdgeCases();
    }

    @Promise
    void aDrawSetsEveryElement(@ForAll("contractDraws") Draw draw) {
        ShapePosterior posterior = model().update(draw.seen());
        double[] overOne = draw.over(-1e100, posterior);
        double[] overOther = draw.over(1e100, posterior);
        for (int k = 0; k < overOne.length; k++) {
            assertThat(overOther[k] - overOne[k] > 1e50)
                    .withFailMessage("drawExcess must set ahead[%d], whatever it held before, for %s", k, draw)
                    .isFalse();
        }
    }

    @Promise
    void excessIsFiniteAndNotNegative(@ForAll("contractDraws") Draw draw) {
        ShapePosterior posterior = model().update(draw.seen());
        double[] ahead = draw.from(posterior);
        for (int k = 0; k < ahead.length; k++) {
            assertThat(ahead[k])
                    .as("ahead[%d] must be finite and not negative, for %s", k, draw)
                    .isFinite()
                    .isGreaterThanOrEqualTo(0.0);
        }
        assertThat(posterior.expectedExcess(draw.duration(), draw.years()))
                .as("expectedExcess must be finite and not negative, for %s", draw)
                .isFinite()
                .isGreaterThanOrEqualTo(0.0);
    }

    @Promise
    void excessIsZeroPastTheDuration(@ForAll("contractDraws") Draw draw) {
        ShapePosterior posterior = model().update(draw.seen());
        double[] ahead = draw.from(posterior);
        int yearsLeft = draw.duration() - draw.seen().age();
        for (int k = yearsLeft; k < ahead.length; k++) {
            assertThat(ahead[k])
                    .as(
                            "ahead[%d], at age %d, must be 0 past the duration, for %s",
                            k, draw.seen().age() + 1 + k, draw)
                    .isEqualTo(0.0);
        }
        assertThat(posterior.expectedExcess(draw.duration(), yearsLeft + 1))
                .as("expectedExcess must be 0 in the year after the duration, for %s", draw)
                .isEqualTo(0.0);
    }

    @Promise
    void allChanceComesFromTheGivenGenerator(@ForAll("contractDraws") Draw draw) {
        ShapeModel model = model();
        ShapePosterior used = model.update(draw.seen());
        draw.another(1).from(used);
        assertThat(draw.from(used))
                .as("equal generators must give equal draws, whatever was drawn before, for %s", draw)
                .isEqualTo(draw.from(model.update(draw.seen())));
    }

    @Promise
    void expectedExcessIsTheMeanOfTheDraws(@ForAll("contractDraws") Draw any) {
        int yearsLeft = Math.max(1, any.duration() - any.seen().age());
        Draw draw = new Draw(any.seen(), any.duration(), 1 + (any.years() - 1) % yearsLeft, any.seed());
        ShapePosterior posterior = model().update(draw.seen());
        double expected = posterior.expectedExcess(draw.duration(), draw.years());
        Sample sample = sample(posterior, draw, FEW_DRAWS);
        if (Math.abs(sample.mean() - expected) > allowance(sample)) {
            // A few draws can miss a rare large one.
            sample = sample(posterior, draw, MANY_DRAWS);
        }
        assertThat(expected)
                .as("expectedExcess must be the mean of the draws, for %s", draw)
                .isCloseTo(sample.mean(), within(allowance(sample)));
    }

    @Promise
    void logLikelihoodIsANumber(@ForAll("contractDraws") Draw draw) {
        assertThat(model().update(draw.seen()).logLikelihood(draw.duration()))
                .as("logLikelihood must not be NaN or positive infinity, for %s", draw)
                .isNotNaN()
                .isNotEqualTo(Double.POSITIVE_INFINITY);
    }

    @Promise
    void threadsGetTheSameDraws(@ForAll("contractDraws") Draw draw, @ForAll("contractDraws") Draw other)
            throws InterruptedException {
        ShapeModel model = model();
        ShapePosterior shared = model.update(draw.seen());
        Race.assertSameAsAlone(
                "drawExcess",
                thread -> IntStream.range(thread, thread + DRAWS_IN_A_RACE)
                        .mapToObj(step -> draw.another(step).from(shared))
                        .toArray(double[][]::new));
        Race.assertSameAsAlone("update", thread -> {
            Draw own = thread == 0 ? draw : other;
            return own.from(model.update(own.seen()));
        });
    }

    /** Draws of the last year of {@code ahead}. */
    private static Sample sample(ShapePosterior posterior, Draw draw, int size) {
        UniformRandomProvider rng = draw.rng();
        double[] ahead = new double[draw.years()];
        double[] values = new double[size];
        for (int i = 0; i < size; i++) {
            posterior.drawExcess(draw.duration(), rng, ahead);
            values[i] = ahead[ahead.length - 1];
        }
        double mean = Arrays.stream(values).sum() / size;
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Sample(mean, Math.sqrt(squares / size));
    }

    private static double allowance(Sample sample) {
        double allowance = STANDARD_ERRORS * sample.sd() / Math.sqrt(FEW_DRAWS) + 1e-9 * (1 + Math.abs(sample.mean()));
        return Double.isNaN(allowance) ? 0 : allowance;
    }
}
