package org.surgecast.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.surgecast.cli.Commands;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.panel.ArrivalsPanel;

/** Runs the manual: each page's commands and then its Java, in a folder that starts with simulated input files. */
class DocsTest {
    private static final Path WORK = Path.of("").toAbsolutePath();

    @TempDir
    static Path inputs;

    @BeforeAll
    static void simulateInputs(@TempDir Path demo) throws IOException {
        Commands.run(List.of("demo", "--draws=1", "--out=" + demo));
        Files.copy(demo.resolve("arrivals.csv"), inputs.resolve("arrivals.csv"));
        Files.copy(demo.resolve("arrivals.csv"), inputs.resolve("download.csv"));
        Commands.run(List.of("corridors", "demo", "--out=" + inputs.resolve("world")));
        Path scenarios = Page.ROOT.resolve("examples/demo-scenarios.json");
        Files.copy(scenarios, inputs.resolve("scenarios.json"));
        Files.copy(scenarios, Files.createDirectory(inputs.resolve("examples")).resolve(scenarios.getFileName()));
        Files.writeString(inputs.resolve("spells.csv"), spells());
        Files.writeString(inputs.resolve("covariates.csv"), covariates());
    }

    /** The Spark page's code needs a cluster, and runs in that module's tests. */
    static Stream<Page> pagesWithCode() throws IOException {
        return Page.all().stream()
                .filter(page -> page.text().contains("```") && !page.file().endsWith("spark.md"));
    }

    @ParameterizedTest
    @MethodSource("pagesWithCode")
    void codeRunsAndPrintsWhatThePageSays(Page page, @TempDir Path classes) throws Exception {
        resetWorkingFolder();
        for (Page.Block scenarios : page.blocks("json")) {
            Files.writeString(WORK.resolve("scenarios.json"), scenarios.code());
            if (page.file().endsWith("scenarios.md")) {
                Commands.run(List.of(
                        "forecast", "arrivals.csv", "--scenarios=scenarios.json", "--draws=50", "--out=recipe"));
            }
        }
        for (Page.Block groups : page.blocks("csv")) {
            Files.writeString(WORK.resolve("groups.csv"), groups.code());
        }

        ShellBlocks.run(page);
        JavaBlocks.run(page, classes);
    }

    @ParameterizedTest
    @MethodSource("org.surgecast.docs.Page#all")
    void linksLeadSomewhere(Page page) {
        for (String link : page.links()) {
            String[] parts = link.split("#");
            Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length > 1) {
                assertThat(Page.read(target).anchors()).as(link).contains(parts[1]);
            }
        }
    }

    @Test
    void readmeLinksEveryPage() throws IOException {
        List<Page> pages = Page.all();

        assertThat(pages.subList(1, pages.size()))
                .allSatisfy(page -> assertThat(pages.get(0).links()).contains("docs/" + page));
        assertThat(pages.get(0).blocks("java")).isNotEmpty();
    }

    private static void resetWorkingFolder() throws IOException {
        assertThat(WORK).as("the working folder, which is emptied").endsWithRaw(Path.of("target", "work"));
        try (Stream<Path> old = Files.walk(WORK)) {
            for (Path file : old.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        try (Stream<Path> fresh = Files.walk(inputs)) {
            for (Path file : fresh.skip(1).toList()) {
                Files.copy(file, WORK.resolve(inputs.relativize(file)));
            }
        }
    }

    private static String covariates() {
        Random random = new Random(1);
        ArrivalsPanel panel = SimulatedPanels.demo();
        StringBuilder csv = new StringBuilder("year,origin,conflict\n");
        for (String origin : panel.origins()) {
            for (int year = panel.firstYear(); year <= panel.lastYear(); year++) {
                csv.append(year + "," + origin + "," + random.nextInt(5) + "\n");
            }
        }
        return csv.toString();
    }

    private static String spells() {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("years,ended,size,region,destination\n");
        for (int row = 0; row < 120; row++) {
            int size = 1 + random.nextInt(6);
            String region = List.of("Africa", "Asia", "Europe").get(row % 3);
            csv.append("%d,%d,%d,%s,D%d\n"
                    .formatted(1 + random.nextInt(2 + size), Math.min(1, random.nextInt(5)), size, region, row % 20));
        }
        return csv.toString();
    }
}
