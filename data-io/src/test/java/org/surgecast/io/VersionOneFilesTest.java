package org.surgecast.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.corridor.CorridorProjector;
import org.surgecast.corridor.CorridorScenario;
import org.surgecast.corridor.Projection;
import org.surgecast.corridor.SimulatedWorld;
import org.surgecast.model.Regions;
import org.surgecast.model.WaveModel;

/**
 * Version-1 files must give what they gave in release 0.1.0. Results that rest on a seed or on the projection's
 * calibration are tested apart, so that a deliberate change to those leaves the others standing.
 */
class VersionOneFilesTest {
    private static final Path STORED = Path.of("src/test/resources/stored");

    @ParameterizedTest
    @ValueSource(strings = {"model-1", "model-1-plain"})
    void waveModelHasTheSameEstimatesHazardsAndShapes(String model) throws IOException {
        assertAsReleased(model + ".estimates");
    }

    @Test
    void waveModelGivesTheSameForecastWithoutUncertainty() throws IOException {
        assertAsReleased("model-1.central-forecast");
    }

    @ParameterizedTest
    @ValueSource(strings = {"model-1", "model-1-plain"})
    void waveModelGivesTheSameSeededForecast(String model) throws IOException {
        assertAsReleased(model + ".seeded-forecast");
    }

    @ParameterizedTest
    @ValueSource(strings = {"registry-1", "registry-1-gaps"})
    void registryHasTheSameCountsAndWavesBeforeAndAfterItsNextYear(String registry) throws IOException {
        assertAsReleased(registry + ".waves");
    }

    @Test
    void waveModelPlacesOriginsAsItDidEvenWhenSavedAgain() {
        WaveModel released = Models.load(STORED.resolve("model-1.json"));
        WaveModel current = WaveModel.fitter()
                .withRegions(Regions.of(released.regions().toMap()))
                .fit(Panels.read(STORED.resolve("inputs/arrivals.csv")));

        assertThat(released.regions().regionOf("AV:Aravia")).isEmpty();
        assertThat(WaveModel.fromJson(released.toJson()).regions().regionOf("AV:Aravia"))
                .isEmpty();
        assertThat(WaveModel.fromJson(current.toJson()).regions().regionOf("AV:Aravia"))
                .hasValue("East");
    }

    /** The file was fitted on the simulated world, with two trees, two rounds and a GAM of distance alone. */
    @Test
    void corridorModelHasTheSameWeightsAndPredictions() throws IOException {
        assertAsReleased("corridor-model-1.predictions");
    }

    @Test
    void corridorModelProjectsTheSameFlowsAndIntervals() throws IOException {
        assertAsReleased("corridor-model-1.projection");
    }

    @Test
    void corridorModelGivesTheSameSeededIntervalsOfTotals() throws IOException {
        assertAsReleased("corridor-model-1.seeded-totals");
    }

    @Test
    void corridorModelIsCorrectedByDefault() {
        CorridorProjector projector = CorridorProjector.of(
                        Corridors.load(STORED.resolve("corridor-model-1.bin")), SimulatedWorld.demo())
                .withLastYear(2020);
        Projection poorer =
                projector.project("high", CorridorScenario.baseline().with(CorridorScenario.Driver.INCOME, 0.8));

        assertThat(poorer.worldTotal(2020)
                        / projector.project("high", CorridorScenario.baseline()).worldTotal(2020))
                .isCloseTo(Math.pow(0.8, -0.35), within(1e-9));
    }

    private static void assertAsReleased(String result) throws IOException {
        assertThat(StoredResults.of(STORED, result, CorridorProjector::uncorrected))
                .containsExactlyElementsOf(Files.readAllLines(StoredResults.expected(STORED, result)));
    }
}
