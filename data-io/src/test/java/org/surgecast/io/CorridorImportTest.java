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
import org.surgecast.InvalidInputException;

/** The files have the publishers' layouts, and made-up numbers. */
class CorridorImportTest {
    private static final String FLOWS = """
            year0,sex,orig,dest,mig_rate,da_pb_closed
            2005,female,SUD,ROU,1,100
            2005,male,SUD,ROU,2,200
            2005,male,ROU,TWN,3,50
            2010,male,SDN,ROU,4,400
            2010,male,SSD,ROU,5,200
            2010,male,TWN,ROU,6,50
            """;
    private static final String POPULATIONS = """
            "Data Source","World Development Indicators",

            "Last Updated Date","2024-10-24",

            "Country Name","Country Code","Indicator Name","Indicator Code","2005","2006","2010","2015",
            "Romania","ROU","Population, total","SP.POP.TOTL","20000","19900","19000","18000",
            "Sudan","SDN","Population, total","SP.POP.TOTL","30000","","33000","36000",
            "South Sudan","SSD","Population, total","SP.POP.TOTL","10000","","11000","",
            "World","WLD","Population, total","SP.POP.TOTL","90000","","95000","99000",
            """;
    private static final String DATABANK = """
            Country Name,Country Code,Series Name,Series Code,2005 [YR2005],2009 [YR2009],2010 [YR2010]
            Sudan,SDN,GDP,NY.GDP.PCAP.PP.KD,100,300,..
            South Sudan,SSD,GDP,NY.GDP.PCAP.PP.KD,..,600,50.5
            Sudan,SDN,Deaths,VC.BTL.DETH,7,5,..
            South Sudan,SSD,Deaths,VC.BTL.DETH,..,1,9
            Romania,ROU,Life,SP.DYN.LE00.IN,70,72,73
            ,,,,,,
            Data from database: World Development Indicators,,,,,,
            Last Updated: 10/24/2024,,,,,,
            """;
    private static final String PATHWAYS = """
            MODEL,SCENARIO,REGION,VARIABLE,UNIT,2010,2015,2020,2025
            IIASA-WiC POP,SSP2_v9_130115,ROU,Population,million,0.02,0.019,,0.017
            IIASA-WiC POP,SSP2_v9_130115,Sudan,Population,million,0.03,0.04,0.05,0.06
            IIASA-WiC POP,SSP2_v9_130115,Sudan (R9),Population,million,3,4,5,6
            IIASA-WiC POP,SSP2_v9_130115,ROU,Population|Female,million,0.01,0.01,0.01,0.01
            IIASA-WiC POP,SSP2_v9_130115,ROU,Net Migration,thousand/yr,,-0.1,-0.2,
            OECD Env-Growth,SSP2_v9_130325,ROU,Population,million,0.5,0.5,0.5,0.5
            OECD Env-Growth,SSP2_v9_130325,ROU,GDP|PPP,billion US$2005/yr,1,2,3,4
            """;

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    @Test
    void sumsSexesAndDropsACountryWithoutPeopleAloud() throws IOException {
        write(basic());

        assertThat(table("flows"))
                .contains("SUD,ROU,2005,300", "SSD,ROU,2010,200")
                .noneMatch(row -> row.contains("TWN"));
        assertThat(notes).anyMatch(note -> note.contains("10.00% of all flows (1): TWN Taiwan"));
        assertThat(table("names")).contains("ROU,Romania", "SUD,Sudan (undivided)");
        assertThat(folder.resolve("out/futures.csv")).doesNotExist();
    }

    @Test
    void takesAnotherEstimate() throws IOException {
        write(basic().withEstimate("mig_rate"));

        assertThat(table("flows")).contains("SUD,ROU,2005,3");
    }

    @Test
    void turnsYearsIntoPeriodsAndJoinsAnUndividedCountry() throws IOException {
        write(CorridorImport.of(file("f.csv", FLOWS), List.of(file("p.csv", POPULATIONS), file("bank.csv", DATABANK))));

        // Undivided Sudan's GDP is (3 × 200 + 600) / 4, and its deaths are 7 + 5 + 1.
        assertThat(table("countries"))
                .contains(
                        "country,period,battle_deaths,population,sp_dyn_le00_in,gdp_pc_ppp",
                        "ROU,2005,0,20000,71,",
                        "SDN,2010,0,33000,,",
                        "SUD,2005,13,40000,,300");
    }

    @Test
    void givesEveryCountryAFuture() throws IOException {
        write(basic().withPathways(List.of(file("ssp.csv", PATHWAYS))));

        assertThat(table("futures"))
                .contains(
                        "country,pathway,period,gdp_pc_ppp_ssp,net_migration_wpp,population_ssp,population_wpp",
                        "ROU,SSP2,2010,2000,,,",
                        "ROU,SSP2,2015,4000,-500,19000,18000",
                        "ROU,SSP2,2020,6000,-1000,18000,",
                        "SDN,SSP2,2025,,,60000,",
                        "SSD,SSP2,2025,,,,11000");
        assertThat(notes).anyMatch(note -> note.contains("constant population") && note.endsWith("SSD South Sudan"));
    }

