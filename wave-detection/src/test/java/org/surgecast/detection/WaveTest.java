package org.surgecast.detection;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.surgecast.detection.Fixtures.KEY;
import static org.surgecast.detection.Fixtures.assertRefused;

import org.junit.jupiter.api.Test;
import org.surgecast.panel.SeriesKey;

class WaveTest {
    private final Wave wave = Wave.of(KEY, 2000, WaveStatus.ACTIVE, 10, 20, NaN, 50, 50, NaN);

    @Test
    void agesThroughAnUnknownYearThatAddsNoDuration() {
        assertThat(wave.endYear()).isEqualTo(2003);
        assertThat(wave.duration()).isEqualTo(4);
        assertThat(wave.lastObservedYear()).isEqualTo(2004);
        assertThat(wave.age()).isEqualTo(5);
        assertThat(wave.isCensored()).isTrue();
    }

    @Test
    void givesTheFirstPeakAndThePeakKnownAtAnAge() {
        assertThat(wave.peak()).isEqualTo(50);
        assertThat(wave.peakAge()).isEqualTo(3);
        assertThat(wave.intensity()).isEqualTo(5);
        assertThat(wave.peakAt(2)).isEqualTo(20);
        assertRefused(() -> wave.peakAt(6), "age must be from 1 to 5");
    }

    @Test
    void idsStayApartWhenNamesHoldSlashes() {
        assertThat(wave.id()).isEqualTo("Ohio/Iraq/2000");
        assertThat(Wave.of(new SeriesKey("a/b", "c"), 2000, WaveStatus.ENDED, 1, 2)
                        .id())
                .isNotEqualTo(Wave.of(new SeriesKey("a", "b/c"), 2000, WaveStatus.ENDED, 1, 2)
                        .id());
    }

    @Test
    void refusesAnImpossibleWave() {
        assertRefused(() -> Wave.of(KEY, 2000, WaveStatus.ACTIVE, 10), "known count");
        assertRefused(() -> Wave.of(KEY, 2000, WaveStatus.ACTIVE, 10, NaN, 20), "known count");
        assertRefused(() -> Wave.of(KEY, 2000, WaveStatus.ENDED, 10, 20, NaN), "known count");
        assertRefused(() -> Wave.of(KEY, 2000, WaveStatus.ENDED, 0, 20), "baseline");
        assertRefused(() -> Wave.of(KEY, 2000, WaveStatus.ENDED, 10, -1), "count");
        assertRefused(() -> wave.withEndYear(2001), "unknown");
    }
}
