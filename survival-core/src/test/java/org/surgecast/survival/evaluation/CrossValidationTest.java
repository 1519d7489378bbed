package org.surgecast.survival.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.Fixtures.EIGHT;
import static org.surgecast.survival.Fixtures.assertRefused;
import static org.surgecast.survival.Fixtures.rows;
import static org.surgecast.survival.Fixtures.values;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.curve.KaplanMeier;
import org.surgecast.survival.regression.CoxRegression;

class CrossValidationTest {
    @Test
    void foldsAreBalancedAndIgnoreTheOrderOfRows() {
        assertThat(folds("aaabbcd")).containsExactly(0, 0, 0, 1, 1, 1, 0);
        assertThat(folds("dcbabaa")).containsExactly(0, 1, 1, 0, 1, 0, 0);
        assertThat(CrossValidation.byGroup("abc".split("")).folds()).isEqualTo(3);
    }

    @Test
    void eachRowIsPredictedFromTheOtherGroupsAlone() {
        // In the first year, a quarter of group a ends and a half of group b.
        SurvivalData data = rows("100010", 1, 1, 1, 1, 1, 1);
        Evaluation heldOut = CrossValidation.byGroup("aaaabb".split("")).evaluate(data, KaplanMeier::fit);

        assertThat(heldOut.brierScore(1)).isCloseTo((4 * 0.25 + 0.5625 + 0.0625) / 6, within(1e-15));
        assertThat(heldOut.concordance().index()).hasValue((1 + 3 / 2.0 + 1 / 2.0) / 8);
    }

    @Test
    void aRightModelScoresAsTheTruthDoesOnSimulatedYearlyRows() {
        Random random = new Random(5);
        int size = 20_000;
        double[] age = random.ints(size, 1, 11).asDoubleStream().toArray();
        double[] x = random.doubles(size, -1, 1).toArray();
        String[] groups = random.ints(size, 0, 50).mapToObj(Integer::toString).toArray(String[]::new);
        boolean[] ended = new boolean[size];
        double trueBrier = 0;
        for (int row = 0; row < size; row++) {
            double chance = -Math.expm1(-0.4 / Math.sqrt(age[row]) * Math.exp(x[row]));
            ended[row] = random.nextDouble() < chance;
            trueBrier += Math.pow((ended[row] ? 1 : 0) - chance, 2) / size;
        }
        SurvivalData data = SurvivalData.of(age, ended)
                .withEntry(Arrays.stream(age).map(a -> a - 1).toArray())
                .withNumeric("x", x);

        Evaluation heldOut = CrossValidation.byGroup(groups)
                .evaluate(data, training -> CoxRegression.fitter().fit(training).model());

        assertThat(heldOut.brierScore(1)).isCloseTo(trueBrier, within(5e-4));
        assertThat(heldOut.concordance().index().orElseThrow())
                .isCloseTo(Concordance.harrell(data, x).index().orElseThrow(), within(3e-3));
        assertThat(heldOut.calibration(1, 10).bins()).hasSize(10).allSatisfy(bin -> {
            assertThat(bin.rows()).isEqualTo(2000);
            assertThat(bin.observed()).isCloseTo(bin.predicted(), within(bin.upper() - bin.lower()));
        });
    }

    @Test
    void aFoldThatCannotBeFittedIsNamed() {
        SurvivalData data = EIGHT.withNumeric("x", values(2, 0, 1, 1, 0, 0, 0, 0));
        assertRefused(
                () -> CrossValidation.byGroup("aaaabbbb".split(""))
                        .evaluate(
                                data,
                                training -> CoxRegression.fitter().fit(training).model()),
                "without the groups [a]",
                "'x'");
    }

    @Test
    void refusesBadGroups() {
        assertRefused(() -> CrossValidation.byGroup("aa".split("")), "groups must be at least 2");
        assertRefused(() -> CrossValidation.byGroup("a b".split("")), "'group' in row 2");
        assertRefused(() -> CrossValidation.byGroup("ab".split("")).withFolds(1), "folds");
        assertRefused(() -> CrossValidation.byGroup("ab".split("")).evaluate(EIGHT, KaplanMeier::fit), "2 rows");
    }

    private static int[] folds(String groups) {
        CrossValidation plan = CrossValidation.byGroup(groups.split("")).withFolds(2);
        return IntStream.range(0, groups.length()).map(plan::fold).toArray();
    }
}
