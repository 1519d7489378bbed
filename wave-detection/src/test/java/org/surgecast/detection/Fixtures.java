package org.surgecast.detection;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.surgecast.InvalidInputException;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.SeriesKey;

final class Fixtures {
    static final SeriesKey KEY = new SeriesKey("Ohio", "Iraq");
    static final int FIRST_YEAR = 2000;

    private Fixtures() {}

    static ArrivalsPanel panel(double... counts) {
        PanelBuilder builder = ArrivalsPanel.builder();
        for (int i = 0; i < counts.length; i++) {
            add(builder, KEY, FIRST_YEAR + i, counts[i]);
        }
        return builder.build();
    }

    static void add(PanelBuilder builder, SeriesKey key, int year, double count) {
        if (Double.isNaN(count)) {
            builder.addUnknown(key.destination(), key.origin(), year);
        } else {
            builder.add(key.destination(), key.origin(), year, count);
        }
    }

    static void assertRefused(ThrowingCallable call, String cause) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(cause);
    }
}
