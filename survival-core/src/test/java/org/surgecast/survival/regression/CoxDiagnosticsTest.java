package org.surgecast.survival.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.Fixtures.EIGHT;
import static org.surgecast.survival.Fixtures.NONE;
import static org.surgecast.survival.Fixtures.X;
import static org.surgecast.survival.Fixtures.assertRefused;
import static org.surgecast.survival.Fixtures.eventsAtOneTo;
import static org.surgecast.survival.Fixtures.labels;
import static org.surgecast.survival.Fixtures.numbers;
import static org.surgecast.survival.Fixtures.rows;
import static org.surgecast.survival.Fixtures.simulated;
import static org.surgecast.survival.Fixtures.values;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.Frailty;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.regression.CoxAdvice.Kind;

class CoxDiagnosticsTest {
    private static final SurvivalData DATA = EIGHT.withNumeric("x", X);
    private static final CoxRegression EFRON = CoxRegression.fitter();
    private static final CoxRegression ROBUST = EFRON.withRobustCovariance();

    @Test
    void threeRowsHaveClosedForms() {
        // The risk sets have scores r + 1 + r, 1 + r and r, and so means of x of p, q and 1.
        double r = Math.sqrt(0.5);
        double p = 2 * r / (2 * r + 1);
        double q = r / (r + 1);
        double first = 1 / (2 * r + 1);
        double second = 1 / (r + 1);
        CoxFit fit = EFRON.fit(eventsAtOneTo(3).withNumeric("x", values(1, 0, 1)));
        assertClose(fit.residuals().martingale(), 1 - r * first, 1 - first - second, -r * (first + second));
        assertClose(fit.residuals().schoenfeld("x"), 1 - p, -q, 0);
        assertClose(
                fit.residuals().score("x"),
                (1 - p) * (1 - r * first),
                -q + p * first + q * second,
                -r * ((1 - p) * first + (1 - q) * second));
        double information = p * (1 - p) + q * (1 - q);
        assertClose(
                values(
                        fit.scoreTest().statistic(),
                        fit.waldTest().statistic(),
                        fit.likelihoodRatioTest().statistic()),
                1 / 17.0,
                Math.pow(Math.log(r), 2) * information,
                2 * Math.log(6 / (3 + 2 * Math.sqrt(2))));
        assertClose(
                values(fit.curve(Covariates.of("x", 0)).hazardEstimate(1).standardError()),
                first * Math.sqrt(1 + p * p / information));
        // Two informative times saturate any trend, so the test is Pearson's.
        assertClose(values(fit.proportionalityTest().global().statistic()), (1 - p) / p + q / (1 - q));
    }

    @Test
    void anEfronFitHasEfronResidualsAndRobustErrors() {
        CoxFit fit = ROBUST.fit(DATA);
        assertThat(Arrays.stream(fit.residuals().schoenfeld("x")).sum()).isCloseTo(0, within(1e-9));
        assertThat(fit.residuals().eventRows()).containsExactly(0, 1, 2, 4, 5, 6);
        // From R's survival 3.5-3.
        assertThat(fit.standardError("x")).isCloseTo(0.2773208, within(1e-7));
        assertThat(fit.model().covariance()).isDeepEqualTo(fit.covariance());
    }

    @Test
    void rescalingChangesNoDiagnostic() {
        CoxFit plain = ROBUST.withRidge(1).fit(DATA);
        CoxFit scaled = ROBUST.withRidge(1)
                .fit(EIGHT.withNumeric(
                        "x", Arrays.stream(X).map(x -> 1e6 * x + 1e9).toArray()));
        assertClose(
                values(
                        scaled.table().row("x").pValue(),
                        scaled.proportionalityTest().global().statistic(),
                        scaled.curve(Covariates.of("x", 1e9))
                                .survivalEstimate(3)
                                .lower()),
                plain.table().row("x").pValue(),
                plain.proportionalityTest().global().statistic(),
                plain.curve(Covariates.of("x", 0)).survivalEstimate(3).lower());
    }

    @Test
    void aCurveCoversFollowUpAndNoMore() {
        CoxCurve curve = EFRON.withTies(Ties.BRESLOW).fit(EIGHT).curve(NONE);
        assertClose(
                values(
                        curve.survival(0.5),
                        curve.survivalEstimate(0.5).lower(),
                        curve.survivalEstimate(0.5).standardError()),
                1,
                1,
                0);
        assertClose(values(curve.hazardEstimate(2.5).standardError()), Math.sqrt(2 / 64.0 + 1 / 36.0));
        assertThat(curve.withConfidence(0.5).survivalEstimate(5).lower())
                .isBetween(curve.survivalEstimate(5).lower() + 0.01, curve.survival(5));
        assertRefused(() -> curve.survival(5.5), "follow-up, 5");
    }

