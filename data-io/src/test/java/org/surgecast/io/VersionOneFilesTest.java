package org.surgecast.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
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
    private static final int WAVE_FIGURES = 5;

    @ParameterizedTest
    @ValueSource(strings = {"model-1", "model-1-plain"})
    void waveModelHasTheSameEstimatesHazardsAndShapes(String model) throws IOException {
        assertAsReleased(model + ".estimates");
    }

    @Test
    void waveModelGivesTheSameForecastWithoutUncertainty() throws IOException {
        assertAsReleased("model-1.central-forecast");
    }

    /** A draw may round to the next person, as the release's exp was exact. */
    @Test
    void waveModelGivesTheSameSeededForecast() throws IOException {
        compareWithRelease("model-1.seeded-forecast", (now, released) -> {
            for (int i = 0; i < released.length; i++) {
                assertThat(now[i]).isCloseTo(released[i], within(1e-4 * released[i]));
            }
        });
    }

    /** Its counts come from other bits of the seed than in the release, so only their distribution is the same. */
    @Test
    void plainModelGivesTheSameForecastWithinSamplingError() throws IOException {
        compareWithRelease("model-1-plain.seeded-forecast", (now, released) -> {
            if (released.length == WAVE_FIGURES) {
                assertThat(now).containsExactly(released);
                return;
            }
            // The mean, then the 5%, 25%, 50%, 75% and 95% quantiles of 200 draws.
            double deviation = (released[5] - released[1]) / 3.29;
            assertThat(now[0]).isCloseTo(released[0], within(4 * deviation * Math.sqrt(2.0 / 200)));
            assertThat(now[3]).isBetween(released[2], released[4]);
        });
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

    private static void compareWithRelease(String result, BiConsumer<double[], double[]> check) throws IOException {
        List<String> now = StoredResults.of(STORED, result, CorridorProjector::uncorrected);
        List<String> released = Files.readAllLines(StoredResults.expected(STORED, result));

        assertThat(now).hasSameSizeAs(released);
        for (int line = 0; line < released.size(); line++) {
            String[] ours = now.get(line).split(": ");
            String[] theirs = released.get(line).split(": ");
            assertThat(ours[0]).isEqualTo(theirs[0]);
            check.accept(numbers(ours[1]), numbers(theirs[1]));
        }
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split("[ \\[\\]]+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
