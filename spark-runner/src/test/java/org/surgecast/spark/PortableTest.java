package org.surgecast.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.InvalidInputException;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;

class PortableTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPanelArrivesWithTheSameCuts(boolean absentUnknown) {
        PanelBuilder rows = ArrivalsPanel.builder()
                .years(2000, 2005)
                .add("A", "early zero", 2001, 0)
                .add("A", "early zero", 2004, 0.1)
                .addUnknown("A", "early unknown", 2002)
                .add("B", "late", 2005, 3);
        ArrivalsPanel panel = (absentUnknown ? rows.absentAsUnknown() : rows).build();

        ArrivalsPanel copy = (ArrivalsPanel) ((Portable<?>) Bytes.read(Bytes.of(Portable.of(panel)))).get();

        assertThat(copy).isNotSameAs(panel);
        assertThat(copy.isAbsentUnknown()).isEqualTo(absentUnknown);
        for (int year = 2000; year <= 2005; year++) {
            assertThat(copy.upTo(year)).isEqualTo(panel.upTo(year));
        }
    }

    @Test
    void aPanelThatWouldArriveChangedIsRefused() {
        ArrivalsPanel joined = ArrivalsPanel.builder()
                .add("A", "old", 2000, 1)
                .build()
                .followedBy(ArrivalsPanel.builder()
                        .absentAsUnknown()
                        .years(2001, 2002)
                        .add("A", "new", 2002, 1)
                        .build());
        assertThatThrownBy(() -> Portable.of(joined))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("new to A");
    }
}
