package org.surgecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.io.PanelReader;
import org.surgecast.io.PanelReading;
import org.surgecast.io.Panels;
import org.surgecast.io.YearlySeriesReader;
import org.surgecast.io.table.TableFormat;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.YearBasis;
import org.surgecast.scenario.YearlySeries;

/** Publishers' files as downloaded. The figures were worked out apart from this library, with pandas. */
class DownloadsTest {
    private static final String GERMANY = "Germany (until 1990 former territory of the FRG)";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "unhcr_datafinder_asylum_applications.csv, 2847009, Germany, Albania, 2015, 54762",
        "unhcr_datafinder_ven_usa_tiny.csv, 128361, United States of America, "
                + "Venezuela (Bolivarian Republic of), 2016, 18312",
        "hdx_hxl_asylum_applications_residing_tur.csv, 861561, Türkiye, Afghanistan, 2018, 53037",
        "eurostat_migr_asyappctza_2012_2016.csv, 3874745, " + GERMANY + ", Syria, 2016, 266250",
        "wraps_destination_nationality_cy2011.csv, 51458, North Dakota, Bhutan, 2011, 313",
        "wraps_destination_nationality_cy2008.csv, 64734, Alabama, Burma, 2008, 4",
        "unhcr_query_data.zip, 24211550, Germany, All, 2016, 745503",
        // The 60 countries have 619,467; Other and Unknown have 2,170.
        "dhs_kaggle_refugee_status_2006_2015.csv, 621637, All, Bhutan, 2008, 5320"
    })
    void needsNoOption(String name, double sum, String destination, String origin, int year, double count)
            throws IOException {
        ArrivalsPanel panel = read(PanelReader.defaults(), name);

        assertThat(Arrays.stream(known(panel)).sum()).isEqualTo(sum);
        assertThat(panel.series(new SeriesKey(destination, origin)).count(year)).isEqualTo(count);
    }

    @ParameterizedTest
    @CsvSource({"unhcr_datafinder_asylum_applications.csv, 5283", "hdx_hxl_asylum_applications_residing_tur.csv, 693"})
    void rowsAreSummedToKeys(String name, int keys) throws IOException {
        assertThat(known(read(PanelReader.defaults().withAbsentAsUnknown(), name)))
                .hasSize(keys);
    }

    @Test
    void yearbook() throws IOException {
        ArrivalsPanel panel = read(
                PanelReader.defaults().withFormat(TableFormat.detected().withSheet("Table 14")),
                "dhs_yearbook_refugees_fy2023.xlsx");

        assertThat(Arrays.stream(known(panel)).sum()).isEqualTo(439_900);
        assertThat(panel.series(new SeriesKey("All", "Syria")).count(2016)).isEqualTo(12_580);
        assertThat(panel.origins()).contains("All other countries", "Unknown");
        assertThat(panel.yearBasis()).isEqualTo(YearBasis.FISCAL);
    }

    @Test
    void eurostatBulk() throws IOException {
        PanelReader reader = PanelReader.defaults().where("unit", "CLV10_EUR_HAB");
        double[] counts = known(read(reader, "eurostat_bulk_sdg_08_10.tsv"));

        assertThat(counts).hasSize(712);
        assertThat(Arrays.stream(counts).sum()).isEqualTo(17_244_330);
    }

    @Test
    void worldBank() throws IOException {
        ArrivalsPanel panel = read(PanelReader.defaults(), "worldbank_wdi_SM.POP.REFG.OR.csv");

        assertThat(panel.series(new SeriesKey("All", "Syrian Arab Republic")).count(2016))
                .isEqualTo(5_524_511);
        assertThat(panel.origins()).as("266 rows less 49 groups").hasSize(217);
    }

    @Test
    void census() throws IOException {
        String name = "census_NST-EST2025-ALLDATA.csv";
        YearlySeries series = YearlySeriesReader.of("INTERNATIONALMIG", YearBasis.JULY_TO_JUNE)
                .where("NAME", "North Dakota")
                .read(RealData.file("downloads/" + name));
        ArrivalsPanel panel =
                read(PanelReader.defaults().withYearPrefix("INTERNATIONALMIG").whereNot("NAME", "Puerto Rico"), name);

        assertThat(series.value(2024)).isEqualTo(4083);
        assertThat(series.isKnown(2020)).isFalse();
        assertThat(panel.destinations()).hasSize(51);
        assertThat(panel.series(new SeriesKey("North Dakota", "All")).count(2024))
                .isEqualTo(4083);
    }

    @ParameterizedTest
    @CsvSource({
        "us-states-2002-2017.csv, 927584",
        "unhcr-asylum-2000-2017.csv, 14182077",
        "northern-plains-fy2002-2020.csv, 56855"
    })
    void preparedPanels(String name, double sum) {
        assertThat(Arrays.stream(known(Panels.read(RealData.file("arrivals/" + name))))
                        .sum())
                .isEqualTo(sum);
    }

    @Test
    void severalYearlyReportsAreOnePanel() {
        ArrivalsPanel panel = PanelReader.defaults()
                .inspectAll(IntStream.rangeClosed(2008, 2011)
                        .mapToObj(year -> RealData.file("downloads/wraps_destination_nationality_cy" + year + ".csv"))
                        .toList())
                .panel();

        assertThat(IntStream.rangeClosed(2008, 2011).mapToDouble(year -> sumIn(panel, year)))
                .containsExactly(64_734.0, 79_943.0, 71_362.0, 51_458.0);
    }

    @Test
    void eurostatByMonth() throws IOException {
        ArrivalsPanel panel =
                read(PanelReader.defaults().where("asyl_app", "ASY_APP"), "eurostat_monthly_2008_2020.tsv");
        ArrivalsSeries germany = panel.series(new SeriesKey("DE", "All"));

        assertThat(germany.count(2016)).isEqualTo(745_265);
        assertThat(germany.isKnown(2020)).isFalse();
        assertThat(panel.periods().orElseThrow()).hasToString("2008-01 to 2020-08");
    }

    @Test
    void aCountryThatStopsReportingIsUnknown() throws IOException {
        ArrivalsPanel eurostat = read(PanelReader.defaults().where("agedef", "COMPLET"), "eurostat_sdmx_tps00176.csv");
        ArrivalsPanel oecd = read(PanelReader.defaults(), "oecd_inflows.csv");

        assertThat(Arrays.stream(known(eurostat)).sum()).isEqualTo(55_105_842);
        assertThat(eurostat.series(new SeriesKey("UK", "All")).count(2019)).isEqualTo(680_906);
        assertThat(eurostat.series(new SeriesKey("UK", "All")).isKnown(2020)).isFalse();
        assertThat(oecd.destinations()).hasSize(37);
        assertThat(Arrays.stream(known(oecd)).sum()).isCloseTo(73_983_592.2, within(0.05));
        assertThat(oecd.series(new SeriesKey("Germany", "World")).count(2015)).isEqualTo(2_016_241);
        assertThat(oecd.series(new SeriesKey("Colombia", "World")).isKnown(2022))
                .isFalse();
    }

    @Test
    void unhcrByMonth() throws IOException {
        ArrivalsPanel panel = read(PanelReader.defaults(), "unhcr_asylum_seekers_monthly.csv");
        double[] canada = panel.series(new SeriesKey("Canada", "Afghanistan")).byPeriod();

        assertThat(panel.series(new SeriesKey("Germany", "Syrian Arab Rep.")).count(2016))
                .isEqualTo(266_248);
        assertThat(Arrays.stream(canada)
                        .skip(panel.periods().orElseThrow().firstOf(2018))
                        .filter(Double::isFinite))
                .hasSize(4);
    }

    @Test
    void homeOfficeQuarters() throws IOException {
        ArrivalsPanel panel = read(sheet("Data - Irr_D01"), "uk_irregular_migration_2023.xlsx");

        assertThat(panel.series().stream()
                        .flatMapToDouble(series -> Arrays.stream(series.byPeriod()))
                        .sum())
                .isEqualTo(168_099);
        assertThat(panel.series(new SeriesKey("All", "Albania")).count(2022)).isEqualTo(13_602);
        assertThat(panel.notes().toString()).contains("2023 is partial", "29826 so far");
    }

    @Test
    void irccPivot() throws IOException {
        ArrivalsPanel panel = read(PanelReader.defaults(), "ircc_asylum_claimants.xlsx");

        assertThat(sumIn(panel, 2024)).as("its cells are rounded to 5").isCloseTo(171_835, within(30.0));
        assertThat(panel.destinations()).contains("Ontario", "Quebec");
        assertThat(panel.periods().orElseThrow()).hasToString("2015-01 to 2025-07");
        assertThat(sumIn(panel, 2025)).isZero();
    }

    @Test
    void admissionsWithRegionsOrMonthsAcross() throws IOException {
        String name = "rpc_admissions_report_2024.xlsx";
        ArrivalsPanel summary = read(sheet("Cumulative Summary"), name);

        assertThat(sumIn(summary, 2024)).isEqualTo(100_034);
        assertThat(sumIn(summary, 2025)).isZero();
        assertThat(summary.notes().toString()).contains("27308 so far");
        assertThat(sumIn(read(sheet("2024"), name), 2024)).isEqualTo(100_034);
        assertThat(read(sheet("2025"), name).periods().orElseThrow()).hasToString("2024-10 to 2024-12");
    }

    @Test
    void unDesa() throws IOException {
        ArrivalsPanel panel = read(sheet("Canada by Citizenship"), "undesa_flows_canada.xlsx");

        assertThat(Arrays.stream(known(panel)).sum()).isEqualTo(6_924_212);
        assertThat(panel.series(new SeriesKey("All", "Afghanistan")).count(1980))
                .isEqualTo(16);
    }

    @ParameterizedTest
    @ValueSource(strings = {"monthly/frontex-2009-2020.csv", "arrivals/us-states-2002-2017.csv"})
    void trulyEmptyPeriodsStayZero(String name) {
        assertThat(Panels.read(RealData.file(name)))
                .isEqualTo(PanelReader.defaults().withAbsentAsZero().read(RealData.file(name)));
    }

    private static PanelReader sheet(String name) {
        return PanelReader.defaults().withFormat(TableFormat.detected().withSheet(name));
    }

    private static double sumIn(ArrivalsPanel panel, int year) {
        return panel.countsIn(year).values().stream()
                .filter(Double::isFinite)
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    /** Also checks that the panel, once written, reads back. */
    private ArrivalsPanel read(PanelReader reader, String name) throws IOException {
        PanelReading reading = reader.inspect(RealData.file("downloads/" + name));
        Path copy = folder.resolve("copy.csv");
        try (Writer out = Files.newBufferedWriter(copy)) {
            reading.writeCsv(out);
        }
        assertThat(PanelReader.defaults()
                        .withYearBasis(reading.panel().yearBasis())
                        .read(copy))
                .isEqualTo(reading.panel());
        return reading.panel();
    }

    private static double[] known(ArrivalsPanel panel) {
        return panel.series().stream()
                .flatMapToDouble(series -> Arrays.stream(series.toArray()))
                .filter(count -> !Double.isNaN(count))
                .toArray();
    }
}
