package org.surgecast.survival.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.Fixtures.EIGHT;
import static org.surgecast.survival.Fixtures.NONE;
import static org.surgecast.survival.Fixtures.X;
import static org.surgecast.survival.Fixtures.assertRefused;
import static org.surgecast.survival.Fixtures.rows;
import static org.surgecast.survival.Fixtures.values;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.Frailty;
import org.surgecast.survival.SimulatedSpells;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.SurvivalModel;

class GroupedTimeRegressionTest {
    private static final GroupedTimeRegression FITTER = GroupedTimeRegression.fitter();
    private static final SurvivalData WITH_X = EIGHT.withNumeric("x", X);

    @Test
    void withoutTermsItIsTheLifeTable() {
        SurvivalModel model = FITTER.fit(EIGHT).model();

        assertThat(IntStream.rangeClosed(1, 5)
                        .mapToDouble(age -> model.survival(age, NONE))
                        .toArray())
                .containsExactly(values(0.75, 0.625, 0.3125, 0.15625, 0.15625), within(1e-12));
    }

    @Test
    void twoGroupsInOneYearHaveAClosedForm() {
        SurvivalData data =
                rows("1010", 1, 1, 1, 1).withWeights(values(10, 30, 20, 20)).withNumeric("x", values(0, 0, 1, 1));

        GroupedTimeFit fit = FITTER.fit(data);

        // The variance of log(-log(1 - p)) is p / (n (1 - p) log²(1 - p)).
        double variance = 1 / (120 * Math.pow(Math.log(0.75), 2)) + 1 / (40 * Math.pow(Math.log(0.5), 2));
        assertThat(fit.coefficient("x")).isCloseTo(Math.log(Math.log(0.5) / Math.log(0.75)), within(1e-8));
        assertThat(fit.standardError("x")).isCloseTo(Math.sqrt(variance), within(1e-8));
        assertThat(fit.toString()).contains("4 rows (4 used), 2 events", "hazard ratio");
    }

    @Test
    void agesWithNoEventsOrOnlyEventsAreExact() {
        GroupedTimeFit fit = FITTER.fit(rows("011111", 1, 2, 2, 3, 3, 3).withNumeric("x", values(9, 0, 1, 0, 1, 1)));
        Covariates x = Covariates.of("x", 0);

        assertThat(fit.model().endProbability(1, x)).isZero();
        assertThat(fit.model().endProbability(2, x)).isCloseTo(0.5, within(1e-8));
        assertThat(fit.model().endProbability(3, x)).isOne();
        assertThat(fit.rowsUsed()).isEqualTo(5);
    }

    @Test
    void pooledAgesShareAHazardThatGoesOnBeyondTheData() {
        SurvivalModel model = FITTER.withPoolingFrom(3).fit(EIGHT).model();

        for (int age : new int[] {3, 5, 6, 40}) {
            assertThat(model.endProbability(age, NONE)).isCloseTo(3 / 7.0, within(1e-12));
        }
        assertThat(model.isExtrapolated(5, NONE)).isFalse();
        assertThat(model.isExtrapolated(6, NONE)).isTrue();
    }

    @Test
    void pooledAgesWithoutEventsLeaveNoSpellImmortal() {
        for (int age : new int[] {5, 9}) {
            SurvivalModel model = FITTER.withPoolingFrom(age).fit(EIGHT).model();

            assertThat(model.endProbability(20, NONE)).isCloseTo(1 - Math.pow(0.15625, 0.2), within(1e-12));
        }
    }

    @Test
    void aStratumWithoutEventsChangesNothingAndIsFlagged() {
        SurvivalData data = rows("1110111000", 1, 1, 2, 2, 3, 3, 4, 5, 2, 3)
                .withNumeric("x", Arrays.copyOf(X, 10))
                .withStrata("site", "A A A A A A A A B B".split(" "));

        GroupedTimeFit fit = FITTER.fit(data);

        assertThat(fit.coefficient("x")).isCloseTo(FITTER.fit(WITH_X).coefficient("x"), within(1e-9));
        assertThat(fit.rowsUsed()).isEqualTo(8);
        assertThat(fit.model().baseline(Covariates.of("site", "B")).hasEvents()).isFalse();
    }

    @Test
    void unitsDoNotMatter() {
        double[] huge = Arrays.stream(X).map(x -> 1e6 * x + 1e9).toArray();

        assertThat(1e6 * FITTER.fit(EIGHT.withNumeric("x", huge)).coefficient("x"))
                .isCloseTo(FITTER.fit(WITH_X).coefficient("x"), within(1e-9));
    }

    @Test
    void namesConstantAndCollinearTerms() {
        assertRefused(() -> FITTER.fit(WITH_X.withNumeric("z", values(7, 7, 7, 7, 7, 7, 7, 7))), "'z' is constant");
        assertRefused(() -> FITTER.fit(WITH_X.withNumeric("z", values(5, 1, 3, 3, 7, 1, 3, 1))), "'z' is collinear");
        SurvivalData byAge =
                rows("1010", 1, 1, 2, 2).withEntry(values(0, 0, 1, 1)).withNumeric("age", values(1, 1, 2, 2));
        assertRefused(() -> FITTER.fit(byAge), "'age' is constant");
    }

