package org.surgecast.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
    @Test
    void fitAndForecastWritesItsResults(@TempDir Path folder) throws IOException {
        Path file = smallPanel(folder);

        List<String> lines =
                run(FitAndForecast::main, file.toString(), folder.resolve("out").toString());

        assertThat(lines).singleElement().asString().matches("95% chance of at most [0-9.]+ in 2020");
        assertThat(folder.resolve("out/quantiles.csv")).content().contains("2019,all,Total,Total,5,2024,mean,,");
    }

    @Test
    void oneEpisodePrintsBothMethodsBesideTheOutcomes(@TempDir Path folder) throws IOException {
        List<String> lines = run(OneEpisode::main, smallPanel(folder).toString(), "Ashford", "Belmora", "2015");

        assertThat(lines.subList(1, lines.size()))
                .map(line -> line.replaceAll("( +\\d+){3}( +\\d+)$", "$2").replaceAll(" +", " "))
                .containsExactly(
                        "baseline-only 2016 12",
                        "baseline-only 2017 10",
                        "baseline-only 2018 30",
                        "default 2016 12",
                        "default 2017 10",
                        "default 2018 30");
    }

    @Test
    void aServiceAnswersAnUploadWithOneOutlook(@TempDir Path folder) throws IOException {
        try (InputStream upload = Files.newInputStream(smallPanel(folder))) {
            assertThat(InAService.answer(upload, "Ashford").replaceAll("\\s", ""))
                    .contains("\"destination\":\"Ashford\",\"origin\":\"Total\",\"horizon\":3,\"year\":2022")
                    .doesNotContain("Belmora");
        }
    }

    @Test
    void onlineRegistryFollowsOneWave() {
        assertThat(run(OnlineRegistry::main))
                .containsExactly(
                        "2018: CANDIDATE, duration 1",
                        "2019: ACTIVE, duration 2",
                        "2020: ACTIVE, duration 3",
                        "2021: ENDED, duration 3");
    }

    @Test
    void ownSurvivalModelGivesItsGeometricMean() {
        // With a yearly chance of ending of 1/4, the years left have mean (3/4) / (1/4).
        assertThat(run(OwnSurvivalModel::main))
                .filteredOn(line -> line.startsWith("ACTIVE"))
                .isNotEmpty()
                .allMatch(line -> line.endsWith(": 3.0 more years"));
    }

    @Test
    void wavesRideOnTheProjectedCorridor() {
        List<String> lines = run(WavesOnACorridor::main);
        assertThat(lines).hasSize(12);
        assertThat(lines.get(0)).startsWith("Simulated");
        for (String line : lines.subList(2, 12)) {
            String[] cells = line.split(" +", -1);
            double corridor = Double.parseDouble(cells[1]);
            assertThat(Double.parseDouble(cells[3])).as(line).isBetween(0.8 * corridor, 1.4 * corridor);
        }
    }

    private static Path smallPanel(Path folder) throws IOException {
        StringBuilder csv = new StringBuilder("destination,origin,year,arrivals\n");
        int[] counts = {10, 12, 9, 11, 40, 55, 12, 10, 30, 42};
        for (int i = 0; i < counts.length; i++) {
            csv.append("Ashford,Belmora,")
                    .append(2010 + i)
                    .append(',')
                    .append(counts[i])
                    .append('\n');
        }
        return Files.writeString(folder.resolve("arrivals.csv"), csv);
    }

    private static List<String> run(Consumer<String[]> main, String... args) {
        PrintStream original = System.out;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        System.setOut(new PrintStream(captured, true, StandardCharsets.UTF_8));
        try {
            main.accept(args);
        } finally {
            System.setOut(original);
        }
        return captured.toString(StandardCharsets.UTF_8).lines().toList();
    }
}
