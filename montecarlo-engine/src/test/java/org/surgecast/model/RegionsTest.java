package org.surgecast.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @Test
    void usersCanMoveOrReplace() {
        assertThat(Regions.builtIn().with("georgia", "Asia").regionOf("Georgia"))
                .hasValue("Asia");
        assertThat(Regions.of(Map.of("Mali", "Sahel")).regionOf("Syria")).isEmpty();
        assertThatThrownBy(() -> Regions.of(Map.of("Mali", "Sahel", "MALI", "West")))
                .hasMessageContaining("two regions");
    }
}
