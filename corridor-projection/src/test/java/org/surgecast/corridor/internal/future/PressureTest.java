package org.surgecast.corridor.internal.future;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.corridor.internal.data.Matrices.row;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.surgecast.corridor.internal.features.Circumstances;

class PressureTest {
    @Test
    void eachComponentHasItsPublishedWeight() {
        List<String> columns =
                List.of("temp_anomaly", "war_onset", "catastrophic_flood", "governance_breakdown", "gdp_crisis");
        Circumstances state = new Circumstances(columns.size());
        columns.forEach(column -> state.put(column, country -> country == columns.indexOf(column) ? 1 : 0));

        Pressure pressure = new Pressure(List.of(state));

        assertThat(pressure.raw(state)).containsExactly(row(0.25, 0.25 / 2, 0.2 / 3, 0.15, 0.15), within(1e-15));
        assertThat(pressure.index(state)).containsExactly(row(0.9, 0.3, 0.1, 0.6, 0.6), within(1e-15));
    }
}
