package org.surgecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorridorCommandsTest {
    private static Path world;
    private static Path model;
    private static Path fitted;

    @TempDir
    Path out;

    @BeforeAll
    static void fitTheSimulatedWorld(@TempDir Path shared) {
        world = shared.resolve("world");
        model = shared.resolve("world.model");
        fitted = shared.resolve("fitted");
        assertThat(Run.of("corridors", "demo", "--out", world).succeeded().err())
                .contains("simulated");
        Run.of("corridors", "project", world, "--out", fitted, "--until", 2025, "--save-model", model)
                .succeeded();
    }

    @Test
    void validateWritesEveryPredictionOfEveryFold() throws IOException {
        Run run = Run.of("corridors", "validate", world, "--out", out).succeeded();
        assertThat(run.out()).contains("observed_lags", "recursive", "persistence", "cover90");
        List<String> lines = Files.readAllLines(out.resolve("predictions.csv"));
        assertThat(lines)
                .hasSize(1 + (5 + 4 + 3 + 2 + 1) * 24 * 23)
                .startsWith("fold,origin,destination,period,prediction");
        assertThat(lines.get(1)).startsWith("1,XAX,XBX,1995,");
        assertThat(lines.get(lines.size() - 1)).startsWith("5,XXX,XWX,2015,");
        assertThat(out.resolve("scores.csv")).content().contains("\nobserved_lags,pooled,stack," + 10 * 24 * 23 + ",");
        assertThat(out.resolve("weights.csv")).content().contains("\n1,gam,0.5\n");
        assertThat(out.resolve("coverage.csv")).content().contains("\noutflows,24,");
        assertThat(out.resolve("report.html")).content().contains("\"simulated\":true");
    }

    @Test
    void projectRunsEveryPathwayUnderTheFiveScenarios() throws IOException {
        assertThat(Files.readAllLines(fitted.resolve("world.csv"))).hasSize(1 + 2 * 5 * 2);
        assertThat(Files.readAllLines(fitted.resolve("country_totals.csv"))).hasSize(1 + 2 * 5 * 2 * 24);
        assertThat(Files.readAllLines(fitted.resolve("corridor_flows.csv"))).hasSize(1 + 2 * 5 * 2 * 24 * 23);
    }

    @Test
    void aSavedModelGivesTheSameFiles() {
        project("--model", model, "--until", 2025, "--threads", 1).succeeded();
        for (String name : List.of("world.csv", "country_totals.csv", "corridor_flows.csv", "report.html")) {
            assertThat(out.resolve(name)).hasSameBinaryContentAs(fitted.resolve(name));
        }
    }

    @Test
    void optionsChooseWhatIsProjectedAndListed() throws IOException {
        Path file = Files.writeString(out.resolve("mine.json"), "{\"scenarios\": [{\"name\": \"=mine\"}]}");
        Run run = project(
                        "--model",
                        model,
                        "--scenarios",
                        file,
                        "--pathways",
                        "HIGH",
                        "--min-flow",
                        500,
                        "--cross-border-share",
                        0)
                .succeeded();
        assertThat(run.err()).contains("ever reach 500 people");
        assertThat(Files.readAllLines(out.resolve("world.csv")).stream().skip(1))
                .hasSize(16)
                .allMatch(line -> line.startsWith("high,'=mine,") && line.endsWith(",0"));
    }

    @Test
    void badOptionsAreRefused() {
        project("--pathways", "SSP9").wasRefusedWith("'SSP9'", "[high, low]");
        project("--until", 2015).wasRefusedWith("--until", "2020");
        project("--min-flow", -1).wasRefusedWith("--min-flow");
        project("--outflow-cap", 2).wasRefusedWith("cap on outflows");
        project("--model", model, "--preset", "published").wasRefusedWith("--preset cannot be given with --model");
        project("--save-model", out.resolve("world.csv")).wasRefusedWith("where results go");
        Run.of("corridors").wasRefusedWith("subcommand");
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void nothingInTheDataFolderIsWrittenOver() throws IOException {
        project("--save-model", world.resolve("pairs.csv")).wasRefusedWith("pairs.csv is an input");
        Run.of("corridors", "demo", "--out", world).wasRefusedWith("never written over");
        Files.writeString(out.resolve("weights.csv"), "mine");
        Run.of("corridors", "validate", out, "--out", out).wasRefusedWith("weights.csv is an input");
    }

    private Run project(Object... options) {
        return Run.of(Stream.concat(Stream.of("corridors", "project", world, "--out", out), Arrays.stream(options))
                .toArray());
    }
}
