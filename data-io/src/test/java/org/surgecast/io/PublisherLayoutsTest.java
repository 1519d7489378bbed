package org.surgecast.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.surgecast.io.Fixtures.HEADER;
import static org.surgecast.io.Fixtures.read;
import static org.surgecast.io.Fixtures.rowsOf;
import static org.surgecast.io.Fixtures.sheet;
import static org.surgecast.io.Fixtures.xlsx;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.ReadingNote.Kind;
import org.surgecast.panel.YearBasis;

/** Made-up figures in the layouts of real publishers. */
class PublisherLayoutsTest {
    @Test
    void unhcrWithTitlesWithheldCountsAndPopulationTypes() {
        String file = "Extracted from the database\n\"Date: 1 May, 2020\"\n" + "Note,on the data\n".repeat(12) + """
                Origin,Population type,Country / territory of asylum/residence,Value,Year
                Iraq,Refugees,Georgia,40,2015
                Iraq,Returnees,Georgia,2,2015
                Various/Unknown,Refugees,Georgia,*,2015
                """;

        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("Population type", "--where", "--sum-over");
        assertThat(rowsOf(read(PanelReader.defaults().where("population type", "refugees"), file)))
                .containsExactly("Georgia,Iraq,2015,40", "Georgia,Various/Unknown,2015,");
        assertThat(rowsOf(read(PanelReader.defaults().withSumOver("Population type"), file)))
                .contains("Georgia,Iraq,2015,42");
    }

    @Test
    void unhcrSumsStagesAndPrefersNamesToCodes() {
        PanelReading reading = read("""
                Year,Country of origin (ISO),Country of origin,Country of asylum,Stage of procedure,applied
                2015,IRQ,Iraq,Chad,FI,40
                2015,IRQ,Iraq,Chad,NA,2
                2015,IRQ,Iraq,Chad,NA,2
                2016,IRQ,Iraq,Chad,FI,40
                2016,IRQ,Iraq,Chad,AR,*
                """);

        assertThat(rowsOf(reading)).containsExactly("Chad,Iraq,2015,42", "Chad,Iraq,2016,42.5");
        assertThat(reading.notes()).extracting(ReadingNote::kind).contains(Kind.SUMMED, Kind.REPEATED, Kind.ASSUMED);
    }

    @Test
    void hxlTagsNameColumnsAndAreNoData() {
        assertThat(rowsOf(read("""
                Year,Pays,Accueil,Procedure Type,Procedure Name,Nombre
                #date+year,#country+name+origin,#country+name+asylum,#indicator+a,#indicator+b,#affected
                2015,Iraq,Chad,U,UNHCR,5
                2015,Iraq,Chad,U,UNHCR,70
                """))).containsExactly("Chad,Iraq,2015,75");
    }

    @Test
    void eurostatBulkTakesTotalsOverTheirPartsAndSkipsAggregateCodes() {
        assertThat(rowsOf(read("""
                freq,citizen,sex,age,geo\\TIME_PERIOD\t2016 \t2015
                A,NA,T,TOTAL,DE\t30 p\t: c
                A,NA,F,TOTAL,DE\t10 \t5
                A,NA,T,Y_LT18,DE\t10 \t5
                A,NA,T,TOTAL,EU27_2020\t30 \t5
                A,EXT_EU28,T,TOTAL,DE\t30 \t5
                A,AFR_S,T,TOTAL,DE\t30 \t5
                A,TOTAL,T,TOTAL,DE\t31 \t5
                A,UNK,T,TOTAL,DE\t1 \t0
                """))).containsExactly("DE,NA,2015,", "DE,NA,2016,30", "DE,UNK,2015,0", "DE,UNK,2016,1");
    }

    @Test
    void eurostatMonthsAreSummedAndAPartialYearIsUnknown() {
        PanelReading reading = read("""
                DATAFLOW,freq,citizen,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG
                X,M,SY,DE,2015-01,1,
                X,M,SY,DE,2015-02,2,p
                X,M,SY,DE,2016-01,4,
                Special value:
                :,not available
                """);

        assertThat(rowsOf(reading)).containsExactly("DE,SY,2015,3", "DE,SY,2016,");
        assertThat(reading.notes().toString()).contains("2016 is partial");
        assertThat(reading.panel().notes()).anyMatch(note -> note.startsWith("About the file: 2016 is partial"));
    }

    @Test
    void eurostatBrowserSheetWithTwoHeaderRowsAndColumnsOfFlags() throws IOException {
        assertThat(rowsOf(read(PanelReader.defaults(), xlsx(sheet("""
                Time frequency,,Annual
                TIME,TIME,2015,,2016,
                CITIZEN (Labels),GEO (Labels)
                Syria,European Union - 27 countries (from 2020),9,,9,
                Syria,France,4,p,:,
                Syria,Metropolitan France,3,,3,
                Special value
                :,not available
                """)))))
                .containsExactly("France,Syria,2015,4", "France,Syria,2016,");
    }

