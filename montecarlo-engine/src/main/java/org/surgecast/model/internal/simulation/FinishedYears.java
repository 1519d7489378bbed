package org.surgecast.model.internal.simulation;

import org.jspecify.annotations.Nullable;
import org.surgecast.panel.ArrivalsSeries;

/**
 * The years of one series that its months have decided. Each path takes its own as observed.
 *
 * @param counts by year from the first, then draw
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record FinishedYears(int firstYear, double[][] counts) {
    private static final int MOST_UNKNOWN = 10;

    public static final FinishedYears NONE = new FinishedYears(0, new double[0][]);

    /** Each draw's count, or null if the year is not among them. */
    public double @Nullable [] in(int year) {
        return year >= firstYear && year - firstYear < counts.length ? counts[year - firstYear] : null;
    }

    /** The unknown years that end a series and are simulated first. After ten, more hardly widen a forecast. */
    public static int unknownAtEnd(ArrivalsSeries series) {
        int years = 0;
        while (years < MOST_UNKNOWN
                && series.lastYear() - years >= series.firstYear()
                && !series.isKnown(series.lastYear() - years)) {
            years++;
        }
        return years;
    }
}
