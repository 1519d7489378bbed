package org.surgecast.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorScenario;
import org.surgecast.corridor.CorridorScenario.Driver;
import org.surgecast.corridor.SimulatedWorld;
import org.surgecast.io.table.TableFormat;

class CorridorsTest {
    private static final String FLOWS = "origin,destination,period,flow\nAA,NA,1990,12\nNA,AA,1990,\n";

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    @BeforeEach
    void writeTheRequiredTables() throws IOException {
        write("flows.csv", FLOWS);
        write("countries.csv", "country,period,population\nAA,1990,1000\nNA,1990,2000\nCC,1990,\n");
    }

    @Test
    void twoTablesAreEnoughAndAnEmptyFlowIsUnknown() throws IOException {
        write("country_years.csv", "not a table");
        CorridorData data = read();
        assertThat(data.flow("AA", "NA", 1990)).isEqualTo(12);
        assertThat(data.flow("NA", "AA", 1990)).isNaN();
        assertThat(notes).containsExactly("unknown: in flows.csv, flows without a number (1): \"NA, AA, 1990\"");
    }

    @Test
    void theSimulatedWorldSurvivesItsFolder() {
        Path world = folder.resolve("world");
        Corridors.writeSimulated(world);
        assertThat(valuesOf(Corridors.read(world))).isEqualTo(valuesOf(SimulatedWorld.demo()));
    }

    @Test
    void theSimulatedWorldNeverReplacesData() {
        assertThatThrownBy(() -> Corridors.writeSimulated(folder)).hasMessageContaining("flows.csv is there already");
        assertThat(folder.resolve("flows.csv")).hasContent(FLOWS);
    }

    @Test
    void numbersArePassedOnAndTextAndRowNumbersAreNot() throws IOException {
        write(
                "countries.csv",
                ",Country,Period,Population,Region,Visa Score\n0,AA,1990,1000,North,NA\n1,NA,1990,2000,South,1.5\n");
        write("pairs.csv", "origin,destination,contiguous\naa,NA,TRUE\n");
        assertThat(valuesOf(read()))
                .contains(
                        "NA 1990 visa_score 1.5",
                        "AA 1990 visa_score NaN",
                        "AA 1990 population 1000.0",
                        "AA NA contiguous 1.0")
                .noneMatch(value -> value.contains("region"))
                .hasSize(8);
        assertThat(notes)
                .contains("skipped: in countries.csv, columns of text (1): \"region\"")
                .contains("skipped: in countries.csv, columns without a name (1)");
    }

