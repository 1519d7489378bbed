package org.surgecast.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.surgecast.InvalidInputException;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.YearBasis;

/** A panel as serialisable values. Unlike a saved one, it keeps when each series first had a row, even a zero. */
final class PlainPanel implements Serializable {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    private record Series(String destination, String origin, int firstRowYear, double[] counts)
            implements Serializable {}

    private final int firstYear;
    private final int lastYear;
    private final YearBasis basis;
    private final boolean absentUnknown;
    private final Series[] series;

    PlainPanel(ArrivalsPanel panel) {
        firstYear = panel.firstYear();
        lastYear = panel.lastYear();
        basis = panel.yearBasis();
        absentUnknown = panel.isAbsentUnknown();
        Map<SeriesKey, Integer> firstRows = new HashMap<>();
        for (int year = firstYear; year <= lastYear; year++) {
            for (SeriesKey key : panel.countsIn(year).keySet()) {
                firstRows.putIfAbsent(key, year);
            }
        }
        series = panel.series().stream()
                .map(one -> plain(one, firstRows.getOrDefault(one.key(), lastYear)))
                .toArray(Series[]::new);
    }

    ArrivalsPanel restore() {
        PanelBuilder panel = ArrivalsPanel.builder().years(firstYear, lastYear).yearBasis(basis);
        if (absentUnknown) {
            panel.absentAsUnknown();
        }
        for (Series one : series) {
            for (int year = one.firstRowYear(); year <= lastYear; year++) {
                double count = one.counts()[year - firstYear];
                if (Double.isNaN(count)) {
                    panel.addUnknown(one.destination(), one.origin(), year);
                } else {
                    panel.add(one.destination(), one.origin(), year, count);
                }
            }
        }
        return panel.build();
    }

    private Series plain(ArrivalsSeries one, int firstRowYear) {
        double[] counts = one.toArray();
        for (int year = firstYear; year < firstRowYear; year++) {
            // Only followedBy can leave such years, and no builder could restore them.
            if (Double.isNaN(counts[year - firstYear]) != absentUnknown) {
                throw new InvalidInputException(one.key() + " cannot be sent to executors: the panel"
                        + " joins two that differ on whether an absent row is unknown");
            }
        }
        return new Series(one.key().destination(), one.key().origin(), firstRowYear, counts);
    }
}
