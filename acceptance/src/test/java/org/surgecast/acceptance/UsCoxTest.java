package org.surgecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.surgecast.detection.Wave;
import org.surgecast.panel.SeriesKey;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.regression.CoxCurve;
import org.surgecast.survival.regression.CoxFit;
import org.surgecast.survival.regression.CoxRegression;
import org.surgecast.survival.regression.CoxResiduals;
import org.surgecast.survival.regression.FrailtySource;
import org.surgecast.survival.regression.Ties;

/** Cox models of the US waves, a row for each year of a wave, against the figures that us-cox.R writes. */
class UsCoxTest {
    private static final double EXACT = 1e-6;

    private record Year(Wave wave, int age) {
        double count(int yearsBefore) {
            return wave.arrivals()[age - 1 - yearsBefore];
        }
    }

    @ParameterizedTest
    @EnumSource(Ties.class)
    void fitsAndDiagnostics(Ties ties) throws IOException {
        String key = ties.name().toLowerCase(Locale.ROOT);
        SurvivalData data = waveYears(SeriesKey::destination);
        CoxRegression fitter = CoxRegression.fitter().withTies(ties);
        CoxFit fit = fitter.fit(data);
        assertNearR(key + ".fit", EXACT, estimates(fit));
        assertNearR(
                key + ".tests",
                EXACT,
                fit.likelihoodRatioTest().statistic(),
                fit.waldTest().statistic(),
                fit.scoreTest().statistic(),
                fit.proportionalityTest().global().statistic());
        CoxResiduals residuals = fit.residuals();
        assertNearR(
                key + ".squares",
                EXACT,
                Stream.of(
                                residuals.martingale(),
                                residuals.deviance(),
                                residuals.score("size"),
                                residuals.schoenfeld("size"))
                        .mapToDouble(
                                values -> Arrays.stream(values).map(r -> r * r).sum())
                        .toArray());
        assertNearR(key + ".ridge", EXACT, estimates(fitter.withRidge(50).fit(data)));

        String[] eras = IntStream.range(0, data.size())
                .mapToObj(row -> data.covariates(row).level("era"))
                .toArray(String[]::new);
        CoxFit clustered = fitter.withRobustCovariance().fit(data.without("era").withStrata("era", eras));
        assertNearR(key + ".clustered", EXACT, estimates(clustered));
        CoxCurve curve =
                clustered.curve(Covariates.of("size", 4).with("growth", 0).with("era", "late"));
        assertNearR(
                key + ".curve",
                EXACT,
                curve.survival(4),
                curve.survivalEstimate(4).standardError());
    }

    @Test
    void frailtyByDestination() throws IOException {
        SurvivalData data = waveYears(SeriesKey::destination);
        assertNearR(
                "frailty.fixed",
                EXACT,
                estimates(CoxRegression.fitter().withFixedFrailty(0.3).fit(data)));
        CoxFit fit = CoxRegression.fitter().withFrailty().fit(data);
        assertThat(fit.frailtySource()).isEqualTo(FrailtySource.ESTIMATED);
        assertThat(fit.frailty().sd()).isZero();
        assertNearR("frailty.destination", EXACT, fit.coefficients());
    }

    /** R's REML equation leaves out the change of the information with the effects, so its σ is a little different. */
    @Test
    void frailtyByOrigin() throws IOException {
        CoxFit fit = CoxRegression.fitter().withFrailty().fit(waveYears(SeriesKey::origin));
        assertNearR(
                "frailty.origin",
                0.02,
                DoubleStream.concat(DoubleStream.of(fit.frailty().sd()), Arrays.stream(fit.coefficients()))
                        .toArray());
    }

    private static SurvivalData waveYears(Function<SeriesKey, String> cluster) {
        List<Year> years = RealData.usWaves().stream()
                .flatMap(wave -> IntStream.rangeClosed(2, wave.duration() - (wave.isCensored() ? 1 : 0))
                        .mapToObj(age -> new Year(wave, age)))
                .toList();
        boolean[] ends = new boolean[years.size()];
        for (int row = 0; row < ends.length; row++) {
            ends[row] = years.get(row).age() == years.get(row).wave().duration();
        }
        return SurvivalData.of(years.stream().mapToDouble(Year::age).toArray(), ends)
                .withEntry(years.stream().mapToDouble(year -> year.age() - 1).toArray())
                .withNumeric(
                        "size",
                        years.stream()
                                .mapToDouble(year -> Math.log(year.count(0)))
                                .toArray())
                .withNumeric(
                        "growth",
                        years.stream()
                                .mapToDouble(year -> Math.log(year.count(0) / year.count(1)))
                                .toArray())
                .withCategorical(
                        "era",
                        years.stream()
                                .map(year -> year.wave().startYear() <= 2010 ? "early" : "late")
                                .toArray(String[]::new),
                        "early")
                .withClusters(
                        "cluster",
                        years.stream()
                                .map(year -> cluster.apply(year.wave().key()))
                                .toArray(String[]::new));
    }

    private static double[] estimates(CoxFit fit) {
        return DoubleStream.concat(
                        Arrays.stream(fit.coefficients()), fit.terms().stream().mapToDouble(fit::standardError))
                .toArray();
    }

    private static void assertNearR(String key, double relative, double... actual) throws IOException {
        Properties figures = new Properties();
        try (InputStream in = UsCoxTest.class.getResourceAsStream("us-cox.properties")) {
            figures.load(in);
        }
        String[] expected = figures.getProperty(key).split(" ", -1);
        assertThat(actual).as(key).hasSameSizeAs(expected);
        for (int i = 0; i < actual.length; i++) {
            double value = Double.parseDouble(expected[i]);
            assertThat(actual[i]).as("%s[%d]", key, i).isCloseTo(value, within(relative * Math.abs(value)));
        }
    }
}