    @Test
    void nestedAreasAreReadAtTheirFinestLevel() {
        assertThat(read("geo,2015,2016\nDE,3,3\nDE1,3,3\nDE11,1,1\nDE12,2,2\nMT,5,5\n")
                        .panel()
                        .destinations())
                .containsExactly("DE11", "DE12", "MT");
        assertThat(read("origin,2015,2016\nAsia,3,3\nCaribbean,1,1\nOther North America,2,2\nMexico,2,2\n")
                        .panel()
                        .origins())
                .containsExactly("Mexico");
    }

    @Test
    void overlappingPartsAreRefused() {
        String header = "geo,year,age,value\n";

        assertThat(rowsOf(read(header + "DE,2015,Y_LT14,1\nDE,2015,Y14-17,2\nDE,2015,Y_GE18,4\n")))
                .containsExactly("DE,All,2015,7");
        assertThatThrownBy(() -> read(header + "DE,2015,Y_LT18,3\nDE,2015,Y14-17,2\n"))
                .hasMessageContaining("overlap");
        assertThatThrownBy(() -> read(HEADER + "A,B,2015Q1,3\nA,B,2015M01,2\n")).hasMessageContaining("overlap");
        assertThatThrownBy(() -> read(HEADER + "A,B,2009-10,3\nA,B,2010-11,2\n"))
                .hasMessageContaining("span two years");
    }

    @Test
    void worldBankGroupsGoByCodeAndTheIndicatorTellsTheEnd() {
        String file = """
                "Data Source","World Development Indicators",

                "Country Name","Country Code","Indicator Name","2015","2016",
                "A newly named group","MEA","Refugees by country or territory of origin","9","9",
                "Other small states","OSS","Refugees by country or territory of origin","9","9",
                "South Africa","ZAF","Refugees by country or territory of origin","","2001",
                """;

        assertThat(rowsOf(read(file))).containsExactly("All,South Africa,2015,", "All,South Africa,2016,2001");
        assertThat(read(file.replace("origin", "asylum")).panel().destinations())
                .containsExactly("South Africa");
    }

    @Test
    void wrapsIsReadOnceWhicheverBlockComesFirst() {
        String header =
                "Textbox8%d,Textbox2,nat_definition4,region_name_3,textbox3,Category3,textbox9,City,Cases3,Cases4\n";
        String row = "From: 01 Oct 2016,To: 30 Jun 2017,%s,FY 2017,9,%s,9,%s,%d,9\n";
        String byState = header.formatted(1)
                + row.formatted("Georgia", "Iraq", "Macon", 2)
                + row.formatted("Georgia", "Iraq", "Rome", 2)
                + row.formatted("Ohio", "Georgia", "Akron", 5);
        String byOrigin = header.formatted(2)
                + row.formatted("Georgia", "Ohio", "Akron", 5)
                + row.formatted("Iraq", "Georgia", "Macon", 2)
                + row.formatted("Iraq", "Georgia", "Rome", 2);

        for (String blocks : List.of(byState + "\n" + byOrigin, byOrigin + "\n" + byState)) {
            String file = "textbox9,textbox2\nAll,All\n\n" + blocks;
            PanelReading reading = read(PanelReader.defaults().withPartYearsAsWhole(), file);
            assertThat(rowsOf(reading)).containsExactly("Georgia,Iraq,2017,4", "Ohio,Georgia,2017,5");
            assertThat(reading.panel().yearBasis()).isEqualTo(YearBasis.FISCAL);
            assertThat(rowsOf(read(file))).containsExactly("Georgia,Iraq,2017,", "Ohio,Georgia,2017,");
            assertThat(read(file).notes().toString()).contains("2017 is partial", "9 so far", "To: 30 Jun 2017");
        }
    }

    @Test
    void aYearbookReadsAlikeAsWorkbookAndAsText() throws IOException {
        String table = """
                ARRIVALS: FISCAL YEARS 2015 TO 2016,,
                Region and country of nationality,2015,2016
                REGION,,
                Total,12,9
                Asia,10,7
                Unknown,3,2
                COUNTRY,,
                Total,12,9
                Iraq,10,D
                All other countries^1,-,X
                Unknown^2,2,2
                1 Includes small ones.,,
                2 Includes the stateless.,,
                """;
        byte[] workbook = xlsx(sheet("Contents\nTable 2,Arrivals"), sheet(table.replace(",2016", ",2016^3")));

        for (PanelReading reading : List.of(read(PanelReader.defaults(), workbook), read(table.replace("^", "")))) {
            assertThat(rowsOf(reading))
                    .containsExactly(
                            "All,All other countries,2015,0",
                            "All,All other countries,2016,",
                            "All,Iraq,2015,10",
                            "All,Iraq,2016,",
                            "All,Unknown,2015,2",
                            "All,Unknown,2016,2");
            assertThat(reading.panel().yearBasis()).isEqualTo(YearBasis.FISCAL);
        }
    }

