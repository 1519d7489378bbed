package org.surgecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationCommandsTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writePanel() throws IOException {
        file = DemoPanel.write(folder.resolve("panel.csv"), 0, 2024);
    }

    @Test
    void backtestScoresFourMethodsByHorizon() throws IOException {
        Run run = Run.of("backtest", file, "--since", 2022, "--draws", 50, "--out", folder)
                .succeeded();

        assertThat(run.out()).contains("persistence", "baseline-only", "plain", "default");
        assertThat(Files.readAllLines(folder.resolve("scores.csv")))
                .hasSize(1 + 4 * 4 * 3)
                .anyMatch(line -> line.startsWith("all,2,persistence,160,1,1,"));
        assertThat(Files.readString(folder.resolve("durations.csv")))
                .contains("default,origin,", "lifecycle,destination,");
        Manual.assertListsColumnsOf(folder, "scores.csv", "calibration.csv", "durations.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"forecast", "backtest --since 2022", "sensitivity --thresholds 0.5 --min-runs 2"})
    void aCautionOnTheFileIsPrintedOnceAndReachesTheReport(String command) throws IOException {
        Files.writeString(file, Files.readString(file).replace(",2024,", ",2024 (to June),"));
        Path out = folder.resolve("out");

        Run run = Run.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(file, "--draws", 5, "--out", out))
                        .toArray())
                .succeeded();

        assertThat(run.err()).containsOnlyOnce("2024 is partial");
        assertThat(Files.readString(out.resolve("report.html"))).contains("2024 is partial");
    }

    @Test
    void sensitivityWritesARowForEachRuleAndSource() throws IOException {
        Run.of(
                        "sensitivity",
                        file,
                        "--thresholds",
                        "0.5,1",
                        "--min-runs",
                        2,
                        "--backtest",
                        "--since",
                        2023,
                        "--draws",
                        50,
                        "--out",
                        folder)
                .succeeded();

        assertThat(Files.readAllLines(folder.resolve("sensitivity.csv"))).hasSize(3);
        assertThat(Files.readAllLines(folder.resolve("uncertainty.csv")))
                .hasSize(10)
                .last()
                .asString()
                .startsWith("Total,Total,2027,scenarios,");
        assertThat(Files.readString(folder.resolve("backtest/scores.csv"))).contains("\"threshold 1, min run 2\"");
        Manual.assertListsColumnsOf(folder, "sensitivity.csv", "uncertainty.csv");
    }

    @Test
    void aBacktestCanScoreOneDestination() {
        Run.of("backtest", file, "--destination", "Ashford", "--since", 2023, "--draws", 20, "--out", folder)
                .succeeded();

        assertThat(folder.resolve("scores.csv"))
                .content()
                .contains("\nall,1,persistence,20,", "\ntotals,1,persistence,1,");
    }

    @Test
    void badOptionsAreRefused() {
        Run.of("backtest", file, "--since", 2024, "--out", folder).wasRefusedWith("first reference year");
        Run.of("sensitivity", file, "--destination", "Atlantis", "--draws", 5, "--out", folder)
                .wasRefusedWith("Atlantis");
    }
}
