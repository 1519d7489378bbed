package org.surgecast.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.SurvivalModel.MAX_REMAINING_YEARS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalModel;

/**
 * Tests that a {@link SurvivalModel} keeps its promises. Extend it and give {@link #model}. It checks that:
 *
 * <ul>
 *   <li>H is 0 or more and never falls, and S = exp(−H);
 *   <li>the methods that take an age agree with H, condition on D ≥ a, and refuse an age that no spell reaches;
 *   <li>the remaining masses sum to 1;
 *   <li>every subject's uncertainty has as many loadings;
 *   <li>several threads get the answers that one does.
 * </ul>
 */
public abstract class SurvivalModelContract {
    private static final int OLDEST = 30;
    private static final int LAST_YEAR = OLDEST + MAX_REMAINING_YEARS;
    private static final double ROUNDING = 1e-12;
    private static final double TOLERANCE = 1e-9;
    /** Beyond this H a ratio of survivals loses its digits, which is no fault of a model that works with them. */
    private static final double LARGEST_HAZARD = 500;

    /** For subclasses. */
    protected SurvivalModelContract() {}

    /** The model to test. It is asked for at every try, so keep a fitted one in a static field. */
    protected abstract SurvivalModel model();

    /** The subjects to ask about. By default they are {@link Generators#waveCovariates}, as the engine gives. */
    protected Arbitrary<Covariates> covariates() {
        return Generators.waveCovariates();
    }

    @Provide
    final Arbitrary<Covariates> contractSubjects() {
        return covariates();
    }

    @Provide
    final Arbitrary<Double> contractFractions() {
        return Arbitraries.integers().between(1, 99).map(hundredths -> hundredths / 100.0);
    }

    @Promise
    void hazardIsZeroOrMore(@ForAll("contractSubjects") Covariates x, @ForAll("contractFractions") double fraction) {
        SurvivalModel model = model();
        for (double time : times(fraction)) {
            assertThat(model.cumulativeHazard(time, x))
                    .as("H(%s) must be 0 or more, for %s", time, x)
                    .isGreaterThanOrEqualTo(0.0);
        }
    }

    @Promise
    void hazardNeverFalls(@ForAll("contractSubjects") Covariates x, @ForAll("contractFractions") double fraction) {
        SurvivalModel model = model();
        double[] times = times(fraction);
        for (int i = 1; i < times.length; i++) {
            assertThat(model.cumulativeHazard(times[i], x))
                    .as("H must not fall from time %s to %s, for %s", times[i - 1], times[i], x)
                    .isGreaterThanOrEqualTo(model.cumulativeHazard(times[i - 1], x) * (1 - ROUNDING));
        }
    }

    @Promise
    void survivalFollowsTheHazard(
            @ForAll("contractSubjects") Covariates x, @ForAll("contractFractions") double fraction) {
        SurvivalModel model = model();
        for (double time : times(fraction)) {
            assertThat(model.survival(time, x))
                    .as("S(%s) must be exp(-H), for %s", time, x)
                    .isCloseTo(StrictMath.exp(-model.cumulativeHazard(time, x)), within(TOLERANCE));
        }
    }

    @Promise
    void conditionalSurvivalConditionsOnReachingTheAge(
            @ForAll("contractSubjects") Covariates x, @ForAll @IntRange(max = 12) int years) {
        SurvivalModel model = model();
        for (int age : reachableAges(model, x)) {
            assertThat(model.conditionalSurvival(age, years, x))
                    .as("conditionalSurvival(%d, %d) must be S(a + k - 1) / S(a - 1), for %s", age, years, x)
                    .isCloseTo(lasting(model, age, years, x), within(TOLERANCE));
        }
    }

    @Promise
    void endProbabilityConditionsOnReachingTheAge(@ForAll("contractSubjects") Covariates x) {
        SurvivalModel model = model();
        for (int age : reachableAges(model, x)) {
            assertThat(model.endProbability(age, x))
                    .as("endProbability(%d) must be 1 - S(a) / S(a - 1), for %s", age, x)
                    .isCloseTo(1 - lasting(model, age, 1, x), within(TOLERANCE));
        }
    }