    @Test
    void censusNeedsAPrefixAndSkipsTheNationAndItsRegions() {
        String file = """
                SUMLEV,REGION,STATE,NAME,ESTIMATESBASE2020,BIRTHS2020,BIRTHS2021,MIG2020,MIG2021
                010,0,00,United States,9,9,9,9,9
                030,4,00,Mountain,9,9,9,9,9
                040,3,13,Georgia,9,9,9,1,4
                040,4,49,Utah,9,9,9,1,5
                """;

        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("--year-prefix", "BIRTHS", "MIG");
        assertThat(rowsOf(read(PanelReader.defaults().withYearPrefix("mig"), file)))
                .containsExactly("Georgia,All,2020,", "Georgia,All,2021,4", "Utah,All,2020,", "Utah,All,2021,5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "South Africa",
                "Central African Republic",
                "Micronesia",
                "American Samoa",
                "United States",
                "Western Sahara",
                "NA",
                "EST",
                "MIC",
                "Other",
                "Unknown",
                "Stateless",
                "Other Africa",
                "Caribbean Netherlands"
            })
    void aCountryOrRemainderIsNeverSkipped(String name) {
        assertThat(read(HEADER + "A,Iraq,2015,1\nA,Asia,2015,1\nA," + name + ",2015,2\n")
                        .panel()
                        .origins())
                .containsExactlyInAnyOrder("Iraq", name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TOTAL",
                "Grand Total",
                "All",
                "World",
                "Southern Africa",
                "European Union (28 countries)",
                "Extra-EU27 (from 2020)",
                "EA19",
                "Sub-Saharan Africa",
                "High income",
                "Latin America & Caribbean"
            })
    void aSumIsSkippedAndNamed(String name) {
        PanelReading reading = read(HEADER + "A,Iraq,2015,1\nA," + name + ",2015,2\n");

        assertThat(reading.panel().origins()).containsExactly("Iraq");
        assertThat(reading.notes().toString()).contains(name);
    }

    @Test
    void spellingsOfANameAreOneName() {
        assertThat(rowsOf(read(HEADER + "NEW YORK,B,2001,1\nNew York,B,2002,2\n new  york.,B,2003,3\n")))
                .containsExactly("New York,B,2001,1", "New York,B,2002,2", "New York,B,2003,3");
    }

    @Test
    void regionsAloneAreReadUnlessTheyMayOverlap() {
        String continents = HEADER + "A,Asia,2015,1\nA,Africa,2015,2\nA,Total,2015,3\n";

        assertThat(read(continents).panel().origins()).containsExactly("Africa", "Asia");
        assertThat(rowsOf(read(continents + "A,East Africa,2015,1\n"))).containsExactly("A,All,2015,3");
        assertThatThrownBy(() -> read(HEADER + "A,Africa,2015,2\nA,East Africa,2015,1\n"))
                .hasMessageContaining("--keep-name");
        assertThat(rowsOf(read(HEADER + "A,Total,2015,3\n"))).containsExactly("A,All,2015,3");
    }

    @Test
    void theAccountIsEmptyForACleanFileAndNamesGapsAndShortfalls() {
        assertThat(read(HEADER + "A,B,2015,1\n").notes()).isEmpty();
        assertThat(read(HEADER + "A,B,2015,1\nA,B,2017 (to June),1\nC,Total,2015,500\nTotal,,,502\n")
                        .notes()
                        .toString())
                .contains("years without any row", "\"2016\"", "2017 is partial", "C in 2015");
    }

    @Test
    void whatIsAmbiguousNamesItsOption() {
        String twice = HEADER + "A,B,2015,1\nA,B,2015,2\n";

        assertThatThrownBy(() -> read(twice)).hasMessageContainingAll("line 3", "line 2", "--sum-repeats");
        assertThat(rowsOf(read(PanelReader.defaults().withRepeatsSummed(), twice)))
                .containsExactly("A,B,2015,3");
        assertThatThrownBy(() -> read(HEADER + "A,B,FY 2015,1\nA,B,CY 2016,2\n"))
                .hasMessageContaining("mixes fiscal");
        assertThatThrownBy(() -> read("a,b,c,d\nA,B,2001,2002\nA,B,2002,5\n")).hasMessageContaining("--year-column");
        assertThatThrownBy(() -> read("origin,2014,2015,20161\nB,1,2,3\n")).hasMessageContaining("20161");
        assertThatThrownBy(() -> read("origin,2014,2015\nB,1,2\norigin,2016,2017\nC,1,2\n"))
                .hasMessageContaining("second table");
        assertThatThrownBy(() -> read(PanelReader.defaults().whereNot("origin", "Z"), twice))
                .hasMessageContaining("no rows with");
    }
}
