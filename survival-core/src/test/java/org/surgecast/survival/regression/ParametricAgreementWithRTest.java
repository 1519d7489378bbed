package org.surgecast.survival.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.Fixtures.labels;
import static org.surgecast.survival.Fixtures.numbers;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.Properties;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.Fixtures;
import org.surgecast.survival.Frailty;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.SurvivalModel;

/** The expected figures are written by parametric.R. */
class ParametricAgreementWithRTest {
    private static final double EXACT = 1e-6;

    /** The likelihood is flat at its maximum, so σ is searched for only this closely, and the rest moves with it. */
    private static final double SEARCHED = 2e-4;

    private static final Properties R = new Properties();
    private static final Covariates SUBJECT = Covariates.of("a", 0.5)
            .with("b", 40)
            .with("region", "Asia")
            .with("site", "south")
            .with("group", "unseen");

    @BeforeAll
    static void readFigures() throws IOException {
        try (InputStream in = Fixtures.class.getResourceAsStream("parametric.properties")) {
            R.load(in);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "entry", "weights", "strata", "offset", "pooled", "all"})
    void groupedTimeMatchesGlm(String extra) {
        boolean all = extra.equals("all");
        SurvivalData data = data("yearly");
        data = all || extra.equals("entry") ? data.withEntry(numbers("yearly_entry")) : data;
        data = all || extra.equals("weights") ? data.withWeights(numbers("weight")) : data;
        data = all || extra.equals("strata") ? data.withStrata("site", labels("site")) : data;
        data = all || extra.equals("offset") ? data.withOffset(numbers("offset")) : data;
        GroupedTimeRegression fitter = GroupedTimeRegression.fitter();

        GroupedTimeFit fit = (all || extra.equals("pooled") ? fitter.withPoolingFrom(3) : fitter).fit(data);

        assertGrouped("grouped." + extra, EXACT, fit);
        assertMatches("grouped." + extra + ".loglik", EXACT, fit.logLikelihood());
    }

    @Test
    void ridgeMatchesGam() {
        GroupedTimeRegression fitter =
                GroupedTimeRegression.fitter().withPoolingFrom(3).withRidge(7);

        assertGrouped("grouped.ridge", EXACT, fitter.fit(data("yearly")));
    }

    @Test
    void estimatedFrailtyMatchesGam() {
        GroupedTimeFit fit = GroupedTimeRegression.fitter()
                .withPoolingFrom(3)
                .withFrailtyOrElse(0.01)
                .fit(groupedBy(offset -> Long.toString((long) Math.rint(5 * offset))));

        assertThat(fit.frailtySource()).isEqualTo(FrailtySource.ESTIMATED);
        assertMatches("frailty.estimated.sd", SEARCHED, fit.frailty().sd());
        assertFrailty("frailty.estimated", SEARCHED, fit);
    }

    @Test
    void fixedFrailtyMatchesGamWithMoreOrFewerGroupsThanAges() {
        GroupedTimeRegression fitter =
                GroupedTimeRegression.fitter().withPoolingFrom(3).withFixedFrailty(0.7);

        assertFrailty(
                "frailty.fixed", EXACT, fitter.fit(groupedBy(offset -> Long.toString((long) Math.rint(5 * offset)))));
        assertFrailty("frailty.few", EXACT, fitter.fit(groupedBy(offset -> Boolean.toString(offset > 0))));
    }

    @ParameterizedTest
    @CsvSource({"exact,plain", "exact,weights", "yearly,plain", "yearly,weights"})
    void weibullMatchesSurvreg(String clock, String extra) {
        SurvivalData data = extra.equals("weights") ? data(clock).withWeights(numbers("weight")) : data(clock);
        String key = "weibull." + clock + "." + extra;

        WeibullFit fit = WeibullRegression.fitter().fit(data);

        assertWeibull(key, fit);
        assertMatches(key + ".loglik", EXACT, fit.logLikelihood());
        assertMatches(key + ".variance", EXACT, fit.model().uncertainty(SUBJECT).variance());
    }

