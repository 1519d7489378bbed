package org.surgecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surgecast.engine.SimulatedPanels;

class CovariatesOptionTest {
    @TempDir
    Path folder;

    private Path panel;
    private Path table;

    @BeforeEach
    void simulateInputs() throws IOException {
        panel = DemoPanel.write(folder.resolve("panel.csv"), 2005, 2024);
        table = table("war.csv", 2024, (origin, year) -> true);
    }

    @Test
    void reachesForecastsSavedModelsTheReportAndTheRows() throws IOException {
        Path model = folder.resolve("model.json");
        Path rows = folder.resolve("rows.csv");
        Run.of("fit", panel, "--covariates", table, "--out", model, "--hazard-rows", rows)
                .succeeded();

        String direct = forecast("direct", "--covariates=" + table);
        assertThat(forecast("saved", "--covariates=" + table, "--model=" + model))
                .isEqualTo(direct);
        assertThat(forecast("without")).isNotEqualTo(direct);
        assertThat(folder.resolve("direct/report.html")).content().contains("One unit more of war");
        List<String[]> cells =
                Files.readAllLines(rows).stream().map(line -> line.split(",")).toList();
        assertThat(cells.get(0))
                .startsWith("wave", "year", "entry", "age", "ended", "destination", "origin")
                .contains("fall_risk", "region")
                .endsWith("war");
        assertThat(cells.subList(1, cells.size()))
                .isNotEmpty()
                .allSatisfy(row ->
                        assertThat(row[row.length - 1]).isEqualTo("" + war(row[6], Integer.parseInt(row[1]))));
        Run.of("forecast", panel, "--model", model, "--out", folder.resolve("none"))
                .wasRefusedWith("needs the covariate 'war'");
    }

    @Test
    void aBacktestSeesNoLaterValue() throws IOException {
        assertThat(backtest("long", table("long.csv", 2030, (origin, year) -> true)))
                .isEqualTo(backtest("short", table("short.csv", 2023, (origin, year) -> true)));
    }

    @Test
    void refusesAGapAMalformedCellAndWritingOverTheTable() throws IOException {
        Path gap = table("gap.csv", 2024, (origin, year) -> !origin.equals("Halvia") || year != 2012);
        Path text = Files.writeString(folder.resolve("text.csv"), "year,war\n2023,1\n2024,high\n");
        Path out = folder.resolve("out");

        Run.of("backtest", panel, "--covariates", gap, "--out", out)
                .wasRefusedWith("'war' has no value for Halvia in 2012");
        Run.of("fit", panel, "--covariates", text, "--out", out).wasRefusedWith("line 3", "must be a number");
        Run.of("fit", panel, "--covariates", table, "--out", table).wasRefusedWith("is an input");
    }

    private String forecast(String name, Object... options) throws IOException {
        Path out = folder.resolve(name);
        Run.of(Stream.concat(
                                Stream.of("forecast", panel, "--draws=20", "--horizon=2", "--out=" + out),
                                Stream.of(options))
                        .toArray())
                .succeeded();
        return Files.readString(out.resolve("waves.csv"));
    }

    private String backtest(String name, Path covariates) throws IOException {
        Path out = folder.resolve(name);
        Run.of("backtest", panel, "--covariates", covariates, "--since=2022", "--draws=20", "--out", out)
                .succeeded();
        return Files.readString(out.resolve("scores.csv"));
    }

    private Path table(String name, int lastYear, BiPredicate<String, Integer> has) throws IOException {
        StringBuilder csv = new StringBuilder("Year,Origin,war\n");
        for (String origin : SimulatedPanels.demo().origins()) {
            for (int year = 2005; year <= lastYear; year++) {
                csv.append(year + "," + origin + "," + (has.test(origin, year) ? war(origin, year) : "NA") + "\n");
            }
        }
        return Files.writeString(folder.resolve(name), csv);
    }

    private static int war(String origin, int year) {
        return Math.floorMod(origin.hashCode() * year, 7);
    }
}
