package org.surgecast.detection;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.SeriesKey;

/**
 * The counts that a registry has taken, up to a year.
 *
 * @param panel absent before the first year is taken
 */
record History(int year, @Nullable ArrivalsPanel panel) {
    static History before(int firstYear) {
        Checks.between("the first year", firstYear, ArrivalsPanel.MIN_YEAR, ArrivalsPanel.MAX_YEAR);
        return new History(firstYear - 1, null);
    }

    static void requireNext(int expected, int year) {
        if (year != expected) {
            throw new InvalidInputException("the registry's next year must be " + expected + ", but is " + year);
        }
    }

    /** The next year's counts as a panel. */
    ArrivalsPanel next(int nextYear, Map<SeriesKey, Double> counts) {
        requireNext(year + 1, nextYear);
        PanelBuilder next = ArrivalsPanel.builder().years(nextYear, nextYear);
        if (panel != null) {
            next.yearBasis(panel.yearBasis());
        }
        counts.forEach((key, count) -> {
            if (count.isNaN()) {
                next.addUnknown(key.destination(), key.origin(), nextYear);
            } else {
                next.add(key.destination(), key.origin(), nextYear, count);
            }
        });
        return next.build();
    }

    /** All counts, with those of a panel that ends later. */
    ArrivalsPanel followedBy(ArrivalsPanel later) {
        requireNext(year + 1, Math.max(year + 1, later.firstYear()));
        return panel == null ? later.from(year + 1) : panel.followedBy(later);
    }
}
