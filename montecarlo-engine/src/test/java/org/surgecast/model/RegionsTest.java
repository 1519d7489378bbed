package org.surgecast.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;

class RegionsTest {
    @ParameterizedTest
    @CsvSource({
        "SYR,Middle East",
        "NA,Africa",
        "COTE D IVOIRE,Africa",
        "Dem. Rep. Congo,Africa",
        "Burma,Asia",
        "Saint Kitts and Nevis,Americas",
        "Madagascar (Malagasy Republic),Africa",
        "georgia,Europe"
    })
    void builtInTableKnowsCodesAndSpellings(String origin, String region) {
        assertThat(Regions.builtIn().regionOf(origin)).hasValue(region);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            VE:Venezuela                                   | Americas
            SY: Syria                                      | Middle East
            SY:Syrie                                       | Middle East
            [ER] Eritrea                                   | Africa
            AFG - Afghanistan                              | Asia
            AUS: Austria                                   | Europe
            XK:Kosovo*                                     | Europe
            EL                                             | Europe
            IR:Iran (Islamic Republic of)                  | Middle East
            Bolivarian Republic of Venezuela               | Americas
            Islamic Rep. of Afghanistan                    | Asia
            Federal Democratic Republic of Ethiopia        | Africa
            Czech Rep.                                     | Europe
            The former Yugoslav Rep. of Macedonia          | Europe
            Micronesia, Fed. Sts.                          | Oceania
            Virgin Islands (U.S.)                          | Americas
            China, Hong Kong Special Administrative Region | Asia
            Occupied Palestinian Territories               | Middle East
            Korea, Dem.People's Rep. of                    | Asia
            Somalia2                                       | Africa
            """)
    void codedAndFormalNamesAreKnown(String origin, String region) {
        assertThat(Regions.builtIn().regionOf(origin)).hasValue(region);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "New Mexico",
                "Central Africa",
                "Arab States",
                "United",
                "Islands",
                "Republic",
                "UNK:Unknown",
                "12",
                "X:"
            })
    void aLikenessIsNoMatch(String origin) {
        assertThat(Regions.builtIn().regionOf(origin)).isEmpty();
    }

    @Test
    void aTableOfOnesOwnServesACountrysOtherNamesButNotItsNeighbour() {
        Regions own = Regions.of(Map.of("Congo", "West", "South Korea", "East", "Aravia", "North"));

        assertThat(own.regionOf("COG")).hasValue("West");
        assertThat(own.regionOf("Korea (Rep. of)")).hasValue("East");
        assertThat(own.regionOf("AV: Aravia")).hasValue("North");
        assertThat(own.regionOf("Congo, Dem. Rep. of the")).isEmpty();
        assertThat(own.regionOf("Congo (Democratic Republic)")).isEmpty();
        assertThat(own.regionOf("Democratic People's Rep. of Korea")).isEmpty();
    }

    @Test
    void aForecastListsTheOriginsWithoutARegion() {
        assertThat(notesOn("VE:Venezuela", "Aravia", "Stateless"))
                .contains("No region is known for 2 of 3 origins, which count as 'Other': Aravia; Stateless.");
        assertThat(notesOn("VE:Venezuela")).noneMatch(note -> note.contains("No region"));
        assertThat(notesOn("All")).noneMatch(note -> note.contains("No region"));
    }

    private static List<String> notesOn(String... origins) {
        PanelBuilder rows = ArrivalsPanel.builder().years(2010, 2015);
        List.of(origins).forEach(origin -> rows.add("A", origin, 2015, 10));
        ArrivalsPanel panel = rows.build();
        return ForecastEngine.of(WaveModel.fitter().fit(panel))
                .withDraws(10)
                .forecast(panel, 1)
                .notes();
    }

    @Test
    void usersCanMoveOrReplace() {
        assertThat(Regions.builtIn().with("georgia", "Asia").regionOf("Georgia"))
                .hasValue("Asia");
        assertThat(Regions.of(Map.of("Mali", "Sahel")).regionOf("Syria")).isEmpty();
        assertThatThrownBy(() -> Regions.of(Map.of("Mali", "Sahel", "MALI", "West")))
                .hasMessageContaining("two regions");
    }
}
