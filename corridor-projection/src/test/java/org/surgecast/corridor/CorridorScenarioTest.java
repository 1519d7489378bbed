package org.surgecast.corridor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surgecast.corridor.CorridorScenario.Driver;
import org.surgecast.corridor.internal.features.Circumstances;

class CorridorScenarioTest {
    @ParameterizedTest
    @CsvSource({
        "0, 1,   1,   1,   1,   1,   1,   1,   0",
        "1, 1,   1,   1,   1,   1,   1,   1,   1",
        "2, 0.8, 0.7, 1.1, 0.9, 0.9, 1,   1,   0.8",
        "3, 1,   1.5, 0.8, 1,   1,   1,   1.3, 1.2",
        "4, 1.5, 1,   0.9, 1.5, 1.4, 1.5, 1,   1.5"
    })
    void thePublishedMultipliersReachTheirColumns(
            int index,
            double climate,
            double conflict,
            double income,
            double drought,
            double flood,
            double storm,
            double governance,
            double displacement) {
        Map<String, Double> factors = Map.of(
                "precip_anomaly",
                climate,
                "battle_deaths",
                conflict,
                "war_onset",
                conflict,
                "gdp_pc_ppp",
                income,
                "gdp_crisis",
                1 / income,
                "droughts",
                drought,
                "catastrophic_flood",
                flood,
                "storms",
                storm,
                "governance_breakdown",
                governance,
                "wgi_ge",
                1.0);
        Circumstances plain = new Circumstances(1);
        factors.keySet().forEach(column -> plain.put(column, country -> 0.5));
        CorridorScenario scenario = CorridorScenario.published().get(index);

        Circumstances state = scenario.applyTo(plain, List.of("XAX"), 2020);

        factors.forEach(
                (column, factor) -> assertThat(state.get(column)).as(column).containsExactly(0.5 * factor));
        assertThat(scenario.multiplier(Driver.DISPLACEMENT)).isEqualTo(displacement);
    }
}