    @Test
    void gzipAndDecimalCommasAreRead() throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("Futures.csv.gz")))) {
            out.write("\uFEFFcountry;ssp;period;rise\r\nAA;SSP2;1995;1,234\r\nNA;ssp2;1995;0,5\r\n".getBytes(UTF_8));
        }
        assertThat(valuesOf(read())).contains("SSP2 AA 1995 rise 1.234", "SSP2 NA 1995 rise 0.5");
    }

    @Test
    void stocksOfOtherPlacesAreSkippedByName() throws IOException {
        write("stocks.csv", "origin,destination,year,stock\nVAT,AA,1990,5\nAA,NA,1990,7\n");
        assertThat(valuesOf(read())).contains("AA NA stock 1990 7.0");
        assertThat(notes).anyMatch(note -> note.startsWith("skipped: in stocks.csv") && note.endsWith("(1): \"VAT\""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flows.csv | origin,destination,period,flow/AA,NA,1990,1/AA,ZZ,1990,1 | line 3: the country "ZZ" is unknown
            flows.csv | origin,destination,period,flow/AA,CC,1990,1 | line 2: CC has flows in 1990, but no
            flows.csv | origin,destination,period,flow/AA,NA,1990,1/AA,NA,1990,1 | line 3: the flow from AA to NA
            flows.csv | origin,destination,period,flow/AA,NA,1990,-1 | line 2: the flow from AA to NA
            flows.csv | origin,destination,period,flow/AA,NA,1990,many | line 2: the flow of AA, NA, 1990 must be
            flows.csv | origin,destination,period,flow/AA,NA,early,1 | line 2: the period of AA must be one year
            flows.csv | origin,destination,period,flow/AA,,1990,1 | line 2: the row has no destination
            countries.csv | country,period,people/AA,1990,1 | line 1: there is no column "population"
            countries.csv | country,period,population,x/AA,1990,1,2/NA,1990,1,2o | line 3: the x of NA, 1990 must be
            pairs.csv | origin,destination,x,X/AA,NA,1,2 | line 1: there is more than one column "x"
            futures.csv | country,pathway,period,x/ZZ,low,1995,1 | line 2: the country "ZZ" is unknown
            names.csv | country,name/AA,Aravia/AA,Belmora | line 3: AA is given two names
            """)
    void errorsNameTheFileTheLineAndTheCountry(String file, String lines, String message) throws IOException {
        write(file, lines.replace('/', '\n'));
        assertThatThrownBy(this::read)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(folder.resolve(file) + ", " + message);
    }

    @Test
    void aTableMustBeThereOnce() throws IOException {
        write("flows.csv.gz", "");
        assertThatThrownBy(this::read).hasMessageContaining("both flows.csv and flows.csv.gz");
        Path empty = Files.createDirectory(folder.resolve("empty"));
        assertThatThrownBy(() -> Corridors.read(empty)).hasMessageContaining("there is no flows.csv");
        assertThatThrownBy(() -> Corridors.read(folder.resolve("flows.csv"))).hasMessageContaining("it is a file");
    }

    @Test
    void aScenarioHasTheMultipliersGivenAndElseOne() throws IOException {
        Path file = write("s.json", "{\"scenarios\": [{\"name\": \"dry\", \"drought\": 1.5, \"note\": \"\"}]}");
        CorridorScenario dry = Corridors.readScenarios(file).get(0);
        assertThat(dry.name()).isEqualTo("dry");
        assertThat(dry.multiplier(Driver.DROUGHT)).isEqualTo(1.5);
        assertThat(dry.multiplier(Driver.DISPLACEMENT)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"name": "a", "draught": 2}  | unknown key 'draught'
            {"name": "a", "flood": 1e308} | the flood multiplier of 'a'
            {"name": "a", "income": 1e-320} | the income multiplier of 'a'
            {"name": "a", "income": 0}   | the income multiplier of 'a'
            {"name": "a"}, {"name": "a"} | which is taken
            """)
    void aBadScenarioIsRefused(String scenarios, String message) throws IOException {
        Path file = write("s.json", "{\"scenarios\": [" + scenarios + "]}");
        assertThatThrownBy(() -> Corridors.readScenarios(file)).hasMessageContainingAll("s.json", message);
    }

    private CorridorData read() {
        return Corridors.read(folder, TableFormat.detected(), note -> notes.add(note.toString()));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<String> valuesOf(CorridorData data) {
        List<String> values = new ArrayList<>();
        data.forEachValue(new CorridorData.Visitor() {
            @Override
            public void flow(String origin, String destination, int period, double people) {
                values.add(origin + " " + destination + " flow " + period + " " + people);
            }

            @Override
            public void stock(String origin, String destination, int year, double people) {
                values.add(origin + " " + destination + " stock " + year + " " + people);
            }

            @Override
            public void pair(String origin, String destination, String column, double value) {
                values.add(origin + " " + destination + " " + column + " " + value);
            }

            @Override
            public void country(String code, int period, String column, double value) {
                values.add(code + " " + period + " " + column + " " + value);
            }

            @Override
            public void future(String pathway, String code, int period, String column, double value) {
                // CSV has no negative zero.
                values.add(pathway + " " + code + " " + period + " " + column + " " + (value + 0.0));
            }
        });
        return values;
    }
}
