package org.surgecast.io.internal.panel;

import java.util.List;
import java.util.Set;
import org.surgecast.io.internal.time.Stamp;

/**
 * The columns of counts that a pivot has spread out, and what the headings of each say.
 *
 * @param header the table's headings, with their rows joined
 * @param places whether the headings name places, and not times
 * @param censusYear the year of the census that the US Census Bureau's estimates start from, or 0
 * @param unread the columns that are neither spread nor keys, such as another measure's years
 */
record Across(List<String> header, List<Spread> columns, boolean places, int censusYear, Set<Integer> unread) {
    /** The name by which a user can choose the headings as a column. */
    static final String HEADINGS = "headings";

    /** The same for a further row of headings, such as Men and Women under each year. */
    static final String SUBHEADINGS = "subheadings";

    /**
     * One column of counts.
     *
     * @param stamps the times that its headings name
     * @param flags the column of its flags, or -1
     */
    record Spread(int column, String heading, List<Stamp> stamps, String subheading, int flags) {}

    static Across none(List<String> header) {
        return new Across(header, List.of(), false, 0, Set.of());
    }

    boolean hasTimes() {
        return !places && !columns.isEmpty();
    }
}
