package org.surgecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastCommandTest {
    private static final String HEADER = "destination,origin,year,arrivals\n";

    @TempDir
    Path folder;

    @Test
    void demoWritesEverySeriesAndTotal() throws IOException {
        Run run = Run.of("demo", "--out", folder, "--draws", 100).succeeded();

        List<String> rows = Files.readAllLines(folder.resolve("quantiles.csv"));
        assertThat(rows.get(0))
                .isEqualTo("reference_year,scenario,destination,origin,horizon,year,output_type,output_type_id,value");
        assertThat(rows).hasSize(1 + (8 * 20 + 8 + 1) * 5 * (1 + 9));
        assertThat(rows).anyMatch(row -> row.startsWith("2024,all,Ashford,Total,1,2025,quantile,0.05,"));
        assertThat(folder.resolve("waves.csv")).content().contains("chance_of_ending", ",active,");
        assertThat(run.err()).contains("simulated");
        Manual.assertListsColumnsOf(folder, "quantiles.csv", "waves.csv");
    }

    @Test
    void demoLeavesAPanelThatForecastsAlike() {
        Run.of("demo", "--out", folder, "--draws", 20).succeeded();
        Path again = folder.resolve("again");

        Run.of("forecast", folder.resolve("arrivals.csv"), "--out", again, "--draws", 20)
                .succeeded();

        assertThat(again.resolve("quantiles.csv")).hasSameBinaryContentAs(folder.resolve("quantiles.csv"));
    }

    @Test
    void demoNeverWritesOverArrivals() throws IOException {
        Path own = Files.writeString(folder.resolve("arrivals.csv"), "mine");

        assertThat(Run.of("demo", "--out", folder, "--draws", 20).succeeded().err())
                .contains("is there already");
        assertThat(own).hasContent("mine");
    }

    @Test
    void helpPutsSharedOptionsUnderHeadings() {
        assertThat(Run.of("forecast", "--help").succeeded().out())
                .containsSubsequence(
                        "Required:",
                        "--out=",
                        "Options:",
                        "--model=",
                        "Simulation:",
                        "--draws=",
                        "File format",
                        "--sheet=");
    }

    @Test
    void messagesNameOptionsButNoJavaMethods() throws IOException {
        Run noted = Run.of("read", write("origin,year,arrivals\nX,2010,5\n")).succeeded();
        Run refused = Run.of("read", write(HEADER + "A,X,2010,5\nA,X,2010,6\n"));

        assertThat(noted.err().strip()).endsWith("(--destination-column)");
        assertThat(refused.err().strip()).endsWith("--sum-repeats");
    }

    @Test
    void sinceWithoutABacktestIsRefused() throws IOException {
        Run.of("sensitivity", write(HEADER), "--out", folder, "--since", 2015).wasRefusedWith("--since", "--backtest");
    }

    @Test
    void threadsChangeNoByte() {
        Run.of("demo", "--out", folder.resolve("one"), "--draws", 100, "--threads", 1)
                .succeeded();
        Run.of("demo", "--out", folder.resolve("five"), "--draws", 100, "--threads", 5)
                .succeeded();

        assertThat(folder.resolve("one/quantiles.csv")).hasSameBinaryContentAs(folder.resolve("five/quantiles.csv"));
    }

    @Test
    void wavesListsEachStatus() throws IOException {
        Path file = write(
                HEADER + rows("X", 4, 4, 4, 9, 8, 2) + rows("=Y", 0, 0, 0, 0, 2, 5) + rows("Z", 4, 4, 4, 4, 4, 6));

        assertThat(Run.of("waves", file, "--baseline-years", "2010-2012")
                        .succeeded()
                        .out()
                        .lines())
                .containsExactly(
                        "destination,origin,start,end,duration,status,baseline,peak",
                        "A,'=Y,2014,2015,2,active,1,5",
                        "A,X,2013,2014,2,ended,4,9",
                        "A,Z,2015,2015,1,candidate,4,6");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A,X,2010,5;A,X,2011,-3 | line 3 | -3",
                "A,X,2010,5;A,X,20x1,3 | line 3 | 20x1",
                "A,X,2010,5;A,X,2011,3 | too short | 2010 to 2011"
            })
    void badPanelIsRefusedWithItsPlace(String rows, String place, String cause) throws IOException {
        Path out = folder.resolve("out");

        Run.of("forecast", write(HEADER + rows.replace(';', '\n')), "--out", out)
                .wasRefusedWith(place, cause);
        assertThat(out).doesNotExist();
    }

    @Test
    void emptyOrMissingFileIsRefusedByName() throws IOException {
        Run.of("forecast", write(""), "--out", folder).wasRefusedWith("panel.csv", "empty");
        Run.of("forecast", folder.resolve("absent.csv"), "--out", folder).wasRefusedWith("absent.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "--threshold,NaN",
        "--min-peak,NaN",
        "--levels,NaN",
        "--draws,NaN",
        "--draws,0",
        "--horizon,-1",
        "--method,magic",
        "--baseline-years,2009"
    })
    void badOptionIsRefusedByName(String option, String value) {
        Run.of("demo", "--out", folder, option, value).wasRefusedWith(option, value);
    }

    private Path write(String content) throws IOException {
        return Files.writeString(folder.resolve("panel.csv"), content);
    }

    private static String rows(String origin, int... counts) {
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < counts.length; i++) {
            rows.append("A,")
                    .append(origin)
                    .append(',')
                    .append(2010 + i)
                    .append(',')
                    .append(counts[i])
                    .append('\n');
        }
        return rows.toString();
    }
}
