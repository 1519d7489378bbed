package org.surgecast.survival.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.Fixtures.EIGHT;
import static org.surgecast.survival.Fixtures.X;
import static org.surgecast.survival.Fixtures.assertRefused;
import static org.surgecast.survival.Fixtures.eventsAtOneTo;
import static org.surgecast.survival.Fixtures.rows;
import static org.surgecast.survival.Fixtures.values;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.regression.UnestimableTermException.Reason;

/** Figures of seven decimals are from R's survival 3.5-3, by coxph and survfit on the rows shown. */
class CoxRegressionTest {
    private static final SurvivalData DATA = EIGHT.withNumeric("x", X);
    private static final CoxRegression EFRON = CoxRegression.fitter();
    private static final CoxRegression BRESLOW = EFRON.withTies(Ties.BRESLOW);
    private static final Covariates ZERO = Covariates.of("x", 0);

    @Test
    void efronIsTheDefault() {
        CoxFit fit = EFRON.fit(DATA);
        assertThat(fit.ties()).isEqualTo(Ties.EFRON);
        assertFigure(fit.coefficient("x"), 0.2551576);
        assertFigure(fit.standardError("x"), 0.3756264);
        assertFigure(fit.model().cumulativeHazard(1, ZERO), 0.2004601);
        assertThat(fit.toString())
                .contains("Efron ties", "0.2552  0.3756", "Wald:             chi-squared 0.46 on 1 df", "Note: ");
        assertRefused(() -> fit.coefficient("y"), "'y'", "[x]");
    }

    @Test
    void theBaselineIsAtTheNamedReferencePoint() {
        CoxFit fit = BRESLOW.fit(DATA);
        assertFigure(fit.coefficient("x"), 0.2208378);
        assertFigure(fit.standardError("x"), 0.3713723);
        assertThat(fit.model().reference()).containsExactly(1);
        assertFigure(fit.model().baseline().cumulativeHazard(1), 0.2436655);
        assertFigure(fit.model().cumulativeHazard(1, ZERO), 0.1953824);
    }

    @Test
    void threeRowsHaveAClosedForm() {
        // L = r / (2r + 1) * 1 / (r + 1), which peaks at r = 1 / sqrt(2).
        CoxFit fit = EFRON.fit(eventsAtOneTo(3).withNumeric("x", values(1, 0, 1)));
        assertThat(fit.coefficient("x")).isCloseTo(-Math.log(2) / 2, within(1e-9));
        assertThat(fit.nullLogLikelihood()).isCloseTo(-Math.log(6), within(1e-14));
        assertThat(fit.logLikelihood()).isCloseTo(-Math.log(3 + 2 * Math.sqrt(2)), within(1e-14));
    }

    @Test
    void withoutTermsBreslowGivesNelsonAalen() {
        assertThat(BRESLOW.fit(EIGHT).model().baseline().cumulativeHazard(3))
                .isCloseTo(2 / 8.0 + 1 / 6.0 + 2 / 4.0, within(1e-14));
    }

    @Test
    void lateEntryReachesTheBaseline() {
        CoxFit fit = BRESLOW.fit(DATA.withEntry(values(0, 0, 0, 0, 0, 2, 2, 2)));
        assertFigure(fit.coefficient("x"), 0.0053505);
        assertFigure(fit.model().cumulativeHazard(1, ZERO), 0.3970090);
    }

    @Test
    void weightsAreFrequenciesExceptInEfronsTies() {
        SurvivalData weighted = DATA.withWeights(values(2, 2, 2, 2, 2, 2, 2, 2));
        SurvivalData twice =
                DATA.subset(IntStream.range(0, 16).map(row -> row % 8).toArray());
        assertFigure(BRESLOW.fit(weighted).coefficient("x"), 0.2208378);
        assertFigure(BRESLOW.fit(twice).coefficient("x"), 0.2208378);
        assertFigure(BRESLOW.fit(weighted).standardError("x"), 0.2625999);
        assertFigure(BRESLOW.fit(twice).standardError("x"), 0.2625999);
        assertFigure(EFRON.fit(weighted).coefficient("x"), 0.2551576);
        assertFigure(EFRON.fit(twice).coefficient("x"), 0.2890448);
    }

    @Test
    void rescalingACovariateChangesNoInference() {
        CoxFit fit = EFRON.fit(
                EIGHT.withNumeric("x", Arrays.stream(X).map(x -> 1e6 * x + 1e9).toArray()));
        assertFigure(fit.coefficient("x") * 1e6, 0.2551576);
        assertFigure(fit.standardError("x") * 1e6, 0.3756264);
        assertFigure(fit.model().cumulativeHazard(1, Covariates.of("x", 1e9)), 0.2004601);
        double[] vast = Arrays.stream(X).map(x -> 1e200 * x).toArray();
        assertRefused(() -> EFRON.fit(EIGHT.withNumeric("x", vast)), "'x'", "rescale");
    }

    @Test
    void aHugeOffsetFitsButHasNoBaselineAtZero() {
        CoxFit fit =
                EFRON.fit(DATA.withOffset(Arrays.stream(X).map(x -> 5000 + x).toArray()));
        assertFigure(fit.coefficient("x"), 0.2551576 - 1);
        assertRefused(fit::model, "centre the offset");
    }

    @Test
    void aStepThatOvershootsIsHalved() {
        double[] x = new double[12];
        x[1] = 1;
        assertFigure(EFRON.fit(eventsAtOneTo(12).withNumeric("x", x)).coefficient("x"), 2.3502402);
    }