    @Promise
    void remainingMassIsTheDistributionOfTheYearsLeft(
            @ForAll("contractSubjects") Covariates x, @ForAll @IntRange(max = OLDEST - 1) int pick) {
        SurvivalModel model = model();
        for (int age : oneReachableAge(model, x, pick)) {
            double[] mass = model.remainingMass(age, x);
            assertThat(Arrays.stream(mass).sum())
                    .as("remainingMass(%d) must sum to 1, for %s", age, x)
                    .isCloseTo(1, within(TOLERANCE));
            assertThat(mass.length - 1)
                    .as("remainingMass(%d) must stop by k = MAX_REMAINING_YEARS, for %s", age, x)
                    .isLessThanOrEqualTo(MAX_REMAINING_YEARS);
            for (int k = 0; k < mass.length; k++) {
                double longer = k < MAX_REMAINING_YEARS ? lasting(model, age, k + 1, x) : 0;
                assertThat(mass[k])
                        .as("remainingMass(%d)[%d] must be P(D = a + k | D >= a), for %s", age, k, x)
                        .isCloseTo(lasting(model, age, k, x) - longer, within(TOLERANCE));
            }
        }
    }

    @Promise
    void expectedRemainingIsTheMeanOfTheYearsLeft(
            @ForAll("contractSubjects") Covariates x, @ForAll @IntRange(max = OLDEST - 1) int pick) {
        SurvivalModel model = model();
        for (int age : oneReachableAge(model, x, pick)) {
            double mean = IntStream.rangeClosed(1, MAX_REMAINING_YEARS)
                    .mapToDouble(years -> lasting(model, age, years, x))
                    .sum();
            assertThat(model.expectedRemaining(age, x))
                    .as("expectedRemaining(%d) must be E[D - a | D >= a], for %s", age, x)
                    .isCloseTo(mean, within(MAX_REMAINING_YEARS * TOLERANCE));
        }
    }

    @Promise
    void anAgeThatNoSpellReachesIsRefused(@ForAll("contractSubjects") Covariates x) {
        SurvivalModel model = model();
        IntStream.rangeClosed(1, LAST_YEAR)
                .filter(age -> model.cumulativeHazard(age - 1, x) == Double.POSITIVE_INFINITY)
                .findFirst()
                .ifPresent(age -> {
                    assertRefused("conditionalSurvival", age, x, () -> model.conditionalSurvival(age, 1, x));
                    assertRefused("endProbability", age, x, () -> model.endProbability(age, x));
                    assertRefused("expectedRemaining", age, x, () -> model.expectedRemaining(age, x));
                    assertRefused("remainingMass", age, x, () -> model.remainingMass(age, x));
                });
    }

    @Promise
    void everySubjectHasAsManyLoadings(
            @ForAll("contractSubjects") Covariates x, @ForAll("contractSubjects") Covariates other) {
        SurvivalModel model = model();
        assertThat(model.uncertainty(x).loadings())
                .as("the uncertainty must have as many loadings for %s as for %s", x, other)
                .hasSameSizeAs(model.uncertainty(other).loadings());
    }

    @Promise
    void threadsGetTheSameHazards(
            @ForAll("contractSubjects") Covariates x, @ForAll("contractSubjects") Covariates other)
            throws InterruptedException {
        SurvivalModel model = model();
        List<Covariates> subjects = List.of(x, other);
        Race.assertSameAsAlone(
                "cumulativeHazard",
                thread -> Arrays.stream(times((double) thread / Race.THREADS))
                        .map(time -> model.cumulativeHazard(time, subjects.get(thread % 2)))
                        .toArray());
    }

    /** Every whole year that the engine may read for the ages tested, each followed by a time within the next. */
    private static double[] times(double fraction) {
        return IntStream.rangeClosed(0, LAST_YEAR)
                .asDoubleStream()
                .flatMap(year -> DoubleStream.of(year, year + fraction))
                .toArray();
    }

    private static int[] reachableAges(SurvivalModel model, Covariates x) {
        return IntStream.rangeClosed(1, OLDEST)
                .filter(age -> model.cumulativeHazard(age - 1, x) < LARGEST_HAZARD)
                .toArray();
    }

    /** None if every spell ends at time 0. */
    private static int[] oneReachableAge(SurvivalModel model, Covariates x, int pick) {
        int[] ages = reachableAges(model, x);
        return ages.length == 0 ? ages : new int[] {ages[pick % ages.length]};
    }

    /** P(D ≥ age + years | D ≥ age), from H alone. */
    private static double lasting(SurvivalModel model, int age, int years, Covariates x) {
        return StrictMath.exp(model.cumulativeHazard(age - 1, x) - model.cumulativeHazard(age + years - 1, x));
    }

    private static void assertRefused(String method, int age, Covariates x, ThrowingCallable call) {
        assertThat(catchThrowable(call) instanceof InvalidInputException)
                .withFailMessage(
                        "%s must throw InvalidInputException at age %d, which no spell reaches, for %s", method, age, x)
                .isTrue();
    }
}
