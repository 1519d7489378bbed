package org.surgecast.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.surgecast.model.WaveCovariates;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.HazardUncertainty;
import org.surgecast.survival.SurvivalModel;

class BrokenSurvivalModelsTest {
    @PropertyDefaults(shrinking = ShrinkingMode.OFF)
    static class Suite extends SurvivalModelContract {
        static SurvivalModel broken;

        @Override
        protected SurvivalModel model() {
            return broken;
        }
    }

    @TestFactory
    Stream<DynamicTest> everyPropertyCatchesAFault() {
        Scratch<Double> scratch = new Scratch<>();
        List<Fault<SurvivalModel>> faults = List.of(
                new Fault<>("hazardIsZeroOrMore", "must be 0 or more", (time, x) -> time - 1),
                new Fault<>("hazardIsZeroOrMore", "H(0.0) must be 0 or more", (time, x) -> time * time / time),
                new Fault<>("hazardNeverFalls", "must not fall", (time, x) -> time > 100 ? 0 : time),
                new Fault<>("hazardNeverFalls", "must not fall", (time, x) -> time % 1 == 0 ? time : 0),
                new Fault<>("survivalFollowsTheHazard", "must be exp(-H)", new ChanceOfHavingEnded()),
                new Fault<>("conditionalSurvivalConditionsOnReachingTheAge", "/ S(a - 1)", new AYearOlder()),
                new Fault<>("endProbabilityConditionsOnReachingTheAge", "/ S(a - 1)", new AYearOlder()),
                new Fault<>("remainingMassIsTheDistributionOfTheYearsLeft", "P(D = a + k", new AYearOlder()),
                new Fault<>("remainingMassIsTheDistributionOfTheYearsLeft", "sum to 1", new MassOfLength(3)),
                new Fault<>("remainingMassIsTheDistributionOfTheYearsLeft", "must stop", new MassOfLength(500)),
                new Fault<>("expectedRemainingIsTheMeanOfTheYearsLeft", "E[D - a", new AYearOlder()),
                new Fault<>("anAgeThatNoSpellReachesIsRefused", "endProbability must throw", new ZeroOverZero()),
                new Fault<>("everySubjectHasAsManyLoadings", "as many loadings", new RaggedLoadings()),
                new Fault<>("threadsGetTheSameHazards", "several threads", (time, x) -> scratch.pass(time)));
        return Fault.areCaught(Suite.class, model -> Suite.broken = model, faults);
    }

    private static class Weibull implements SurvivalModel {
        static final SurvivalModel SOUND = new Weibull();

        @Override
        public double cumulativeHazard(double time, Covariates x) {
            return Math.pow(time / 4, 1.5);
        }
    }

    private static final class ChanceOfHavingEnded extends Weibull {
        @Override
        public double survival(double time, Covariates x) {
            return 1 - SOUND.survival(time, x);
        }
    }

    /** Conditions on D > a. */
    private static final class AYearOlder extends Weibull {
        @Override
        public double conditionalSurvival(int age, int years, Covariates x) {
            return SOUND.conditionalSurvival(age + 1, years, x);
        }

        @Override
        public double endProbability(int age, Covariates x) {
            return SOUND.endProbability(age + 1, x);
        }

        @Override
        public double expectedRemaining(int age, Covariates x) {
            return SOUND.expectedRemaining(age + 1, x);
        }

        @Override
        public double[] remainingMass(int age, Covariates x) {
            return SOUND.remainingMass(age + 1, x);
        }
    }

    private static final class MassOfLength extends Weibull {
        private final int length;

        MassOfLength(int length) {
            this.length = length;
        }

        @Override
        public double[] remainingMass(int age, Covariates x) {
            return Arrays.copyOf(SOUND.remainingMass(age, x), length);
        }
    }

    private static final class ZeroOverZero implements SurvivalModel {
        @Override
        public double cumulativeHazard(double time, Covariates x) {
            return time < 5 ? time : Double.POSITIVE_INFINITY;
        }

        @Override
        public double endProbability(int age, Covariates x) {
            return 1 - survival(age, x) / survival(age - 1, x);
        }
    }

    private static final class RaggedLoadings extends Weibull {
        @Override
        public HazardUncertainty uncertainty(Covariates x) {
            return HazardUncertainty.of(new double[(int) x.number(WaveCovariates.EARLY_WAVE)], 0);
        }
    }
}