    @Test
    void aRareStrongTermIsNotTakenForSeparation() {
        // L is proportional to r / ((r + n - 1)(r + n - 2)).
        int n = 20_000;
        double[] x = new double[n];
        x[1] = 1;
        assertThat(EFRON.fit(eventsAtOneTo(n).withNumeric("x", x)).coefficient("x"))
                .isCloseTo(Math.log((n - 1.0) * (n - 2)) / 2, within(1e-8));
    }

    @Test
    void namesAConstantTerm() {
        assertUnestimable(DATA.withNumeric("z", values(7, 7, 7, 7, 7, 7, 7, 7)), "z", Reason.CONSTANT);
        SurvivalData byStratum = DATA.withStrata("site", "ABABABAB".split(""));
        assertUnestimable(byStratum.withNumeric("z", values(1, 2, 1, 2, 1, 2, 1, 2)), "z", Reason.CONSTANT);
        double[] age = {0, 0, 1, 1, 2, 2, 3, 4};
        assertUnestimable(DATA.withEntry(age).withNumeric("age", age), "age", Reason.CONSTANT);
    }

    @Test
    void aConstantCovariateCanBeDropped() {
        SurvivalData data = DATA.withCategorical("g", "AAAAAAAA".split(""), "A");
        assertUnestimable(data, "g", Reason.CONSTANT);
        assertFigure(EFRON.fit(data.without("g")).coefficient("x"), 0.2551576);
        assertRefused(() -> data.without("y"), "'y'", "[x, g]");
    }

    @Test
    void aRidgeGivesSeparatedAndCollinearTermsEstimates() {
        // L = r / (r + 1) and var(x) = 1/2, so the maximum has 1 / (r + 1) = θ β / 2.
        SurvivalData separated = eventsAtOneTo(2).withNumeric("x", values(1, 0));
        assertRefused(() -> EFRON.fit(separated), "no finite estimate", "ridge");
        assertFigure(EFRON.withRidge(0.5 / Math.log(3)).fit(separated).coefficient("x"), Math.log(3));
        CoxFit twins = EFRON.withRidge(2).fit(DATA.withNumeric("twin", X));
        assertFigure(2 * twins.coefficient("twin"), EFRON.withRidge(1).fit(DATA).coefficient("x"));
        assertRefused(() -> EFRON.withRidge(-1), "ridge");
    }

    @Test
    void namesACollinearTerm() {
        assertUnestimable(
                DATA.withNumeric("z", Arrays.stream(X).map(x -> 2 * x + 1).toArray()), "z", Reason.COLLINEAR);
    }

    @Test
    void namesASeparatedTerm() {
        assertUnestimable(eventsAtOneTo(4).withNumeric("x", values(1, 1, 0, 0)), "x", Reason.SEPARATED);
        assertUnestimable(DATA.withCategorical("g", "AAABAAAB".split(""), "A"), "g=B", Reason.SEPARATED);
        assertUnestimable(DATA.withCategorical("g", "AAABAAAB".split(""), "B"), "g=A", Reason.SEPARATED);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 30, 3000})
    void namesATermThatOrdersEveryEvent(int n) {
        double[] order = IntStream.range(0, n).asDoubleStream().toArray();
        assertUnestimable(eventsAtOneTo(n).withNumeric("order", order), "order", Reason.SEPARATED);
    }

    @Test
    void findsSeparationByASumOfTerms() {
        double[] rest = {-2, 0, -1, -2, -3, 0, -1, -1};
        assertThatExceptionOfType(UnestimableTermException.class)
                .isThrownBy(() -> EFRON.fit(DATA.withNumeric("rest", rest)))
                .matches(e -> e.reason() == Reason.SEPARATED);
    }

    @Test
    void aStratumWithoutEventsIsReportedAndBorrowsNothing() {
        CoxFit fit = EFRON.fit(rows("1110111000", 1, 1, 2, 2, 3, 3, 4, 5, 2, 3)
                .withNumeric("x", values(2, 0, 1, 1, 3, 0, 1, 0, 1, 2))
                .withStrata("site", "AAAAAAAABB".split("")));
        assertFigure(fit.coefficient("x"), 0.2551576);
        assertThat(new int[] {fit.rows(), fit.rowsUsed(), fit.events()}).containsExactly(10, 8, 6);
        ProportionalHazards model = fit.model();
        assertFigure(model.cumulativeHazard(1, ZERO.with("site", "A")), 0.2004601);
        assertThat(model.baseline(ZERO.with("site", "B")).hasEvents()).isFalse();
        assertRefused(() -> model.expectedRemaining(1, ZERO.with("site", "B")), "no events");
        assertRefused(() -> model.survival(1, ZERO.with("site", "C")), "'C'", "[A, B]");
        assertRefused(() -> model.survival(1, ZERO.with("site", "")), "[A, B]");
        assertRefused(() -> model.baseline().cumulativeHazard(1), "'site'");
        assertRefused(() -> fit.curve(ZERO.with("site", "B")), "'B'", "no events");
        assertRefused(() -> fit.curve(ZERO.with("site", "C")), "'C'", "[A, B]");
        assertThat(fit.advice())
                .extracting(CoxAdvice::kind)
                .contains(CoxAdvice.Kind.UNUSED_ROWS, CoxAdvice.Kind.STRATA_WITHOUT_EVENTS);
        assertThat(fit.residuals().deviance()).endsWith(0, 0);
    }

    @Test
    void needsEvents() {
        assertRefused(() -> EFRON.fit(rows("00", 1, 2)), "all 2 rows are censored");
    }

    private static void assertUnestimable(SurvivalData data, String term, Reason reason) {
        assertThatExceptionOfType(UnestimableTermException.class)
                .isThrownBy(() -> EFRON.fit(data))
                .withMessageContaining("'" + term + "'")
                .matches(e -> e.term().equals(term) && e.reason() == reason);
    }

    private static void assertFigure(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-7));
    }
}
