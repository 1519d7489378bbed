package org.surgecast.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.TableFormat;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.YearBasis;

/** What a caller in Java sees of the readers. */
class ReadersTest {
    @TempDir
    Path folder;

    @Test
    void aNoteNamesTheOptionAndTheMethod() throws IOException {
        List<ReadingNote> notes = new ArrayList<>();

        Panels.read(write("origin,year,arrivals\nX,2010,5\n"), notes::add);

        assertThat(notes)
                .containsExactly(ReadingNote.of(
                        ReadingNote.Kind.ASSUMED,
                        "there is no destination column, so the one destination is \"All\" (--destination-column)"
                                + " [in Java: PanelReader.withDestinationColumn]"));
    }

    @Test
    void aRefusalNamesTheMethodOfTheReaderThatWasUsed() throws IOException {
        Path file = write("origin,year,men,women\nX,2010,5,1\n");

        assertThatThrownBy(() -> Panels.read(file))
                .hasMessageEndingWith("--count-column [in Java: PanelReader.withCountColumn]");
        assertThatThrownBy(() -> YearlySeriesReader.of(YearBasis.CALENDAR).read(file))
                .hasMessageEndingWith("[in Java: YearlySeriesReader.of]");
        assertThatThrownBy(() -> SurvivalReader.of("men", "women")
                        .withFormat(TableFormat.detected().withMaxRows(1))
                        .read(file))
                .hasMessageEndingWith("--max-rows [in Java: TableFormat.withMaxRows]");
    }

    @Test
    void aSeriesCanLeaveOutYears() throws IOException {
        Path file = write("year,net\n2010,-5\n2011,7\n2012,oops\n");

        assertThat(YearlySeriesReader.of("net", YearBasis.CALENDAR)
                        .withKeptYears(2010, 2011)
                        .read(file)
                        .lastYear())
                .isEqualTo(2011);
    }

    @Test
    void aWrittenPanelReadsBack() {
        ArrivalsPanel panel = ArrivalsPanel.builder()
                .years(2009, 2011)
                .add("A", "Africa", 2010, 1.234)
                .addUnknown("A", "=X", 2011)
                .build();
        Path file = folder.resolve("panel.csv");

        Panels.write(panel, file);

        assertThat(file)
                .content()
                .contains("A,'Africa,2009,0\n", "A,'Africa,2010,1.2340\n", "A,'=X,2011,\n")
                .doesNotContain("=X,2010");
        assertThat(Panels.read(file)).isEqualTo(panel);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), text);
    }
}
