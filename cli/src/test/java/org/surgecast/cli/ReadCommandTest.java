package org.surgecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadCommandTest {
    private static final String ROWS = """
            State;Nationality;FY;Unit;Arrivals
            Utah;=1+1;2016;persons;1.200
            Ohio;Iraq;2016;persons;*
            Ohio;Iraq;2015;persons;7
            Ohio;Total;2015;persons;7
            Ohio;Iraq;2015;families;2
            """;

    @TempDir
    private Path folder;

    @Test
    void writesSortedRowsAndGivesItsAccountApart() throws IOException {
        Run run = Run.of("read", file(), "--where", "unit=persons").succeeded();

        assertThat(run.out().lines())
                .containsExactly(
                        "destination,origin,year,arrivals",
                        "Ohio,Iraq,2015,7",
                        "Ohio,Iraq,2016,",
                        "Utah,'=1+1,2015,",
                        "Utah,'=1+1,2016,1200");
        assertThat(run.err()).contains("skipped: ", "\"Total\"", "--year-basis fiscal");
    }

    @Test
    void followsItsOptions() throws IOException {
        Run run = Run.of(
                "read",
                file(),
                "--sum-over=unit",
                "--where=state!=Utah",
                "--keep-years=2015-2015",
                "--separator=semicolon",
                "--decimal-mark=comma",
                "--encoding=latin1",
                "--header-row=1");

        assertThat(run.succeeded().out()).isEqualTo("destination,origin,year,arrivals\nOhio,Iraq,2015,9\n");
    }

    @ParameterizedTest
    @CsvSource({
        "--sum-repeats, --where",
        "--where=unit, COLUMN=TEXT",
        "--encoding=runes, runes",
        "--separator=ab, one character",
        "--sheet=A, no sheets",
        "--max-rows=2, limit of 2 rows"
    })
    void refusesWithTheCause(String option, String cause) throws IOException {
        Run.of("read", file(), option).wasRefusedWith(cause);
    }

    private Path file() throws IOException {
        return Files.writeString(folder.resolve("arrivals.csv"), ROWS);
    }
}
