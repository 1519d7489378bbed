package org.surgecast.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.surgecast.io.Fixtures.HEADER;
import static org.surgecast.io.Fixtures.monthsOf;
import static org.surgecast.io.Fixtures.read;
import static org.surgecast.io.Fixtures.rowsOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.YearBasis;

/** Days, months and quarters, and what was not reported. */
class PeriodsTest {
    private static final PanelReader READER = PanelReader.defaults();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2020-11",
                "2020M11",
                "Nov 2020",
                "NOV2020",
                "11/2020",
                "2020/11",
                "202011",
                "Nov-20",
                "2020 November",
                "novembre 2020",
                "2020-11-01",
                "2020-11-30",
                "30/11/2020",
                "11/30/2020",
                "01.11.2020",
                "1 Nov 2020",
                "01NOV2020",
                "2020-11-01T00:00:00Z",
                "20201101"
            })
    void allTheseAreNovember(String month) {
        assertThat(monthsOf(read("origin,period,count\nA," + month + ",5\nA,2020-10,4\n")))
                .containsExactly("All,A,2020-10,4", "All,A,2020-11,5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2020-Q4",
                "2020Q4",
                "2020 Q4",
                "Q4 2020",
                "Q4-20",
                "4Q2020",
                "2020 T4",
                "Oct-Dec 2020",
                "4th quarter 2020"
            })
    void allTheseAreTheFourthQuarter(String quarter) {
        assertThat(monthsOf(read("origin,when,count\nA," + quarter + ",5\n"))).containsExactly("All,A,2020-Q4,5");
    }

    @Test
    void theLocaleDoesNotMatter() {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(monthsOf(read("ORIGIN,YEAR,MONTH,COUNT\nA,2020,APRIL,5\n")))
                    .containsExactly("All,A,2020-04,5");
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void anAmbiguousDateIsSettledByTheOthersOrRefused() {
        String file = "date,count\n01/02/2020,5\n01/03/2020,6\n";

        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("line 2", "--date-order");
        assertThat(monthsOf(read(READER.withDayFirst(true), file)))
                .containsExactly("All,All,2020-02,5", "All,All,2020-03,6");
        assertThat(monthsOf(read(file + "30/04/2020,7\n")))
                .containsExactly("All,All,2020-02,5", "All,All,2020-03,6", "All,All,2020-04,7");
        assertThatThrownBy(() -> read(file + "30/04/2020,7\n05/31/2020,1\n")).hasMessageContaining("write them alike");
    }

    @Test
    void daysAreSummedAndAMonthThatStopsEarlyIsNotWhole() {
        PanelReading reading = read("date,arrivals\n"
                + LocalDate.of(2023, 1, 1)
                        .datesUntil(LocalDate.of(2023, 3, 11))
                        .map(day -> day + ",10\n")
                        .collect(Collectors.joining()));

        assertThat(monthsOf(reading)).containsExactly("All,All,2023-01,310", "All,All,2023-02,280");
        assertThat(reading.notes().toString()).contains("2023-03 is partial", "100 so far");
    }

    @Test
    void datesThreeMonthsApartAreQuarters() {
        assertThat(rowsOf(read("date,count\n2020-03-31,1\n2020-06-30,2\n2020-09-30,3\n2020-12-31,4\n")))
                .containsExactly("All,All,2020,10");
    }

    @Test
    void fiscalPartsLieOnTheCalendar() {
        assertThat(monthsOf(read("Fiscal Year,Quarter,count\n2023,Q1,5\n2023,Q2,6\n")))
                .containsExactly("All,All,2022-Q4,5", "All,All,2023-Q1,6");
        assertThat(monthsOf(read("period,count\nFY23 Q1,5\n"))).containsExactly("All,All,2022-Q4,5");
        assertThat(read("FY,date,count\n2023,2022-07-01,5\n2023,2022-08-01,5\n2023,2023-06-01,6\n")
                        .panel()
                        .periods()
                        .orElseThrow()
                        .firstMonthOfYear())
                .isEqualTo(Month.JULY);
        String british = "Financial year,Month,count\n2022-23,Apr,5\n2022-23,May,6\n";
        assertThatThrownBy(() -> read(british)).hasMessageContaining("--first-month");
        assertThat(monthsOf(read(READER.withFirstMonthOfYear(Month.APRIL), british)))
                .containsExactly("All,All,2022-04,5", "All,All,2022-05,6");
        assertThat(rowsOf(read("year,count\n2010-11,5\n2011-12,6\n2012-13,7\n")))
                .containsExactly("All,All,2011,5", "All,All,2012,6", "All,All,2013,7");
    }

    @Test
    void calendarMonthsMakeFiscalYearsOnRequest() {
        ArrivalsPanel panel = read(
                        READER.withYearBasis(YearBasis.FISCAL), HEADER + months("A,B", YearMonth.of(2022, 10), 13, 10))
                .panel();

        assertThat(panel.series().get(0).toArray()).containsExactly(120, Double.NaN);
        assertThat(panel.firstYear()).isEqualTo(2023);
    }

    @Test
    void oneWithheldMonthDoesNotVoidAYear() {
        assertThat(rowsOf(read(HEADER + months("A,B", YearMonth.of(2022, 1), 11, 10) + "A,B,2022-12,<5\n")))
                .containsExactly("A,B,2022,112.5");
    }

    @Test
    void yearsThenQuartersThenMonthsAreOnePanel() {
        String quarters = "A,B,2021Q1,25\nA,B,2021Q2,25\nA,B,2021Q3,25\nA,B,2021Q4,25\n";
        PanelReading reading = read(HEADER + "A,B,2020,90\n" + quarters + months("A,B", YearMonth.of(2022, 1), 14, 10));

        assertThat(rowsOf(reading)).containsExactly("A,B,2020,90", "A,B,2021,100", "A,B,2022,120");
        assertThat(monthsOf(reading)).contains("A,B,2022-Q4,30");
    }

    @Test
    void aLargeDestinationsEmptyYearIsUnknownAndASmallOnesIsZero() {
        String file = HEADER
                + "Big,X,2019,900\nBig,X,2021,800\nBig,Y,2021,1\nSmall,X,2019,4\nSmall,X,2021,3\nThird,X,2020,7\n";

        assertThat(read(file).panel().series(new SeriesKey("Big", "Y")).toArray())
                .containsExactly(0, Double.NaN, 1);
        assertThat(read(file).panel().series(new SeriesKey("Big", "Y")).firstRowYear())
                .isEqualTo(2021);
        assertThat(read(file).panel().series(new SeriesKey("Small", "X")).toArray())
                .containsExactly(4, 0, 3);
        PanelReading zeros = read(READER.withAbsentAsZero(), file);
        assertThat(zeros.panel().series(new SeriesKey("Big", "X")).toArray()).containsExactly(900, 0, 800);
        assertThat(read(Fixtures.csvOf(zeros)).panel()).isEqualTo(zeros.panel());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "As of 30 June 2024",
                "Data through March 2024",
                "2024 is January to May",
                "First half of 2024 only"
            })
    void aTitleMayShowThatTheLastYearIsAPart(String title) {
        String file = title + "\nyear,arrivals\n2023,100\n2024,40\n";

        assertThat(rowsOf(read(file))).containsExactly("All,All,2023,100", "All,All,2024,");
        assertThat(rowsOf(read(READER.withPartYearsAsWhole(), file))).contains("All,All,2024,40");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "As of 31 December 2024",
                "As of 3 March 2025",
                "January 2023 to December 2024",
                "Extracted on 1 May 2024"
            })
    void otherDatesInATitleLeaveItWhole(String title) {
        assertThat(rowsOf(read(title + "\nyear,arrivals\n2023,100\n2024,40\n"))).contains("All,All,2024,40");
    }

    @Test
    void aLaterDownloadRevisesUpDownAndToNothing() throws IOException {
        PanelReading reading = readAll(
                HEADER + "A,X,2024-01,10\nA,X,2024-02,20\nA,X,2024-03,30\nA,Y,2024-02,2\nA,Z,2024-02,7\n",
                "Origin;Destination;Month;Count\nx;a;Feb 2024;25\nx;a;Mar 2024;15\nY;a;Apr 2024;1\n");

        assertThat(monthsOf(reading))
                .containsExactly(
                        "a,Y,2024-04,1", "a,Z,2024-02,7", "a,x,2024-01,10", "a,x,2024-02,25", "a,x,2024-03,15");
        assertThat(reading.notes().toString()).contains("a later file replaces (3)");
    }

    @Test
    void filesAreToldApartByTheirTitlesAndMustShareTheirKindOfYear() throws IOException {
        String table = "\norigin,2020,2021\nX,1,2\n";

        assertThat(readAll("Reporting country: Ashford" + table, "Reporting country: Brook" + table)
                        .panel()
                        .destinations())
                .containsExactly("Ashford", "Brook");
        assertThatThrownBy(() -> readAll(table, "Fiscal years" + table))
                .hasMessageContaining("different kinds of year");
    }

    private PanelReading readAll(String... texts) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String text : texts) {
            files.add(Files.writeString(folder.resolve(files.size() + ".csv"), text));
        }
        return READER.inspectAll(files);
    }

    private static String months(String key, YearMonth first, int months, int count) {
        return IntStream.range(0, months)
                .mapToObj(i -> key + "," + first.plusMonths(i) + "," + count + "\n")
                .collect(Collectors.joining());
    }
}