    @Test
    void historyFillsPopulationsAndTheYearsBeforeAScenario() throws IOException {
        write(basic().withPathways(List.of(file("ssp.csv", """
                Model,Scenario,Region,Variable,Unit,2005,2010,2015
                A,Historical Reference,Chinese Taipei,Population,thousand,21,22,
                A,SSP1,Chinese Taipei,Population,thousand,,,23
                B,Historical Reference,Taiwan,GDP|PPP [per capita],USD_2017/yr,,70,
                B,SSP1,Taiwan,GDP|PPP [per capita],USD_2017/yr,,,80
                """))));

        assertThat(table("countries")).contains("TWN,2005,21000");
        assertThat(table("futures")).contains("TWN,SSP1,2010,,70,", "TWN,SSP1,2015,,80,23000");
    }

    @Test
    void asksWhichOfTwoUnknownModels() throws IOException {
        CorridorImport job = basic().withPathways(List.of(file("ssp.csv", PATHWAYS.replace("IIASA-WiC", "Own"))));

        assertRefused(job, "ssp.csv", "\"Own POP\"", "--pathway-model");
        write(job.withPathwayModels(List.of("oecd env-growth")));
        assertThat(table("futures")).contains("ROU,SSP2,2020,6000,-1000,500000,");
    }

    @Test
    void readsTheUnsMediumVariant() throws IOException {
        StringBuilder un = new StringBuilder("ISO3_code,Variant,Time,TPopulation1July,NetMigrations\n");
        for (int year = 2005; year < 2020; year++) {
            un.append("TWN,Medium," + year + ",23.125,-0.5\nTWN,High," + year + ",30,1\n,Medium," + year + ",99,0\n");
        }
        write(basic().withNetMigration(file("wpp.csv", un.toString())));

        assertThat(table("flows")).contains("TWN,ROU,2010,50");
        assertThat(table("futures")).contains("TWN,WPP,2015,23125,-2500");
    }

    @Test
    void bringsOldCodesOfDistancesUpToDate() throws IOException {
        write(basic().withDistances(file("dist.csv", """
                iso_o,iso_d,contig,comlang_off,colony,dist,distw
                rom,SDN.,0,1,.,3000.5,.
                SDN,SDN,0,0,0,500,.
                """)));

        assertThat(table("pairs"))
                .containsExactly(
                        "origin,destination,common_language,contiguous,distance_km",
                        "ROU,SDN,1,0,3000.5",
                        "ROU,SSD,1,0,3000.5",
                        "ROU,SUD,1,0,3000.5");
        assertThat(notes).anyMatch(note -> note.contains("SSD South Sudan as SDN"));
    }

    @Test
    void takesGravitysLatestYearAndStocks() throws IOException {
        write(basic().withStocks(file("s.csv", "origin,destination,year,stock\nSDN,ROU,2010,1.234\nVAT,ROU,2010,1\n"))
                .withDistances(file("gravity.csv", """
                        year,iso3_o,iso3_d,dist,contig,comlang_off,col_dep_ever
                        2019,ROU,SSD,4000,0,0,1
                        2018,ROU,SSD,3900,0,0,0
                        2020,ROU,SSD,,,,
                        """)));

        assertThat(table("pairs")).contains("ROU,SSD,1,0,0,4000");
        assertThat(table("stocks")).containsExactly("origin,destination,year,stock", "SDN,ROU,2010,1.2340");
    }

    @Test
    void namesTheFileLineAndCause() throws IOException {
        assertRefused(with(FLOWS.replace(",400", ",many"), POPULATIONS), "f.csv, line 5", "\"many\"");
        assertRefused(with(FLOWS.replace(",400", ",-4"), POPULATIONS), "f.csv, line 5", "negative");
        assertRefused(with(FLOWS.replace("female", "male"), POPULATIONS), "f.csv, line 3", "twice");
        assertRefused(with(FLOWS.replace("2010", "2015"), POPULATIONS), "f.csv", "five years apart");
        assertRefused(with(FLOWS, DATABANK), "p.csv", "SP.POP.TOTL");
        assertRefused(basic().withEstimate("best"), "f.csv", "\"best\"", "mig_rate");
        assertRefused(
                basic().withPathways(List.of(file("ssp.csv", PATHWAYS.replace("million", "%")))),
                "ssp.csv, line 2",
                "unit");
    }

    @Test
    void neverWritesOverATable() throws IOException {
        Path kept =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("stocks.tsv"), "mine");

        assertThatThrownBy(() -> write(basic())).hasMessageContaining("never written over");
        assertThat(Corridors.filesIn(folder.resolve("out"))).containsExactly(kept);
    }

    private CorridorImport basic() throws IOException {
        return with(FLOWS, POPULATIONS);
    }

    private CorridorImport with(String flows, String countries) throws IOException {
        return CorridorImport.of(file("f.csv", flows), List.of(file("p.csv", countries)));
    }

    private void write(CorridorImport job) {
        job.write(folder.resolve("out"), note -> notes.add(note.toString()));
        Corridors.read(folder.resolve("out"));
    }

    private void assertRefused(CorridorImport job, String... fragments) {
        assertThatThrownBy(() -> write(job))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(fragments);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private List<String> table(String name) throws IOException {
        return Files.readAllLines(folder.resolve("out/" + name + ".csv"));
    }
}
