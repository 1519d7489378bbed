package org.surgecast.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.surgecast.shape.LifecycleModel;
import org.surgecast.shape.ShapeModel;
import org.surgecast.shape.ShapePosterior;
import org.surgecast.shape.Trajectory;

class BrokenShapeModelsTest {
    private static final ShapeModel SOUND = LifecycleModel.defaults();

    @PropertyDefaults(shrinking = ShrinkingMode.OFF)
    static class Suite extends ShapeModelContract {
        static ShapeModel broken;

        @Override
        protected ShapeModel model() {
            return broken;
        }
    }

    @TestFactory
    Stream<DynamicTest> everyPropertyCatchesAFault() {
        Random own = new Random(1);
        Scratch<Integer> sharedDuration = new Scratch<>();
        Scratch<Trajectory> sharedWave = new Scratch<>();
        ShapeModel leavesTheTail = seen ->
                (duration, rng, ahead) -> Arrays.fill(ahead, 0, Math.min(ahead.length, duration - seen.age()), 1);
        ShapeModel aYearTooLong =
                seen -> (duration, rng, ahead) -> SOUND.update(seen).drawExcess(duration + 1, rng, ahead);
        ShapeModel ownChance =
                seen -> (duration, rng, ahead) -> SOUND.update(seen).drawExcess(duration, own::nextLong, ahead);
        ShapeModel racingDraws = seen -> {
            ShapePosterior sound = SOUND.update(seen);
            return (duration, rng, ahead) -> sound.drawExcess(sharedDuration.pass(duration), rng, ahead);
        };
        List<Fault<ShapeModel>> faults = List.of(
                new Fault<>("aDrawSetsEveryElement", "must set ahead[", leavesTheTail),
                new Fault<>("excessIsFiniteAndNotNegative", "] must be finite", latestExcess(excess -> excess)),
                new Fault<>("excessIsFiniteAndNotNegative", "] must be finite", latestExcess(Math::abs)),
                new Fault<>("excessIsFiniteAndNotNegative", "expectedExcess must", misreporting(mean -> -mean)),
                new Fault<>("excessIsZeroPastTheDuration", "must be 0 past the duration", aYearTooLong),
                new Fault<>("excessIsZeroPastTheDuration", "expectedExcess must", misreporting(mean -> mean + 1)),
                new Fault<>("allChanceComesFromTheGivenGenerator", "equal generators", ownChance),
                new Fault<>("expectedExcessIsTheMeanOfTheDraws", "mean of the", misreporting(mean -> 1.2 * mean)),
                new Fault<>("logLikelihoodIsANumber", "must not be NaN", LogOfLatestExcess::new),
                new Fault<>("threadsGetTheSameDraws", "drawExcess must answer the same", racingDraws),
                new Fault<>("threadsGetTheSameDraws", "update ", seen -> SOUND.update(sharedWave.pass(seen))));
        return Fault.areCaught(Suite.class, model -> Suite.broken = model, faults);
    }

    /** Forgets that the latest year may be low or unknown. */
    private static ShapeModel latestExcess(DoubleUnaryOperator repair) {
        return seen -> (duration, rng, ahead) -> Arrays.setAll(
                ahead, k -> seen.age() + k < duration ? repair.applyAsDouble(seen.excessAt(seen.age())) : 0);
    }

    private static ShapeModel misreporting(DoubleUnaryOperator error) {
        return seen -> new ShapePosterior() {
            private final ShapePosterior sound = SOUND.update(seen);

            @Override
            public void drawExcess(int duration, UniformRandomProvider rng, double[] ahead) {
                sound.drawExcess(duration, rng, ahead);
            }

            @Override
            public double expectedExcess(int duration, int yearsAhead) {
                return error.applyAsDouble(sound.expectedExcess(duration, yearsAhead));
            }
        };
    }

    private record LogOfLatestExcess(Trajectory seen) implements ShapePosterior {
        @Override
        public void drawExcess(int duration, UniformRandomProvider rng, double[] ahead) {
            Arrays.fill(ahead, 0);
        }

        @Override
        public double logLikelihood(int duration) {
            return Math.log(seen.excessAt(seen.age()));
        }
    }
}
