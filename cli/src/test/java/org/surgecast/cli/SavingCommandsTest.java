package org.surgecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavingCommandsTest {
    @TempDir
    Path folder;

    @Test
    void savedModelForecastsAsAFreshFitDoes() throws IOException {
        Path panel = DemoPanel.write(folder.resolve("panel.csv"), 0, 2024);
        Path regions = Files.writeString(folder.resolve("regions.csv"), "Origin,Region\nNowhere,North\n");
        Path model = folder.resolve("model.json");

        Run.of("fit", panel, "--threshold", 0.8, "--regions", regions, "--out", model)
                .succeeded();
        Run.of("forecast", panel, "--model", model, "--draws", 50, "--out", folder.resolve("saved"))
                .succeeded();
        Run.of(
                        "forecast",
                        panel,
                        "--threshold",
                        0.8,
                        "--regions",
                        regions,
                        "--draws",
                        50,
                        "--out",
                        folder.resolve("fresh"))
                .succeeded();

        assertThat(folder.resolve("saved/quantiles.csv")).hasSameBinaryContentAs(folder.resolve("fresh/quantiles.csv"));
        assertThat(Files.readString(model)).contains("\"nowhere\" : \"North\"");
        Run.of("forecast", panel, "--model", model, "--min-run", 3, "--out", folder)
                .wasRefusedWith("--min-run", "--model");
    }

    @Test
    void savedRegistryTakesAFileOfOneYear() throws IOException {
        Path registry = folder.resolve("2023.json");
        Run.of(
                        "waves",
                        DemoPanel.write(folder.resolve("old.csv"), 0, 2023),
                        "--trailing-baseline",
                        4,
                        "--save-registry",
                        registry)
                .succeeded();

        Run updated = Run.of("waves", DemoPanel.write(folder.resolve("new.csv"), 2024, 2024), "--registry", registry);

        Run whole = Run.of("waves", DemoPanel.write(folder.resolve("all.csv"), 0, 2024), "--trailing-baseline", 4);
        assertThat(updated.succeeded().out()).isEqualTo(whole.out()).contains(",2024,");
    }

    @Test
    void noResultIsWrittenOverAnInput() throws IOException {
        Path panel = DemoPanel.write(folder.resolve("waves.csv"), 0, 2024);
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), panel);
        String before = Files.readString(panel);

        Run.of("forecast", link, "--out", folder.resolve(".")).wasRefusedWith("waves.csv is an input");
        Run.of("fit", panel, "--out", panel).wasRefusedWith("is an input");
        Run.of("waves", panel, "--save-registry", link).wasRefusedWith("is an input");

        assertThat(panel).hasContent(before);
    }

    @Test
    void progressIsDrawnOnATerminalOnlyAndWipedAtTheEnd() {
        StringWriter screen = new StringWriter();
        ProgressLine line = new ProgressLine(new PrintWriter(screen));

        line.update("forecast", 1, 2);
        line.update("forecast", 2, 2);

        assertThat(screen.toString())
                .contains("forecast [" + "#".repeat(15) + ".".repeat(15) + "] 50%")
                .endsWith(" \r");
        assertThat(Run.of("demo", "--draws", 5, "--out", folder).succeeded().err())
                .doesNotContain("\r");
    }
}
