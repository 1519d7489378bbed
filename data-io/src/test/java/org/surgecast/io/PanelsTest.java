package org.surgecast.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surgecast.InvalidInputException;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.YearBasis;

class PanelsTest {
    private static final String HEADER = "destination,origin,year,arrivals\n";

    @TempDir
    Path folder;

    @Test
    void readsQuotedNamesAndEmptyCountsAsUnknown() throws IOException {
        Path file = write(HEADER + "Ohio,\"Congo, DR\",2001,1e+05\nOhio,Côte d'Ivoire,2002,\n");

        assertThat(Panels.read(file))
                .isEqualTo(ArrivalsPanel.builder()
                        .add("Ohio", "Congo, DR", 2001, 100_000)
                        .addUnknown("Ohio", "Congo, DR", 2002)
                        .addUnknown("Ohio", "Côte d'Ivoire", 2002)
                        .build());
    }

    @Test
    void ignoresByteOrderMarkHeaderCaseSpacesAndEmptyRows() throws IOException {
        Path file = write("\uFEFF\"Year\", Origin,note,DESTINATION,arrivals\r\n\r\n2001,Iraq ,x, Ohio, 5\r\n,,,,\r\n");

        assertThat(Panels.read(file))
                .isEqualTo(ArrivalsPanel.builder().add("Ohio", "Iraq", 2001, 5).build());
    }

    @Test
    void followsItsOptions() throws IOException {
        ArrivalsPanel panel = PanelReader.defaults()
                .withDestinationColumn("state")
                .withOriginColumn("nationality")
                .withYearColumn("fy")
                .withCountColumn("n")
                .withYearBasis(YearBasis.FISCAL)
                .withAbsentAsUnknown()
                .read(write("fy,nationality,state,n\n2001,Iraq,Ohio,5\n2003,Iraq,Ohio,0\n"));

        assertThat(panel)
                .isEqualTo(ArrivalsPanel.builder()
                        .yearBasis(YearBasis.FISCAL)
                        .add("Ohio", "Iraq", 2001, 5)
                        .addUnknown("Ohio", "Iraq", 2002)
                        .add("Ohio", "Iraq", 2003, 0)
                        .build());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ohio,Iraq,2002,-3     | but is -3
            Ohio,Iraq,2002,5 k    | must be a number
            Ohio,Iraq,2002,5d     | must be a number
            Ohio,Iraq,2002,1e999  | but is Infinity
            Ohio,Iraq,02,5        | four digits
            Ohio,Iraq,2002.5,5    | four digits
            Ohio,Iraq,9002,5      | mistyped year
            Ohio,Iraq,2002        | has 3 cells
            Ohio,Iraq,2002,1,200  | has 5 cells
            Ohio,"Iraq,2002,5     | has 2 cells
            Ohio,Iraq,2001,6      | more than one row for 2001
            Ohio,,2002,5          | origin must not be blank
            "Ohio,Iraq,2002,5     | has 1 cells
            Ohio;Iraq;2002;5      | has 1 cells
            Ohio,Iraq,2002,1.234  | --decimal-mark
            """)
    void namesTheFileLineAndCauseOfABadRow(String row, String cause) throws IOException {
        Path file = write(HEADER + "Ohio,Iraq,2001,5\n\n" + row + "\n");

        assertRefused(file, ", line 4: ", cause);
    }

    @Test
    void refusesAMissingRepeatedOrReusedColumn() throws IOException {
        assertRefused(write("destination,origin,year,a,b\nA,B,2001,1,2\n"), ", line 1: ", "--count-column");
        assertRefused(write("Year," + HEADER), ", line 1: ", "--year-column");
        Path file = write(HEADER + "Ohio,Iraq,2001,5\n");
        assertThatThrownBy(() -> PanelReader.defaults()
                        .withYearColumn("year")
                        .withCountColumn("year")
                        .read(file))
                .hasMessageContaining("must be different columns");
    }

    @Test
    void refusesAFileWithoutData() throws IOException {
        assertRefused(folder.resolve("absent.csv"), ": ", "no such file");
        assertRefused(folder, ": ", "read");
        assertRefused(write(""), ": ", "empty");
        assertRefused(write(HEADER), ": ", "no rows");
    }

    @Test
    void refusesAnotherEncodingRatherThanGarbleAName() throws IOException {
        Path file = folder.resolve("latin.csv");
        Files.writeString(file, HEADER + "Ohio,Côte d'Ivoire,2001,5\n", Charset.forName("x-MacRoman"));

        assertRefused(file, ", line 2: ", "--encoding");
    }

    private static void assertRefused(Path file, String place, String cause) {
        assertThatThrownBy(() -> Panels.read(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(file + place)
                .hasMessageContaining(cause);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("arrivals.csv"), text);
    }
}
