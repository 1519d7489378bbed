package org.surgecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRule;
import org.surgecast.model.PublishedStudy;
import org.surgecast.model.Regions;
import org.surgecast.model.WaveModel;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.regression.CoxRegression;

/** The figures that ship with the library are those that the real data gives. */
class BuiltInModelsTest {
    @Test
    void pooledModelIsAFreshFit() throws IOException {
        WaveModel fresh = WaveModel.fitter().withRule(WaveRule.of(0.5, 1)).fit(RealData.usStates());

        String shipped = Files.readString(Path.of(
                System.getProperty("surgecast.root"),
                "montecarlo-engine/src/main/resources/org/surgecast/model/pooled-model.json"));

        assertThat(estimates(shipped).equals(estimates(fresh.toJson())))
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
