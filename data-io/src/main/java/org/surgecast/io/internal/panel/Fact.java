package org.surgecast.io.internal.panel;

import java.util.Comparator;
import java.util.List;
import org.surgecast.panel.SeriesKey;

/**
 * One count as the file gives it.
 *
 * @param number NaN if unknown; with {@code doubt}, it awaits the table's decimal mark
 * @param details the folded cells of the columns without a role
 * @param amongRegions whether it is a row such as Unknown at the end of a block of regions
 */
record Fact(
        Name destination,
        Name origin,
        Period period,
        double number,
        char doubt,
        List<String> details,
        boolean amongRegions,
        int line) {

    static final Comparator<Fact> BY_KEY = (one, other) -> {
        int order = one.destination.settled.compareTo(other.destination.settled);
        order = order != 0 ? order : one.origin.settled.compareTo(other.origin.settled);
        return order != 0 ? order : Integer.compare(one.year(), other.year());
    };

    int year() {
        return period.year();
    }

    SeriesKey key() {
        return new SeriesKey(destination.settled, origin.settled);
    }

    String describe() {
        return key() + " in " + year();
    }
}
