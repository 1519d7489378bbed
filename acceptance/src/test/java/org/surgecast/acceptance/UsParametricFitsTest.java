package org.surgecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surgecast.detection.Wave;
import org.surgecast.panel.SeriesKey;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.Frailty;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.regression.FrailtySource;
import org.surgecast.survival.regression.GroupedTimeFit;
import org.surgecast.survival.regression.GroupedTimeRegression;
import org.surgecast.survival.regression.WeibullFit;
import org.surgecast.survival.regression.WeibullRegression;

/** The expected figures are written by us-parametric.R, which finds the waves for itself. */
class UsParametricFitsTest {
    private static final GroupedTimeRegression POOLED =
            GroupedTimeRegression.fitter().withPoolingFrom(6);

    private record Year(Wave wave, int age) {}

    @Test
    void groupedTimeMatchesGlm() throws IOException {
        Covariates origin = Covariates.of("log_intensity", 0).with("early", 0);

        GroupedTimeFit fit = POOLED.withModelCovariance().fit(yearsAtRisk(SeriesKey::origin));

        assertMatches("counts", 0, fit.rows(), fit.events());
        assertThat(fit.model().endProbability(1, origin)).isZero();
        assertMatches(
                "grouped",
                1e-6,
                fit.coefficient("log_intensity"),
                fit.coefficient("early"),
                fit.standardError("log_intensity"),
                fit.standardError("early"),
                fit.logLikelihood(),
                fit.model().endProbability(30, origin));
    }

    @Test
    void frailtyByOriginMatchesGam() throws IOException {
        GroupedTimeFit fit = POOLED.withFrailty().fit(yearsAtRisk(SeriesKey::origin));

        Frailty.Effect iraq = fit.frailty().effect(Covariates.of("group", "Iraq"));
        assertThat(fit.frailtySource()).isEqualTo(FrailtySource.ESTIMATED);
        assertMatches(
                "frailty",
                2e-4,
                fit.coefficient("log_intensity"),
                fit.coefficient("early"),
                fit.standardError("log_intensity"),
                fit.standardError("early"),
                fit.frailty().sd(),
                iraq.mean(),
                iraq.sd());
    }

    @Test
    void destinationsDifferNoMoreThanByChance() throws IOException {
        GroupedTimeFit fit = POOLED.withFrailty().fit(yearsAtRisk(SeriesKey::destination));

        assertThat(fit.frailtySource()).isEqualTo(FrailtySource.ESTIMATED);
        assertMatches("destination", 0, fit.frailty().sd());
    }

    @Test
    void weibullMatchesSurvregThoughEachWaveIsSplitIntoYears() throws IOException {
        WeibullFit fit = WeibullRegression.fitter().fit(withEarly(years()));

        assertMatches(
                "weibull", 1e-6, fit.coefficient("early"), fit.shape(), fit.shapeStandardError(), fit.logLikelihood());
    }

    private static List<Year> years() {
        return RealData.usWaves().stream()
                .flatMap(wave -> IntStream.rangeClosed(1, wave.duration() - (wave.isCensored() ? 1 : 0))
                        .mapToObj(age -> new Year(wave, age)))
                .toList();
    }

    private static SurvivalData withEarly(List<Year> years) {
        boolean[] ended = new boolean[years.size()];
        for (int row = 0; row < ended.length; row++) {
            ended[row] = years.get(row).age() == years.get(row).wave().duration();
        }
        return SurvivalData.of(years.stream().mapToDouble(Year::age).toArray(), ended)
                .withEntry(years.stream().mapToDouble(year -> year.age() - 1).toArray())
                .withNumeric(
                        "early",
                        years.stream()
                                .mapToDouble(year -> year.wave().startYear() <= 2010 ? 1 : 0)
                                .toArray());
    }

    private static SurvivalData yearsAtRisk(Function<SeriesKey, String> group) {
        List<Year> years = years();
        return withEarly(years)
                .withNumeric(
                        "log_intensity",
                        years.stream()
                                .mapToDouble(year -> Math.log(year.wave().peakAt(year.age())
                                        / year.wave().baseline()))
                                .toArray())
                .withClusters(
                        "group",
                        years.stream()
                                .map(year -> group.apply(year.wave().key()))
                                .toArray(String[]::new));
    }

    private static void assertMatches(String key, double tolerance, double... actual) throws IOException {
        Properties figures = new Properties();
        try (InputStream in = UsParametricFitsTest.class.getResourceAsStream("us-parametric.properties")) {
            figures.load(in);
        }
        double[] expected = Arrays.stream(figures.getProperty(key).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < actual.length; i++) {
            assertThat(actual[i])
                    .as("%s[%d]", key, i)
                    .isCloseTo(expected[i], within(tolerance * Math.abs(expected[i])));
        }
    }
}
