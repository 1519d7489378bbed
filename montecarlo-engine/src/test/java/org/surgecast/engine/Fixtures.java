package org.surgecast.engine;

import java.util.ArrayList;
import java.util.List;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.shape.ShapeModel;

final class Fixtures {
    /** Holds a wave at its peak until it ends. */
    static final ShapeModel PLATEAU = seen -> (duration, rng, ahead) -> {
        for (int k = 0; k < ahead.length; k++) {
            ahead[k] = seen.age() + k < duration ? seen.peak() - seen.baseline() : 0;
        }
    };

    private Fixtures() {}

    /** One series, A from X, whose last year is 2020. */
    static ArrivalsPanel series(double... counts) {
        return add(ArrivalsPanel.builder(), "A", "X", counts).build();
    }

    /** Adds counts that end in 2020. NaN is unknown. */
    static PanelBuilder add(PanelBuilder panel, String destination, String origin, double... counts) {
        for (int i = 0; i < counts.length; i++) {
            int year = 2021 - counts.length + i;
            if (Double.isNaN(counts[i])) {
                panel.addUnknown(destination, origin, year);
            } else {
                panel.add(destination, origin, year, counts[i]);
            }
        }
        return panel;
    }

    /** Every number that a forecast stores. */
    static List<Double> numbersOf(Forecast forecast) {
        List<Double> numbers = new ArrayList<>();
        for (Outlook outlook : forecast.outlooks()) {
            for (int ahead = 1; ahead <= forecast.horizon(); ahead++) {
                int year = forecast.referenceYear() + ahead;
                numbers.add(outlook.mean(year));
                forecast.levels().forEach(level -> numbers.add(outlook.quantile(year, level)));
            }
        }
        forecast.waves().forEach(wave -> numbers.add(wave.expectedRemainingYears()));
        return numbers;
    }
}
