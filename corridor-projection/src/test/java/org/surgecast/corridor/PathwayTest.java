package org.surgecast.corridor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.surgecast.corridor.internal.future.Pathway;

class PathwayTest {
    private static final Pathway OWN_COLUMNS = ownColumns();

    @Test
    void anAnomalyUnderItsObservedNameMovesTheDailyHighs() {
        assertThat(OWN_COLUMNS.at(2020).get("temp_max_mean")).containsExactly(34, 34);
    }

    @Test
    void aValueHoldsUntilTheNext() {
        assertThat(OWN_COLUMNS.at(2025).get("temp_anomaly")).containsExactly(3, 3);
        assertThat(OWN_COLUMNS.at(2025).populations()).containsExactly(2025, 2025);
    }

    @Test
    void notesNameWhatIsAbsentAndWhatIsNotUsed() {
        assertThat(OWN_COLUMNS.notes())
                .satisfiesExactly(
                        absent -> assertThat(absent).contains("has no gdp_pc_ppp_ssp, precip_anomaly_scaled, so"),
                        unused -> assertThat(unused).endsWith("not used: sea_level."));
    }

    private static Pathway ownColumns() {
        CorridorDataBuilder data = CorridorData.builder(List.of("A", "B")).flow("A", "B", 2015, 1);
        for (String code : List.of("A", "B")) {
            data.country(code, 2015, "population", 1000)
                    .country(code, 2015, "temp_anomaly", 1)
                    .country(code, 2015, "temp_max_mean", 32)
                    .future("own", code, 2020, "population", 2020)
                    .future("own", code, 2025, "population_wpp", 2025)
                    .future("own", code, 2020, "temp_anomaly", 3)
                    .future("own", code, 2020, "sea_level", 1);
        }
        return new Pathway("own", data.build().tables, Map.of());
    }
}