    @Test
    void weibullWithLateEntryMatchesAProfiledPoissonRegression() {
        SurvivalData data = data("exact")
                .withEntry(numbers("exact_entry"))
                .withWeights(numbers("weight"))
                .withOffset(numbers("offset"));

        assertWeibull("weibull.entry", WeibullRegression.fitter().fit(data));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "weights"})
    void wholeYearWeibullMatchesSurvregOnIntervals(String extra) {
        SurvivalData data = extra.equals("weights") ? data("yearly").withWeights(numbers("weight")) : data("yearly");
        String key = "weibull.whole." + extra;

        WeibullFit fit = WeibullRegression.fitter().withWholeYears().fit(data);

        assertWeibull(key, fit);
        assertMatches(key + ".loglik", EXACT, fit.logLikelihood());
        assertMatches(key + ".variance", EXACT, fit.model().uncertainty(SUBJECT).variance());
    }

    @Test
    void wholeYearWeibullWithLateEntryMatchesAProfiledBinomialRegression() {
        SurvivalData data = data("yearly")
                .withEntry(numbers("yearly_entry"))
                .withWeights(numbers("weight"))
                .withOffset(numbers("offset"));

        assertWeibull(
                "weibull.whole.entry",
                WeibullRegression.fitter().withWholeYears().fit(data));
    }

    private static SurvivalData data(String clock) {
        return Fixtures.simulated(clock)
                .withNumeric("a", numbers("a"))
                .withNumeric("b", numbers("b"))
                .withCategorical("region", labels("region"), "Africa");
    }

    private static SurvivalData groupedBy(DoubleFunction<String> ofOffset) {
        return data("yearly")
                .withClusters(
                        "group",
                        Arrays.stream(numbers("offset")).mapToObj(ofOffset).toArray(String[]::new));
    }

    private static void assertGrouped(String key, double tolerance, GroupedTimeFit fit) {
        assertMatches(key + ".coefficients", tolerance, fit.coefficients());
        assertMatches(key + ".covariance", tolerance, flat(fit.covariance()));
        double[] hazards = IntStream.rangeClosed(1, 3)
                .mapToDouble(age -> -Math.log1p(-fit.model().endProbability(age, SUBJECT)))
                .toArray();
        assertMatches(key + ".hazard", tolerance, hazards);
    }

    private static void assertFrailty(String key, double tolerance, GroupedTimeFit fit) {
        assertGrouped(key, tolerance, fit);
        Collection<Frailty.Effect> effects = fit.frailty().effects().values();
        assertMatches(
                key + ".effects",
                tolerance,
                effects.stream().mapToDouble(Frailty.Effect::mean).toArray());
        assertMatches(
                key + ".errors",
                tolerance,
                effects.stream().mapToDouble(Frailty.Effect::sd).toArray());
        assertMatches(key + ".loglik", EXACT, fit.logLikelihood());
    }

    private static void assertWeibull(String key, WeibullFit fit) {
        assertMatches(key + ".coefficients", EXACT, fit.coefficients());
        assertMatches(key + ".covariance", EXACT, flat(fit.covariance()));
        assertMatches(key + ".shape", EXACT, fit.shape(), fit.shapeStandardError());
        SurvivalModel model = fit.model();
        assertMatches(key + ".hazard", EXACT, model.cumulativeHazard(1, SUBJECT), model.cumulativeHazard(30, SUBJECT));
    }

    private static double[] flat(double[][] matrix) {
        return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray();
    }

    private static void assertMatches(String key, double tolerance, double... actual) {
        double[] expected = Arrays.stream(R.getProperty(key).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(actual).as(key).hasSameSizeAs(expected);
        for (int i = 0; i < actual.length; i++) {
            assertThat(actual[i])
                    .as("%s[%d]", key, i)
                    .isCloseTo(expected[i], within(tolerance * Math.abs(expected[i])));
        }
    }
}
