package org.surgecast.validation;

import java.io.Serializable;
import org.surgecast.panel.SeriesKey;

/**
 * One method's forecast of one series or total in one year, with its outcome and scores. Counts are arrivals a year.
 * Immutable.
 *
 * @since 0.2.0
 */
public final class ScoredCase {
    record Row(
            String method,
            String destination,
            String origin,
            int referenceYear,
            int horizon,
            double outcome,
            double median,
            double wis,
            double logWis)
            implements Serializable {}

    private final Row row;

    ScoredCase(Row row) {
        this.row = row;
    }

    public String method() {
        return row.method;
    }

    /** A destination's total has the origin {@link SeriesKey#TOTAL}. */
    public SeriesKey key() {
        return new SeriesKey(row.destination, row.origin);
    }

    public int referenceYear() {
        return row.referenceYear;
    }

    /** The years ahead. */
    public int horizon() {
        return row.horizon;
    }

    public double outcome() {
        return row.outcome;
    }

    public double median() {
        return row.median;
    }

    /** As {@link Score#wis}. */
    public double wis() {
        return row.wis;
    }

    /** As {@link Score#logWis}. */
    public double logWis() {
        return row.logWis;
    }
}
