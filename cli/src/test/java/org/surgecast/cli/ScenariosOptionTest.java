package org.surgecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
