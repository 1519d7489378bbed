package org.surgecast.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.SamplePaths;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.model.WaveModelFitter;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.validation.Backtest;
import org.surgecast.validation.DurationChecks;

/** Results are written whichever parts a user has replaced. */
class ResultsTest {
    private static final ArrivalsPanel PANEL =
            SimulatedPanels.demo(2).filter(key -> key.destination().compareTo("D") < 0);

    @TempDir
    Path folder;

    @Test
    void anEngineOfYourOwnHasTablesAndAReport() {
        ArrivalsPanel panel = ArrivalsPanel.builder()
                .add("A", "X", 2020, 3)
                .add("A", "Y", 2020, 4)
                .build();
        ForecastEngine doubling = (history, horizon) ->
                Forecast.of(history, series -> SamplePaths.of(2021, new double[] {2 * series.count(2020)}));

        Results.write(doubling.forecast(panel, 1), folder);

        assertThat(folder.resolve("quantiles.csv"))
                .content()
                .contains("2020,all,A,X,1,2021,mean,,6\n", "2020,all,Total,Total,1,2021,quantile,0.5,14\n");
        assertThat(folder.resolve("waves.csv")).content().hasLineCount(1);
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("\"figures\":[[14,14,", "\"simulated\":false")
                .doesNotContain("\"model\":");
    }

    @ParameterizedTest
    @EnumSource(names = {"YEAR_BY_YEAR", "LIFECYCLE"})
    void aSurvivalModelOfYourOwnGivesTheChanceOfEnding(Method method) throws IOException {
        write(WaveModel.fitter().withMethod(method).withSurvival((time, x) -> time * Math.log(4)));

        List<String> rows = Files.readAllLines(folder.resolve("waves.csv"));
        int column = List.of(rows.get(0).split(",", -1)).indexOf("chance_of_ending");
        assertThat(rows)
                .filteredOn(row -> row.contains(",active,"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(Double.parseDouble(row.split(",", -1)[column]))
                        .isCloseTo(0.75, within(1e-9)));
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("\"model\":")
                .doesNotContain("\"hazardRatios\":");
    }

    @ParameterizedTest
    @EnumSource(names = {"YEAR_BY_YEAR", "LIFECYCLE"})
    void aShapeModelOfYourOwnHasTablesAndAReport(Method method) {
        write(WaveModel.fitter().withMethod(method).withShape(seen -> (duration, rng, ahead) -> Arrays.fill(ahead, 0)));

        assertThat(folder.resolve("waves.csv")).content().contains(",active,");
        assertThat(folder.resolve("report.html")).content().contains("\"hazardRatios\":", "\"simulated\":true");
    }

    @Test
    void aBacktestsReportSaysWhichHazardChecksWereLeftOut() {
        ArrivalsPanel one = PANEL.filter(key -> key.destination().equals("Ashford"));

        Results.write(
                Backtest.ofPersistence().withFirstReferenceYear(2023).run(one),
                DurationChecks.of(WaveModel.fitter(), one),
                folder);

        assertThat(folder.resolve("report.html")).content().contains("is not cross-validated by destination");
    }

    private void write(WaveModelFitter fitter) {
        Results.write(ForecastEngine.of(fitter.fit(PANEL)).withDraws(20).forecast(PANEL, 1), folder);
    }
}
