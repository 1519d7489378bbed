package org.surgecast.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surgecast.survival.Fixtures.assertMatchesR;
import static org.surgecast.survival.Fixtures.labels;
import static org.surgecast.survival.Fixtures.numbers;
import static org.surgecast.survival.Fixtures.simulated;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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
        assertMatchesR(
                "drift.coefficients",
                CoxRegression.fitter().fit(data.withNumeric("a", a)).coefficients());
    }

    @Test
    void anOutlierIsNotTakenForSeparation() {
        double[] a = numbers("a");
        a[Arrays.asList(labels("event")).indexOf("0")] = -999_999;
        CoxFit fit = CoxRegression.fitter().fit(simulated("yearly").withNumeric("a", a));
        assertMatchesR("outlier.coefficients", fit.coefficients());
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
