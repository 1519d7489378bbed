package org.surgecast.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.InvalidInputException;
import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.YearBasis;
import org.surgecast.scenario.OutsideBaseline;
import org.surgecast.scenario.Scenario;

class ScenariosTest {
    private static final String ACCENTED = "{\"scenarios\": [\n{\"name\": \"Côte\"}]}";

    @TempDir
    Path folder;

    @Test
    void everyKeyReachesTheScenario() {
        List<Scenario> scenarios = Scenarios.read(Path.of("../examples/demo-scenarios.json"));
        Scenario crisis = scenarios.get(1);
        Scenario restriction = scenarios.get(2);
        SeriesKey named = new SeriesKey("Dunmore", "Kestan");
        SeriesKey other = new SeriesKey("Ashford", "Aravia");

        assertThat(scenarios)
                .extracting(scenario -> scenario.weight().orElseThrow())
                .containsExactly(0.6, 0.25, 0.15);
        assertThat(List.of(2024, 2025, 2027, 2028))
                .map(year -> crisis.waveStartMultiplier(named, year))
                .containsExactly(1.0, 3.0, 3.0, 1.0);
        assertThat(crisis.waveStartMultiplier(other, 2025)).isEqualTo(1);
        assertThat(crisis.waveSizeMultiplier(other, 2026)).isEqualTo(1.5);
        assertThat(restriction.baselineMultiplier(named, 2025)).isEqualTo(0.8);
        assertThat(restriction.baselineMultiplier(other, 2025)).isEqualTo(1);
        assertThat(restriction.admissionsCap(2025)).isInfinite();
        assertThat(restriction.admissionsCap(2026)).isEqualTo(5000);
        assertThat(OutsideBaseline.of(restriction.baseline(other).orElseThrow(), YearBasis.CALENDAR)
                        .paths(2025, 2, 1)
                        .path(0))
                .containsExactly(50, 40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeIsReadWithOrWithoutAMark(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            Path file = Files.writeString(folder.resolve("s.json"), mark + ACCENTED, Charset.forName(charset));

            assertThat(Scenarios.read(file)).extracting(Scenario::name).containsExactly("Côte");
        }
    }

    @Test
    void legacyCodePageIsRefusedByLine() throws IOException {
        Path file = Files.writeString(folder.resolve("s.json"), ACCENTED, StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> Scenarios.read(file)).hasMessageContainingAll("s.json", "line 2", "UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'wieght': 2                                              | scenarios[0] has the unknown key 'wieght'
            'wave_size': [{'factor': 2, 'origin': 'X'}]              | wave_size[0] has the unknown key 'origin'
            'wave_size': [{'from': 2020}]                            | wave_size[0] lacks 'factor'
            'wave_size': [{'factor': -1}]                            | wave_size[0].factor must be 0 or more
            'wave_size': [{'factor': 2, 'origins': []}]              | origins must not be empty
            'baseline': [{'factor': 2, 'from': 2}]                   | from must be a year of four digits
            'baseline': [{'factor': 2, 'from': 2030, 'until': 2020}] | baseline[0] is refused: the first year
            'admissions_cap': [{'arrivals': 5, 'to': 2030}]          | unknown key 'to'
            'admissions_cap': 5                                      | admissions_cap must be a list
            'weight': 1, 'weight': 2                                 | Duplicate field 'weight'
            'weight': 0.5}, {'name': 'b'                             | scenarios[1] lacks 'weight'
            """)
    void slipsAreRefusedWithTheirPlace(String members, String complaint) throws IOException {
        String json = "{'scenarios': [{'name': 'a', " + members + "}]}";
        Path file = Files.writeString(folder.resolve("s.json"), json.replace('\'', '"'));

        assertThatThrownBy(() -> Scenarios.read(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("s.json: ", complaint);
    }
}
