package org.surgecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Properties;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.surgecast.detection.Wave;
import org.surgecast.survival.Estimate;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.curve.KaplanMeier;
import org.surgecast.survival.curve.LogRank;
import org.surgecast.survival.curve.NelsonAalen;
import org.surgecast.survival.evaluation.CrossValidation;
import org.surgecast.survival.evaluation.Evaluation;
import org.surgecast.survival.regression.CoxRegression;

/** Curves and scores of the US waves, against the figures that us-curves.R writes from waves that it finds itself. */
class UsCurvesTest {
    private static final Properties R = new Properties();

    private record WaveYear(Wave wave, int age) {}

    @BeforeAll
    static void readFigures() throws IOException {
        try (InputStream in = UsCurvesTest.class.getResourceAsStream("us-curves.properties")) {
            R.load(in);
        }
    }

    @Test
    void curves() {
        SurvivalData data = durations(RealData.usWaves());
        KaplanMeier curve = KaplanMeier.fit(data);
        Estimate mean = curve.restrictedMean(8);

        assertMatches(
                "survival",
                IntStream.rangeClosed(2, 8)
                        .mapToObj(curve::survivalEstimate)
                        .flatMapToDouble(s -> DoubleStream.of(s.value(), s.standardError(), s.lower(), s.upper())));
        assertMatches(
                "hazard",
                IntStream.rangeClosed(2, 8)
                        .mapToObj(NelsonAalen.fit(data)::hazardEstimate)
                        .flatMapToDouble(h -> DoubleStream.of(h.value(), h.standardError())));
        assertMatches(
                "quantiles",
                DoubleStream.of(0.25, 0.5, 0.75)
                        .mapToObj(curve::quantile)
                        .flatMap(q -> Stream.of(q.value(), q.lower(), q.upper()))
                        .mapToDouble(time -> time.orElseThrow()));
        assertMatches("mean", DoubleStream.of(mean.value(), mean.standardError()));
    }

    @Test
    void logRankOfThreeEras() {
        List<Wave> waves = RealData.usWaves();
        SurvivalData data = durations(waves);
        String[] eras = waves.stream()
                .map(wave -> "era " + Math.min(2, (wave.startYear() - 2002) / 5))
                .toArray(String[]::new);

        assertMatches(
                "logRank",
                Stream.of(data, data.withStrata("destination", destinations(waves.stream())))
                        .mapToDouble(
                                rows -> LogRank.test(rows, eras).chiSquared().statistic()));
    }

    @Test
    void yearlyRowsHeldOutByDestination() {
        List<WaveYear> years = RealData.usWaves().stream()
                .flatMap(wave -> IntStream.rangeClosed(2, knownYears(wave)).mapToObj(age -> new WaveYear(wave, age)))
                .toList();
        boolean[] ends = new boolean[years.size()];
        double[] size = new double[ends.length];
        for (int row = 0; row < ends.length; row++) {
            WaveYear year = years.get(row);
            ends[row] = !year.wave.isCensored() && year.age == year.wave.duration();
            size[row] = Math.log(year.wave.arrivals()[year.age - 1]);
        }
        SurvivalData data = SurvivalData.of(
                        years.stream().mapToDouble(WaveYear::age).toArray(), ends)
                .withEntry(years.stream().mapToDouble(year -> year.age - 1).toArray())
                .withNumeric("size", size);

        Evaluation heldOut = CrossValidation.byGroup(destinations(years.stream().map(WaveYear::wave)))
                .evaluate(data, training -> CoxRegression.fitter().fit(training).model());

        assertMatches("heldOut", DoubleStream.of(heldOut.concordance().index().orElseThrow(), heldOut.brierScore(1)));
    }

    private static int knownYears(Wave wave) {
        return wave.duration() - (wave.isCensored() ? 1 : 0);
    }

    private static String[] destinations(Stream<Wave> waves) {
        return waves.map(wave -> wave.key().destination()).toArray(String[]::new);
    }

    private static SurvivalData durations(List<Wave> waves) {
        boolean[] ended = new boolean[waves.size()];
        for (int row = 0; row < ended.length; row++) {
            ended[row] = !waves.get(row).isCensored();
        }
        return SurvivalData.of(
                waves.stream().mapToDouble(UsCurvesTest::knownYears).toArray(), ended);
    }

    private static void assertMatches(String key, DoubleStream values) {
        double[] actual = values.toArray();
        String[] expected = R.getProperty(key).split(" ", -1);
        assertThat(actual).as(key).hasSameSizeAs(expected);
        for (int i = 0; i < actual.length; i++) {
            double value = Double.parseDouble(expected[i]);
            assertThat(actual[i]).as("%s[%d]", key, i).isCloseTo(value, within(1e-6 * Math.abs(value)));
        }
    }
}
