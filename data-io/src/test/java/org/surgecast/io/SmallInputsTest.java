package org.surgecast.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.surgecast.io.Fixtures.monthsOf;
import static org.surgecast.io.Fixtures.rowsOf;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surgecast.InvalidInputException;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.model.Regions;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;

/** Made-up files in the layouts of real downloads. Their right values were worked out from the cells. */
class SmallInputsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        part-year.csv              | All,Aravia,2021,400; All,Aravia,2022,400; All,Aravia,2023,400; All,Aravia,2024,
        quarter-heading.csv        | All,Aravia,2021,400; All,Aravia,2022,400; All,Aravia,2023,400; All,Aravia,2024,
        one-destination-behind.csv | Ashford,Aravia,2023,400; Brook,Aravia,2023,; Brook,Borduria,2023,
        oecd-labels.csv | Ashford,Aravia,2021,100; Ashford,Aravia,2022,110; Brook,Aravia,2021,7; Brook,Aravia,2022,8
        raised-mark.xlsx           | All,Iraq,2015,5; All,Iraq,2016,6; All,Syria,2015,500; All,Syria,2016,600
        thousands.csv              | DE,SY,2022,1500; DE,SY,2023,2500
        double-dash.tsv            | All,Aravia,2022,125; All,Aravia,2023,130; All,Borduria,2022,
        bilingual-headings.tsv     | All,Aravia,2022,125; All,Aravia,2023,130
        one-digit-flag.tsv         | DE,SY,2022,10; DE,SY,2023,5
        total-origin.tsv           | AT,All,2018,100; AT,All,2019,105
        quarters-across.csv        | Aravia,All,2022,10; Borduria,All,2022,100
        places-across.csv          | All,'Africa,2022,10; All,'Africa,2023,11; All,'Asia,2022,20; All,'Asia,2023,21
        stray-cell.xlsx            | All,All,2021,10; All,All,2022,20; All,All,2023,30
        dates-as-years.xlsx        | A,Syria,2015,10; A,Syria,2016,10; A,Syria,2017,10
        relative-part.xlsx         | A,Syria,2015,10; A,Syria,2016,20
        zipped.zip                 | Ashford,Aravia,2022,15
        """, quoteCharacter = '"')
    void givesTheseRows(String name, String rows) throws IOException {
        assertThat(rowsOf(read(name))).containsExactly(rows.split("; ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        stopped-reporting.csv   | 2 | BB          | All             | 9000 9000 NaN NaN
        code-column.csv         | 3 | All         | Aravia          | 10 20 30
        code-column.csv         | 3 | All         | Unknown         | 1 1 1
        sdmx-code-and-label.csv | 2 | DE: Germany | SY: Syria       | 100 200
        sdmx-code-and-label.csv | 2 | DE: Germany | AF: Afghanistan | 10 20
        escapes.xlsx            | 2 | A           | South Sudan     | 10 20 30 40
        pivot-blank-names.csv   | 2 | Ashford     | Borduria        | 3 4
        merged-headings.xlsx    | 2 | All         | Syria           | 180 360 540
        merged-headings.xlsx    | 2 | All         | Iraq            | 18 36 54
        eurostat-sheet.xlsx     | 2 | Belgium     | All             | 100 150 200
        eurostat-sheet.xlsx     | 2 | Germany     | All             | 200 250 NaN
        """)
    void givesThisSeries(String name, int series, String destination, String origin, String counts) throws IOException {
        ArrivalsPanel panel = read(name).panel();

        assertThat(panel.series()).hasSize(series);
        assertThat(panel.series(new SeriesKey(destination, origin)).toArray())
                .containsExactly(Arrays.stream(counts.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        year-to-date.csv  | All,Aravia,2022-10,10; All,Aravia,2023-10,20; All,Aravia,2024-10,5; All,Aravia,2023-09,
        months-across.csv | Ashford,Aravia,2015-01,635; Brook,Aravia,2015-02,3040; Ashford,Borduria,2015-03,10
        pivot.xlsx        | Ashford,All,2022-01,1; Ashford,All,2023-02,5; Brook,All,2022-02,20; Brook,All,2023-01,40
        daily-dates.xlsx  | All,All,2022-10,343; All,All,2023-10,128
        """)
    void hasTheseMonthsAndNoWholeYear(String name, String rows) throws IOException {
        assertThat(monthsOf(read(name))).contains(rows.split("; ", -1));
        assertThat(rowsOf(read(name))).allMatch(row -> row.endsWith(","));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        part-year.csv              | CAUTION | 2024 is partial.*100 so far
        one-destination-behind.csv | CAUTION | 2023 is partial.*Brook. has 800
        stopped-reporting.csv      | CAUTION | not reported.*BB in 2020 and 2021
        flag-column.csv            | CAUTION | break.*2022
        flag-column.csv            | CAUTION | provisional.*2023
        cases-then-persons.csv     | CAUTION | cases.*mixed with persons
        thousands.csv              | ASSUMED | thousands
        stray-cell.xlsx            | SKIPPED | beside the table
        zipped.zip                 | SKIPPED | footnotes.csv
        """)
    void saysWhatItFound(String name, ReadingNote.Kind kind, String pattern) throws IOException {
        assertThat(read(name).notes())
                .anyMatch(note -> note.kind() == kind && note.message().matches(".*" + pattern + ".*"));
    }

    @ParameterizedTest
    @CsvSource({
        "formula-heading.xlsx, cell D1, formula",
        "error-names.xlsx, cell B4, #N/A",
        "date-as-count.xlsx, cell D3, a date"
    })
    void isRefusedAtItsCell(String name, String cell, String cause) {
        assertThatThrownBy(() -> read(name))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(cell, cause);
    }

    @Test
    void aCodedOriginHasItsRegion() throws IOException {
        assertThat(Regions.builtIn()
                        .regionOf(read("coded-origin.csv").panel().origins().get(0)))
                .contains("Americas");
    }

    static PanelReading read(String name) throws IOException {
        try (InputStream bytes = SmallInputsTest.class.getResourceAsStream("/inputs/" + name)) {
            return PanelReader.defaults().inspect(bytes);
        }
    }
}
