package org.surgecast.io.internal.panel;

import java.util.Comparator;
import org.surgecast.io.internal.time.Period;
import org.surgecast.panel.SeriesKey;

/**
 * One count as the file gives it.
 *
 * @param details the cells of the columns without a role
 * @param amongRegions whether it is a row such as Unknown at the end of a block of regions
 */
record Fact(
        Name destination,
        Name origin,
        Calendar.Time time,
        Counts.Count count,
        Details.Labels details,
        boolean amongRegions,
        int line) {

    static final Comparator<Fact> BY_KEY = (one, other) -> {
        int order = one.destination.settled.compareTo(other.destination.settled);
        order = order != 0 ? order : one.origin.settled.compareTo(other.origin.settled);
        return order != 0 ? order : one.period().compareTo(other.period());
    };

    /** Known once the calendar is settled. */
    Period period() {
        return time.period();
    }

    SeriesKey key() {
        return new SeriesKey(destination.settled, origin.settled);
    }

    String describe() {
        return key() + " in " + period();
    }
}
