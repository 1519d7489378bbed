package org.surgecast.corridor.internal.features;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surgecast.corridor.internal.data.CountryTable;

class ShockTest {
    /** Where a percentile marks the shock, it is 7. */
    @ParameterizedTest
    @CsvSource({
        "WAR_ONSET, battle_deaths, 999, 1000, 1",
        "WAR_ONSET, battle_deaths, 0, 999, 0",
        "WAR_ONSET, battle_deaths, 1000, 5000, 0",
        "WAR_ONSET, battle_deaths, NaN, 5000, NaN",
        "MAJOR_CONFLICT, battle_deaths, 0, 7, 1",
        "CATASTROPHIC_DROUGHT, droughts, 0, 7, 1",
        "CATASTROPHIC_FLOOD, floods, 9, 6, 0",
        "CATASTROPHIC_STORM, storms, 0, 8, 1",
        "GDP_CRISIS, gdp_pc_ppp, 100, 94.9, 1",
        "GDP_CRISIS, gdp_pc_ppp, 100, 95.1, 0",
        "GOVERNANCE_BREAKDOWN, wgi_ge, 1, 0.49, 1",
        "GOVERNANCE_BREAKDOWN, wgi_rl, 1, 0.49, 1",
        "GOVERNANCE_BREAKDOWN, wgi_rl, 1, 0.5, 0",
        "GOVERNANCE_BREAKDOWN, wgi_ge, NaN, 0, NaN"
    })
    void followsItsThreshold(Shock shock, String column, double before, double now, double expected) {
        CountryTable table = new CountryTable(1);
        table.put(column, 1990, 0, before);
        table.put(column, 1995, 0, now);

        assertThat(shock.observed(table, 1995, 0, 7))
                .usingComparator(Double::compare)
                .isEqualTo(expected);
    }
}
