package org.surgecast.panel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.internal.json.Json;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.YearlyCovariates;

class PanelJsonTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyCutOfAStoredPanelHasTheSameSeries(boolean absentIsUnknown) {
        PanelBuilder rows = ArrivalsPanel.builder()
                .years(2000, 2004)
                .add("A", "stated zero", 2001, 0)
                .add("A", "stated zero", 2003, 5)
                .addUnknown("A", "stated unknown", 2002)
                .add("A", "late", 2004, 1);
        ArrivalsPanel panel =
                (absentIsUnknown ? rows.absentAsUnknown() : rows).build().withNotes(List.of("2004 is partial."));

        ArrivalsPanel loaded = PanelJson.read(Json.parse(Json.write(PanelJson.write(panel))));

        assertThat(loaded.upTo(2001).origins()).containsExactly("stated zero");
        assertThat(loaded.upTo(2001).notes()).containsExactly("2004 is partial.");
        for (int year = 2000; year <= 2004; year++) {
            assertThat(loaded.upTo(year)).isEqualTo(panel.upTo(year));
        }
    }

    @Test
    void theWholeFormCarriesCovariates() {
        ArrivalsPanel panel = ArrivalsPanel.builder()
                .add("A", "X", 2010, 1)
                .build()
                .withCovariates(YearlyCovariates.builder()
                        .byOrigin("war", "X", 2010, 0.1)
                        .byOrigin("war", "X", 2011, 2)
                        .build());

        ArrivalsPanel sent = PanelJson.readWhole(Json.parse(Json.write(PanelJson.writeWhole(panel))));

        assertThat(sent.covariates().values("war", new SeriesKey("A", "X"))).isEqualTo(Map.of(2010, 0.1, 2011, 2.0));
    }
}
