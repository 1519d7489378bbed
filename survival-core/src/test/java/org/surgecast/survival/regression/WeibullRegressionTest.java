package org.surgecast.survival.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.Fixtures.EIGHT;
import static org.surgecast.survival.Fixtures.NONE;
import static org.surgecast.survival.Fixtures.X;
import static org.surgecast.survival.Fixtures.assertRefused;
import static org.surgecast.survival.Fixtures.rows;
import static org.surgecast.survival.Fixtures.values;

import org.junit.jupiter.api.Test;
import org.surgecast.survival.SurvivalData;

class WeibullRegressionTest {
    private static final WeibullRegression FITTER = WeibullRegression.fitter();
    private static final WeibullRegression YEARLY = FITTER.withWholeYears();
    private static final SurvivalData WITH_X = EIGHT.withNumeric("x", X);

    @Test
    void twoEventsHaveAClosedForm() {
        // For events at 1/e and e, the shape solves k tanh k = 1, and the scale to the power k is cosh k.
        WeibullModel model = FITTER.fit(rows("110", 1 / Math.E, Math.E, 0)).model();

        assertThat(model.shape() * Math.tanh(model.shape())).isCloseTo(1, within(1e-8));
        assertThat(Math.pow(model.scale(), model.shape())).isCloseTo(Math.cosh(model.shape()), within(1e-8));
        assertThat(model.survival(0, NONE)).isOne();
        assertThat(model.isExtrapolated(2, NONE)).isFalse();
        assertThat(model.isExtrapolated(3, NONE)).isTrue();
    }

    @Test
    void splittingASpellChangesNothing() {
        WeibullFit whole = FITTER.fit(rows("1101", 1, 2, 3, 5));
        WeibullFit split =
                FITTER.fit(rows("110001", 1, 2, 3, 2, 4.999999, 5).withEntry(values(0, 0, 0, 0, 2, 4.999999)));

        assertThat(split.shape()).isCloseTo(whole.shape(), within(1e-8));
        assertThat(split.shapeStandardError()).isCloseTo(whole.shapeStandardError(), within(1e-8));
        assertThat(split.logLikelihood()).isCloseTo(whole.logLikelihood(), within(1e-8));
    }

    @Test
    void namesTermsWithoutAnEstimate() {
        assertRefused(() -> FITTER.fit(WITH_X.withNumeric("z", values(7, 7, 7, 7, 7, 7, 7, 7))), "'z' is constant");
        assertRefused(() -> FITTER.fit(WITH_X.withNumeric("z", values(5, 1, 3, 3, 7, 1, 3, 1))), "'z' is collinear");
        assertRefused(() -> FITTER.fit(WITH_X.withNumeric("z", values(0, 0, 0, 1, 0, 0, 0, 1))), "'z' has no finite");
        assertRefused(() -> FITTER.fit(WITH_X.withNumeric("z", values(1, 1, 1, 0, 1, 1, 1, 0))), "'z' has no finite");
    }

    @Test
    void refusesAShapeWithoutAnEstimate() {
        assertRefused(() -> FITTER.fit(rows("011", 1, 2, 2)), "shape");
        assertRefused(() -> FITTER.fit(rows("1111", 1, 1, 2, 2).withNumeric("x", values(0, 0, 1, 1))), "shape");
        assertRefused(() -> FITTER.fit(rows("110", 1.1, 1.2, 100).withEntry(values(1, 1, 1))), "shape");
    }

    @Test
    void twoWholeYearsHaveAClosedForm() {
        // Two parameters fit S(1) = 3/4 and S(2) = 1/4 exactly, and H(2) / H(1) is 2 to the power of the shape.
        WeibullFit fit = YEARLY.fit(rows("1110", 1, 2, 2, 2));

        assertThat(Math.pow(2, fit.shape())).isCloseTo(Math.log(0.25) / Math.log(0.75), within(1e-7));
        assertThat(fit.model().endProbability(2, NONE)).isCloseTo(2 / 3.0, within(1e-8));
        assertThat(fit.logLikelihood()).isCloseTo(-6 * Math.log(2), within(1e-12));
        assertThat(fit.toString()).contains("whole years");
    }

    @Test
    void splittingIntoWholeYearsChangesNothing() {
        WeibullFit whole = YEARLY.fit(rows("1101", 1, 2, 2, 3));
        WeibullFit split =
                YEARLY.fit(rows("10100001", 1, 1, 2, 1, 2, 1, 2, 3).withEntry(values(-0.0, 0, 1, 0, 1, 0, 1, 2)));

        assertThat(split.shape()).isCloseTo(whole.shape(), within(1e-8));
        assertThat(split.shapeStandardError()).isCloseTo(whole.shapeStandardError(), within(1e-8));
    }

    @Test
    void wholeYearsRefuseWhatHasNoEstimate() {
        assertRefused(() -> YEARLY.fit(rows("110", 1, 2.5, 3)), "'time' in row 2", "whole number");
        assertRefused(() -> YEARLY.fit(rows("110", 1, 2, 3).withEntry(values(0, 0, 0.5))), "'entry' in row 3");
        assertRefused(() -> YEARLY.fit(rows("110", 1, 1, 1)), "shape");
        assertRefused(() -> YEARLY.fit(rows("110", 3, 3, 3)), "shape");
        assertRefused(() -> YEARLY.fit(rows("111", 2, 3, 3)), "shape");
        assertRefused(() -> YEARLY.fit(rows("1100", 1, 1, 4, 4).withNumeric("x", values(0, 1, 0, 1))), "shape");
        assertRefused(() -> YEARLY.fit(WITH_X.withNumeric("z", values(5, 1, 3, 3, 7, 1, 3, 1))), "'z' is collinear");
        assertRefused(() -> YEARLY.fit(WITH_X.withNumeric("z", values(0, 0, 0, 1, 0, 0, 0, 1))), "'z' has no finite");
        assertRefused(() -> YEARLY.fit(WITH_X.withNumeric("z", values(1, 0, 0, 0, 0, 0, 0, 0))), "'z' has no finite");
    }

    @Test
    void aCategoryOfOneLevelIsConstantInEveryModel() {
        SurvivalData data = WITH_X.withCategorical("g", "AAAAAAAA".split(""), "A");

        assertRefused(() -> FITTER.fit(data), "'g' is constant");
        assertRefused(() -> GroupedTimeRegression.fitter().fit(data), "'g' is constant");
    }

    @Test
    void refusesBadInput() {
        assertRefused(() -> FITTER.fit(rows("00", 1, 2)), "needs events");
        assertRefused(() -> FITTER.fit(rows("11", 1, 0)), "'time' in row 2", "above 0");
        assertRefused(() -> FITTER.fit(rows("11", 1, 2).withStrata("site", "A B".split(" "))), "'site'", "no strata");
    }

    @Test
    void fitsOneStratumAsIfThereWereNone() {
        SurvivalData data = rows("1111", 1, 9, 4, 7).withStrata("site", "ABAB".split(""));
        assertThat(data.byStratum().values())
                .map(part -> FITTER.fit(part).shape())
                .containsExactly(
                        FITTER.fit(rows("11", 1, 4)).shape(),
                        FITTER.fit(rows("11", 9, 7)).shape());
    }
}
