package org.surgecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.Wave;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.months.MonthModel;
import org.surgecast.internal.months.MonthPanel;
import org.surgecast.model.PublishedStudy;
import org.surgecast.model.Regions;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.regression.CoxRegression;

/**
 * The figures that ship with the library are those that the real data gives. {@code bin/fit-pooled-model} renews them.
 */
class BuiltInModelsTest {
    @Test
    void pooledModelIsAFreshFit() throws IOException {
        WaveModel fresh = PooledPanel.model(ArrivalsPanel.MAX_YEAR);

        assertShipped("montecarlo-engine/src/main/resources/org/surgecast/model/pooled-model.json", fresh.toJson());
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 4, 2})
    void modelOfMonthsIsAFreshFit(int perYear) throws IOException {
        MonthModel fresh = fitMonths(RealData.frontex(), perYear).meanWith(fitMonths(RealData.unhcrByMonth(), perYear));

        assertThat(fresh.borrowedShare()).isZero();
        assertShipped(
                "count-dynamics/src/main/resources/org/surgecast/internal/months/built-in-" + perYear + ".json",
                Json.write(fresh.write()));
    }

    private static MonthModel fitMonths(ArrivalsPanel panel, int perYear) {
        int each = 12 / perYear;
        List<MonthPanel.Series> series = new ArrayList<>();
        for (ArrivalsSeries one : panel.series()) {
            double[] months = one.byPeriod();
            double[] sums = new double[months.length / each];
            Arrays.setAll(
                    sums, i -> Arrays.stream(months, i * each, (i + 1) * each).sum());
            series.add(new MonthPanel.Series(one.key().destination(), one.key().origin(), sums));
        }
        return MonthModel.fit(new MonthPanel(perYear, series));
    }

    private static void assertShipped(String path, String fresh) throws IOException {
        Path file = Path.of(System.getProperty("surgecast.root"), path);
        if (Boolean.getBoolean("surgecast.refit")) {
            Files.writeString(file, fresh);
        }
        assertThat(estimates(Files.readString(file)).equals(estimates(fresh)))
                .as("run bin/fit-pooled-model")
                .isTrue();
    }

    private static List<String> estimates(String json) {
        return json.lines()
                .filter(line -> !line.contains("library_version") && !line.contains("checksum"))
                .toList();
    }

    @Test
    void studyTakesItsMeansAndErrorsFromTheWavesOfItsDefinition() {
        List<Wave> waves = RealData.usWaves(Baseline.fixedWindow(2002, 2009).withoutZeros());
        String[] regions = waves.stream()
                .map(wave -> Regions.builtIn().regionOf(wave.key().origin()).orElseThrow())
                .toArray(String[]::new);

        ProportionalHazards fitted = CoxRegression.fitter()
                .fit(UsReferenceFiguresTest.withFinalPeaks(waves).withCategorical("region", regions, "Africa"))
                .model();

        ProportionalHazards study = PublishedStudy.survival();
        for (int term = 0; term < fitted.terms().size(); term++) {
            assertThat(study.reference()[term]).isCloseTo(fitted.reference()[term], within(5e-5));
            assertThat(Math.sqrt(study.covariance()[term][term]))
                    .isCloseTo(Math.sqrt(fitted.covariance()[term][term]), within(5e-5));
        }
    }
}
