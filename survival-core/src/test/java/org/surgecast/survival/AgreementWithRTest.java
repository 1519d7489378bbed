package org.surgecast.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.Fixtures.assertMatchesR;
import static org.surgecast.survival.Fixtures.assertNearR;
import static org.surgecast.survival.Fixtures.labels;
import static org.surgecast.survival.Fixtures.numbers;
import static org.surgecast.survival.Fixtures.simulated;
import static org.surgecast.survival.Fixtures.values;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.survival.curve.KaplanMeier;
import org.surgecast.survival.evaluation.Concordance;
import org.surgecast.survival.regression.CoxCurve;
import org.surgecast.survival.regression.CoxFit;
import org.surgecast.survival.regression.CoxRegression;
import org.surgecast.survival.regression.CoxResiduals;
import org.surgecast.survival.regression.FrailtySource;
import org.surgecast.survival.regression.ProportionalityTest;
import org.surgecast.survival.regression.Ties;
import org.surgecast.survival.regression.TimeScale;

class AgreementWithRTest {
    private static final double[] TIMES = {1, 2.5, 4, 6};
    private static final Covariates SUBJECT =
            Covariates.of("a", 0.5).with("b", 40).with("region", "Asia").with("site", "south");

    static Stream<Arguments> cases() {
        return Stream.of("exact", "yearly")
                .flatMap(clock -> Stream.of("plain", "entry", "weights", "strata", "offset", "all")
                        .map(extras -> Arguments.of(clock, extras)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void cox(String clock, String extras) {
        for (Ties ties : Ties.values()) {
            String key = String.join(".", clock, extras, ties.name().toLowerCase(Locale.ROOT));
            CoxFit fit = CoxRegression.fitter().withTies(ties).fit(stratified(clock, extras));
            assertThat(fit.terms()).containsExactly("a", "b", "region=Asia", "region=Europe");
            assertMatchesR(key + ".coefficients", fit.coefficients());
            assertMatchesR(
                    key + ".covariance",
                    Stream.of(fit.covariance()).flatMapToDouble(Arrays::stream).toArray());
            assertMatchesR(key + ".loglik", fit.nullLogLikelihood(), fit.logLikelihood());
            SurvivalModel model = fit.model();
            assertMatchesR(
                    key + ".hazard",
                    Arrays.stream(TIMES)
                            .map(t -> model.cumulativeHazard(t, SUBJECT))
                            .toArray());
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void coxDiagnostics(String clock, String extras) {
        for (Ties ties : Ties.values()) {
            String key = String.join(".", clock, extras, ties.name().toLowerCase(Locale.ROOT));
            CoxFit fit = CoxRegression.fitter().withTies(ties).fit(stratified(clock, extras));
            assertMatchesR(
                    key + ".tests",
                    fit.likelihoodRatioTest().statistic(),
                    fit.waldTest().statistic(),
                    fit.scoreTest().statistic());
            CoxCurve curve = fit.curve(SUBJECT);
            assertMatchesR(
                    key + ".curve",
                    join(
                            at(curve::survival),
                            at(time -> curve.survivalEstimate(time).standardError()),
                            at(time -> curve.survivalEstimate(time).lower()),
                            at(time -> curve.survivalEstimate(time).upper())));
            CoxResiduals residuals = fit.residuals();
            assertMatchesR(key + ".martingale", digest(residuals.martingale()));
            assertMatchesR(key + ".deviance", digest(residuals.deviance()));
            assertMatchesR(key + ".score", digests(fit, residuals::score));
            assertMatchesR(key + ".schoenfeld", digests(fit, residuals::schoenfeld));
            assertNearR(key + ".km", 1e-6, statistics(fit.proportionalityTest()));
            assertNearR(key + ".rank", 1e-6, statistics(fit.proportionalityTest(TimeScale.RANK)));
            assertNearR(key + ".identity", 1e-6, statistics(fit.proportionalityTest(TimeScale.IDENTITY)));
            assertNearR(key + ".log", 1e-6, statistics(fit.proportionalityTest(TimeScale.LOG)));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void coxWithRobustErrorsOrARidge(String clock, String extras) {
        SurvivalData data = stratified(clock, extras);
        for (Ties ties : Ties.values()) {
            String key = String.join(".", clock, extras, ties.name().toLowerCase(Locale.ROOT));
            CoxRegression fitter = CoxRegression.fitter().withTies(ties);
            assertMatchesR(
                    key + ".robust",
                    join(fitter.withRobustCovariance().fit(data).covariance()));
            CoxFit clustered = fitter.withRobustCovariance().fit(data.withClusters("group", groups()));
            assertMatchesR(
                    key + ".clustered",
                    join(
                            join(clustered.covariance()),
                            values(clustered.waldTest().statistic())));
            CoxFit ridge = fitter.withRidge(20).fit(data);
            assertMatchesR(
                    key + ".ridge",
                    join(
                            ridge.coefficients(),
                            join(ridge.covariance()),
                            values(ridge.logLikelihood(), ridge.waldTest().degreesOfFreedom())));
        }
    }

    @Test
    void coxWithAKnownFrailty() {
        SurvivalData data = stretched();
        CoxFit fit = CoxRegression.fitter().withFixedFrailty(0.6).fit(data);
        Collection<Frailty.Effect> effects = fit.model().frailty().effects().values();
        assertMatchesR(
                "frailty.fixed",
                join(
                        fit.coefficients(),
                        effects.stream().mapToDouble(Frailty.Effect::mean).toArray(),
                        fit.terms().stream().mapToDouble(fit::standardError).toArray(),
                        effects.stream().mapToDouble(Frailty.Effect::sd).toArray()));
        assertMatchesR("frailty.ratio", fit.likelihoodRatioTest().statistic());
        assertMatchesR("frailty.km", statistics(fit.proportionalityTest()));
        CoxCurve curve = fit.curve(data.covariates(0));
        assertMatchesR(
                "frailty.curve",
                join(
                        at(curve::survival),
                        at(time -> curve.survivalEstimate(time).standardError())));
        assertThat(at(t -> fit.model().survival(t, data.covariates(0))))
                .containsExactly(at(curve::survival), within(1e-12));
    }

    /** R's REML equation leaves out the change of the information with the effects, so its σ is a little different. */
    @Test
    void coxWithAnEstimatedFrailty() {
        CoxFit fit = CoxRegression.fitter().withFrailty().fit(stretched());
        assertThat(fit.frailtySource()).isEqualTo(FrailtySource.ESTIMATED);
        assertNearR("frailty.laplace", 1e-4, fit.frailty().sd());
        assertNearR("frailty.reml", 0.02, join(values(fit.frailty().sd()), fit.coefficients()));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void kaplanMeier(String clock, String extras) {
        KaplanMeier curve = KaplanMeier.fit(pooled(clock, extras));
        assertMatchesR(
                clock + "." + extras + ".survival",
                Arrays.stream(TIMES).map(curve::survival).toArray());
        assertMatchesR(clock + "." + extras + ".median", curve.median().orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void concordance(String clock, String extras) {
        Concordance pairs = Concordance.harrell(stratified(clock, extras), numbers("b"));
        assertMatchesR(clock + "." + extras + ".pairs", pairs.concordant(), pairs.discordant(), pairs.tied());
        assertMatchesR(clock + "." + extras + ".concordance", pairs.index().orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 20, -20})
    void scoresThatDriftOverTimeLoseNoAccuracy(double drift) {
        double[] time = numbers("yearly");
        double[] a = numbers("a");
        Arrays.setAll(a, row -> a[row] + drift * time[row]);
        SurvivalData data = simulated("yearly")
                .withEntry(Arrays.stream(time).map(t -> t - 1).toArray());
        CoxFit fit = CoxRegression.fitter().withRobustCovariance().fit(data.withNumeric("a", a));
        assertMatchesR("drift.coefficients", fit.coefficients());
        assertMatchesR("drift.robust", fit.standardError("a"));
    }

    @Test
    void anOutlierIsNotTakenForSeparation() {
        double[] a = numbers("a");
        a[Arrays.asList(labels("event")).indexOf("0")] = -999_999;
        CoxFit fit = CoxRegression.fitter().fit(simulated("yearly").withNumeric("a", a));
        assertMatchesR("outlier.coefficients", fit.coefficients());
    }

    private static String[] groups() {
        return Arrays.stream(numbers("b")).mapToObj(b -> "g" + (int) b % 17).toArray(String[]::new);
    }

    private static SurvivalData stretched() {
        double[] time = numbers("exact");
        double[] b = numbers("b");
        Arrays.setAll(time, row -> Math.ceil(time[row] * (1 + b[row] % 17 % 5)));
        return Fixtures.rows(String.join("", labels("event")), time)
                .withNumeric("a", numbers("a"))
                .withCategorical("region", labels("region"), "Africa")
                .withClusters("group", groups());
    }

    private static double[] at(DoubleUnaryOperator curve) {
        return Arrays.stream(TIMES).map(curve).toArray();
    }

    private static double[] join(double[]... parts) {
        return Stream.of(parts).flatMapToDouble(Arrays::stream).toArray();
    }

    private static double[] digest(double[] values) {
        double[] sums = new double[2];
        for (int i = 0; i < values.length; i++) {
            sums[0] += values[i] * values[i];
            sums[1] += values[i] * Math.sin(i + 1);
        }
        return sums;
    }

    private static double[] digests(CoxFit fit, Function<String, double[]> residuals) {
        return join(
                fit.terms().stream().map(term -> digest(residuals.apply(term))).toArray(double[][]::new));
    }

    private static double[] statistics(ProportionalityTest test) {
        return Stream.concat(test.byCovariate().values().stream(), Stream.of(test.global()))
                .mapToDouble(ChiSquaredTest::statistic)
                .toArray();
    }

    private static SurvivalData stratified(String clock, String extras) {
        SurvivalData data = pooled(clock, extras);
        return has(extras, "strata") ? data.withStrata("site", labels("site")) : data;
    }

    private static SurvivalData pooled(String clock, String extras) {
        SurvivalData data = simulated(clock)
                .withNumeric("a", numbers("a"))
                .withNumeric("b", numbers("b"))
                .withCategorical("region", labels("region"), "Africa");
        data = has(extras, "entry") ? data.withEntry(numbers(clock + "_entry")) : data;
        data = has(extras, "weights") ? data.withWeights(numbers("weight")) : data;
        return has(extras, "offset") ? data.withOffset(numbers("offset")) : data;
    }

    private static boolean has(String extras, String extra) {
        return extras.equals(extra) || extras.equals("all");
    }
}