    @Test
    void aTrendNeedsTermsAndTwoTimes() {
        assertRefused(() -> EFRON.fit(EIGHT).proportionalityTest(), "with terms");
        CoxFit once = EFRON.fit(rows("1100", 1, 1, 2, 2).withNumeric("x", values(1, 0, 1, 0)));
        assertRefused(once::proportionalityTest, "two or more times");
        CoxFit early = EFRON.fit(rows("1011", 0, 0, 1, 2).withNumeric("x", values(1, 2, 0, 0)));
        assertRefused(early::proportionalityTest, "'x'", "cannot be tested");
        assertRefused(() -> early.proportionalityTest(TimeScale.LOG), "time 0");
    }

    @Test
    void tooFewClustersAreRefusedOrFlagged() {
        assertRefused(() -> ROBUST.fit(DATA.withClusters("g", "AAAAAAAA".split(""))), "two or more clusters");
        SurvivalData three = simulated("exact")
                .withNumeric("a", numbers("a"))
                .withCategorical("region", labels("region"), "Africa")
                .withClusters("site", labels("site"));
        CoxFit fit = ROBUST.fit(three);
        assertThat(kinds(fit)).containsExactly(Kind.FEW_CLUSTERS);
        assertRefused(fit::waldTest, "more clusters than terms");
        assertThat(fit.toString()).contains("singular", "(not robust)");
        assertThat(kinds(EFRON.fit(three))).containsExactly(Kind.CLUSTERS_IGNORED);
    }

    @Test
    void adviceFollowsTheDataAndTheMethod() {
        SurvivalData exact = simulated("exact").withNumeric("a", numbers("a"));
        assertThat(kinds(EFRON.fit(exact))).isEmpty();
        assertThat(kinds(EFRON.withRidge(1).fit(exact))).containsExactly(Kind.PENALISED);
        assertThat(kinds(EFRON.fit(DATA))).containsExactly(Kind.FEW_EVENTS, Kind.HEAVY_TIES);
    }

    @Test
    void theBootstrapIsSeededAndOwnsUpToFailures() {
        CoxFit fit = EFRON.withBootstrapCovariance(300, 1).fit(rare(4));
        assertThat(kinds(fit)).contains(Kind.FAILED_REPLICATES);
        assertThat(EFRON.withBootstrapCovariance(300, 1).fit(rare(4)).covariance())
                .isDeepEqualTo(fit.covariance());
        assertThat(EFRON.withBootstrapCovariance(300, 2).fit(rare(4)).standardError("x"))
                .isNotEqualTo(fit.standardError("x"));
        assertRefused(() -> EFRON.withBootstrapCovariance(100, 1).fit(rare(1)), "a tenth", "'x'");
        assertRefused(() -> EFRON.withBootstrapCovariance(1, 1), "replicates");
    }

    @Test
    void fewGroupsTakeTheConservativeFrailtyAndNewOnesThePrior() {
        SurvivalData data = simulated("yearly").withNumeric("a", numbers("a")).withClusters("site", labels("site"));
        CoxFit fit = EFRON.withFrailtyOrElse(0.7).fit(data);
        assertThat(fit.frailtySource()).isEqualTo(FrailtySource.ASSUMED);
        assertThat(kinds(fit)).contains(Kind.ASSUMED_FRAILTY);
        assertThat(fit.frailty().effects()).containsOnlyKeys("north", "south", "west");
        Covariates unseen = Covariates.of("a", 0).with("site", "east");
        assertThat(fit.model().frailty().effect(unseen)).isEqualTo(new Frailty.Effect(0, 0.7));
        assertThat(fit.curve(unseen).hazardEstimate(3).standardError())
                .isGreaterThan(0.7 * fit.curve(unseen).cumulativeHazard(3));
        assertClose(
                EFRON.withFixedFrailty(0).fit(data).coefficients(),
                EFRON.fit(data).coefficients());
        assertClose(
                values(EFRON.withFixedFrailty(1e-7).fit(data).scoreTest().statistic()),
                EFRON.fit(data).scoreTest().statistic());
    }

    @Test
    void aFrailtyNeedsGroupsAndStillNamesBadTerms() {
        assertRefused(() -> EFRON.withFrailty().fit(DATA), "withClusters");
        assertRefused(ROBUST::withFrailty, "no robust");
        SurvivalData separated = eventsAtOneTo(4).withNumeric("x", values(1, 1, 0, 0));
        assertRefused(() -> EFRON.withFrailty().fit(separated.withClusters("g", "ABAB".split(""))), "'x'", "no finite");
    }

    /** Forty events, of which only a few in the middle have x = 1. */
    private static SurvivalData rare(int ones) {
        double[] x = new double[40];
        Arrays.fill(x, 18, 18 + ones, 1);
        return eventsAtOneTo(40).withNumeric("x", x);
    }

    private static List<Kind> kinds(CoxFit fit) {
        return fit.advice().stream().map(CoxAdvice::kind).toList();
    }

    private static void assertClose(double[] actual, double... expected) {
        assertThat(actual).containsExactly(expected, within(1e-8));
    }
}