    @Test
    void namesSeparationInEitherDirectionAndARidgeCuresIt() {
        for (double[] z : new double[][] {
            {1, 0, 0, 0, 0, 0, 0, 0}, {0, 1, 1, 1, 1, 1, 1, 1}, {0, 0, 0, 1, 0, 0, 0, 1}, {9, 9, 7, 6, 5, 5, 3, 1}
        }) {
            SurvivalData data = WITH_X.withNumeric("z", z).withClusters("g", "a b a b a b a b".split(" "));

            assertRefused(() -> FITTER.fit(data), "'z' has no finite estimate");
            assertRefused(() -> FITTER.withFrailty().fit(data), "'z' has no finite estimate");
            assertThat(FITTER.withRidge(1).fit(data).standardError("z"))
                    .isBetween(0.0, 1 / Math.sqrt(StatUtils.variance(z)));
        }
    }

    @Test
    void aTermsOwnRidgeReplacesTheCommonOne() {
        assertThat(FITTER.withRidge(50).withRidge("x", 0).fit(WITH_X).coefficient("x"))
                .isEqualTo(FITTER.fit(WITH_X).coefficient("x"))
                .isNotEqualTo(FITTER.withRidge(50).fit(WITH_X).coefficient("x"));
        assertRefused(() -> FITTER.withRidge("y", 1).fit(WITH_X), "set for 'y'");
    }

    @Test
    void fewGroupsTakeTheConservativeSpreadAndUnseenGroupsThePrior() {
        SurvivalData data = WITH_X.withClusters("g", "a b a b b a b a".split(" "));

        GroupedTimeFit fit = FITTER.withFrailty().fit(data);

        assertThat(fit.frailtySource()).isEqualTo(FrailtySource.ASSUMED);
        assertThat(fit.toString()).contains("assumed");
        assertThat(fit.frailty().effect(Covariates.of("g", "a")).sd()).isLessThan(0.5);
        assertThat(fit.frailty().effect(Covariates.of("g", "new"))).isEqualTo(new Frailty.Effect(0, 0.5));
        assertThat(FITTER.withFrailtyOrElse(0.8).fit(data).frailty().sd()).isEqualTo(0.8);
        assertThat(FITTER.withFixedFrailty(0).fit(data).coefficients())
                .isEqualTo(FITTER.fit(data).coefficients());
    }

    @Test
    void refusesBadInput() {
        assertRefused(() -> FITTER.fit(rows("11", 1, 2.5)), "'time' in row 2", "whole number", "2.5");
        assertRefused(() -> FITTER.fit(rows("11", 0, 2)), "'time' in row 1", "from 1");
        assertRefused(() -> FITTER.fit(rows("11", 1, 2).withEntry(values(0.5, 0))), "'entry' in row 1");
        assertRefused(() -> FITTER.fit(rows("00", 1, 2)), "needs events");
        assertRefused(() -> FITTER.fit(rows("11", 2, 2)), "some spells end and others go on");
        assertRefused(() -> FITTER.withFrailty().fit(EIGHT), "withClusters");
        assertRefused(() -> FITTER.withPoolingFrom(0), "pooled age");
        assertRefused(() -> FITTER.withRidge(Double.NaN), "ridge");
        assertRefused(() -> FITTER.withFixedFrailty(-1), "standard deviation");
    }

    @Property(tries = 20, seed = "3")
    void splittingSpellsIntoYearsChangesNothing(@ForAll long seed) {
        SurvivalData spells = SimulatedSpells.yearly(new Random(seed), new double[10], 15);
        int[] spellOf = IntStream.range(0, spells.size())
                .flatMap(row -> IntStream.generate(() -> row).limit((long) spells.time(row)))
                .toArray();
        double[] ages = new double[spellOf.length];
        boolean[] ended = new boolean[ages.length];
        for (int i = 0; i < ages.length; i++) {
            ages[i] = i > 0 && spellOf[i] == spellOf[i - 1] ? ages[i - 1] + 1 : 1;
            ended[i] = spells.event(spellOf[i]) && ages[i] == spells.time(spellOf[i]);
        }
        SurvivalData years = SurvivalData.of(ages, ended)
                .withEntry(Arrays.stream(ages).map(age -> age - 1).toArray())
                .withNumeric(
                        "x",
                        Arrays.stream(spellOf)
                                .mapToDouble(row -> spells.covariates(row).number("x"))
                                .toArray());

        GroupedTimeFit whole = FITTER.withPoolingFrom(4).withModelCovariance().fit(spells);
        GroupedTimeFit split = FITTER.withPoolingFrom(4).fit(years);

        assertThat(split.coefficient("x")).isCloseTo(whole.coefficient("x"), within(1e-8));
        assertThat(split.standardError("x")).isCloseTo(whole.standardError("x"), within(1e-8));
    }
}
