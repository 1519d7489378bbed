package org.surgecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenariosOptionTest {
    private static final Path EXAMPLE = Path.of("../examples/demo-scenarios.json");

    @TempDir
    Path folder;

    @Test
    void exampleFileGivesEachScenarioAndTheirMix() throws IOException {
        Run run = demo(EXAMPLE, "--horizon", 5).succeeded();

        assertThat(meanTotal("crisis")).isGreaterThan(meanTotal("as now"));
        assertThat(meanTotal("restriction")).isLessThanOrEqualTo(5000);
        assertThat(meanTotal("all")).isStrictlyBetween(meanTotal("restriction"), meanTotal("crisis"));
        assertThat(run.out()).containsPattern("25.0% +[\\d,]+  crisis");
    }

    @Test
    void rulesThatCannotApplyAreRefusedBeforeAnythingIsWritten() throws IOException {
        Path misspelt = Files.writeString(
                folder.resolve("s.json"), Files.readString(EXAMPLE).replace("Kestan", "Kestam"));

        demo(misspelt, "--horizon", 5).wasRefusedWith("'crisis'", "'Kestam'");
        demo(EXAMPLE, "--horizon", 1).wasRefusedWith("'crisis'", "from 2026", "covers 2025");
        demo(EXAMPLE, "--horizon", 6).wasRefusedWith("'restriction'", "Aravia to Ashford", "2025-2030");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void plainMethodSaysThatItCannotFollowWaveStarts() {
        demo(EXAMPLE, "--method", "plain").wasRefusedWith("no new waves");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "wave_size": [{"factor": 1e308}]                   | wave_size[0].factor
            "wave_starts": [{"factor": 1e308}]                 | wave_starts[0].factor
            "baseline": [{"factor": 1}, {"factor": 1e308}]     | baseline[1].factor
            "wave_size": [{"factor": 1e7}, {"factor": 1e7}]    | the product of the wave_size factors of scenario 'a'
            "baseline_paths": [{"destination": "A", "origin": "B", "from": 2025, "arrivals": [1e308]}] | arrivals[0]
            """)
    void aNumberThatWouldOverflowIsNamedInOneLine(String rules, String key) throws IOException {
        Run run = demo(scenarioWith(rules), "--horizon", 1);

        run.wasRefusedWith(key);
        assertThat(run.err().lines().filter(line -> !line.startsWith("note: "))).hasSize(1);
    }

    @Test
    void theLargestNumbersGiveAFiniteForecast() throws IOException {
        String largest = """
                "weight": 1e308, "admissions_cap": [{"arrivals": 1e308}], "wave_starts": [{"factor": 1e12}],
                "wave_size": [{"factor": 1e12}], "baseline": [{"factor": 1e12}]""";

        demo(scenarioWith(largest), "--horizon", 3).succeeded();

        assertThat(meanTotal("a")).isBetween(1e12, 1e24);
    }

    private Path scenarioWith(String rules) throws IOException {
        return Files.writeString(folder.resolve("s.json"), "{\"scenarios\": [{\"name\": \"a\", " + rules + "}]}");
    }

    private Run demo(Path scenarios, String option, Object value) {
        return Run.of("demo", "--out", folder.resolve("out"), "--draws", 100, "--scenarios", scenarios, option, value);
    }

    private double meanTotal(String scenario) throws IOException {
        return Files.readAllLines(folder.resolve("out/quantiles.csv")).stream()
                .filter(row -> row.startsWith("2024," + scenario + ",Total,Total,3,2027,mean,"))
                .mapToDouble(row -> Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)))
                .findFirst()
                .orElseThrow();
    }
}
