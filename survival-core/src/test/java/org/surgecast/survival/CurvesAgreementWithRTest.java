package org.surgecast.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.Fixtures.labels;
import static org.surgecast.survival.Fixtures.numbers;
import static org.surgecast.survival.Fixtures.simulated;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Properties;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.surgecast.survival.curve.KaplanMeier;
import org.surgecast.survival.curve.LogRank;
import org.surgecast.survival.curve.NelsonAalen;
import org.surgecast.survival.evaluation.Concordance;
import org.surgecast.survival.evaluation.Evaluation;

/** Curves and scores on simulated data, against the figures that curves.R writes. */
class CurvesAgreementWithRTest {
    private static final Properties R = new Properties();
    private static final double[] TIMES = {1, 2.5, 4, 6};
    private static final SurvivalModel WEIBULL = (time, x) -> Math.pow(time / 4, 1.2) * Math.exp(0.6 * x.number("a"));

    @BeforeAll
    static void readFigures() throws IOException {
        try (InputStream in = CurvesAgreementWithRTest.class.getResourceAsStream("curves.properties")) {
            R.load(in);
        }
    }

    static Stream<String> cases() {
        return Stream.of("exact.", "yearly.")
                .flatMap(clock -> Stream.of("plain", "entry", "weights", "all").map(clock::concat));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void kaplanMeier(String name) {
        KaplanMeier curve = KaplanMeier.fit(data(name));
        Estimate mean = curve.restrictedMean(6.5);

        assertMatches(name + ".survival", Arrays.stream(TIMES).flatMap(t -> parts(curve.survivalEstimate(t))));
        assertMatches(name + ".mean", DoubleStream.of(mean.value(), mean.standardError()));
        assertMatches(name + ".atRisk", IntStream.range(0, 6).mapToDouble(curve.table()::atRisk));
        assertMatches(
                name + ".quantiles",
                DoubleStream.of(0.25, 0.5, 0.7)
                        .mapToObj(curve::quantile)
                        .flatMap(q -> Stream.of(q.value(), q.lower(), q.upper()))
                        .mapToDouble(time -> time.orElseThrow()));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void nelsonAalen(String name) {
        NelsonAalen curve = NelsonAalen.fit(data(name)).withConfidence(0.9);
        assertMatches(name + ".hazard", Arrays.stream(TIMES).flatMap(t -> parts(curve.hazardEstimate(t))));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void logRank(String name) {
        SurvivalData weighted = data(name);
        SurvivalData data = weighted.withWeights(IntStream.range(0, weighted.size())
                .mapToDouble(row -> Math.ceil(weighted.weight(row)))
                .toArray());

        assertMatches(name + ".logRank", byRegion(data));
        assertMatches(name + ".stratifiedLogRank", byRegion(data.withStrata("site", labels("site"))));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void bothConcordancesAreHarrellsUnderProportionalHazards(String name) {
        SurvivalData data = data(name);

        assertMatches(name + ".pairs", pairs(Concordance.harrell(data, numbers("a"))));
        assertMatches(name + ".pairs", pairs(Evaluation.of(WEIBULL, data).concordance()));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void brierScoreAndCalibration(String name) {
        Evaluation evaluation = Evaluation.of(WEIBULL, data(name));

        assertMatches(name + ".brier", DoubleStream.of(evaluation.brierScore(3)));
        assertMatches(
                name + ".calibration",
                evaluation.calibration(3, 3).bins().stream()
                        .flatMapToDouble(bin -> DoubleStream.of(
                                bin.rows(), bin.predicted(), bin.observed(), bin.lower(), bin.upper())));
    }

    private static SurvivalData data(String name) {
        String clock = name.substring(0, name.indexOf('.'));
        SurvivalData data = simulated(clock).withNumeric("a", numbers("a"));
        data = name.endsWith("entry") || name.endsWith("all") ? data.withEntry(numbers(clock + "_entry")) : data;
        return name.endsWith("weights") || name.endsWith("all") ? data.withWeights(numbers("weight")) : data;
    }

    private static DoubleStream parts(Estimate estimate) {
        return DoubleStream.of(estimate.value(), estimate.standardError(), estimate.lower(), estimate.upper());
    }

    private static DoubleStream pairs(Concordance concordance) {
        return DoubleStream.of(concordance.concordant(), concordance.discordant(), concordance.tied());
    }

    private static DoubleStream byRegion(SurvivalData data) {
        LogRank test = LogRank.test(data, labels("region"));
        return DoubleStream.concat(
                DoubleStream.of(test.chiSquared().statistic(), test.pValue()),
                test.groups().stream().mapToDouble(test::expected));
    }

    private static void assertMatches(String key, DoubleStream values) {
        double[] actual = values.toArray();
        String[] expected = R.getProperty(key).split(" ", -1);
        assertThat(actual).as(key).hasSameSizeAs(expected);
        for (int i = 0; i < actual.length; i++) {
            double value = Double.parseDouble(expected[i]);
            assertThat(actual[i]).as("%s[%d]", key, i).isCloseTo(value, within(1e-9 * Math.abs(value)));
        }
    }
}
