package org.surgecast.panel;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/**
 * One flow's counts in every year of its panel. Each year is either unknown or has a count, which may be zero.
 *
 * <p>Immutable and safe to share between threads.
 */
public final class ArrivalsSeries {
    private final SeriesKey key;
    private final int firstYear;
    private final int firstRowYear;
    private final double[] counts;

    /** Keeps the array. The year of the first row tells when the series came to be known at all. */
    ArrivalsSeries(SeriesKey key, int firstYear, int firstRowYear, double[] counts) {
        this.key = key;
        this.firstYear = firstYear;
        this.firstRowYear = firstRowYear;
        this.counts = counts;
    }

    public SeriesKey key() {
        return key;
    }

    /** The panel's first year. */
    public int firstYear() {
        return firstYear;
    }

    /** The panel's last year. */
    public int lastYear() {
        return firstYear + counts.length - 1;
    }

    /** Whether the year has a count. No year outside the panel has. */
    public boolean isKnown(int year) {
        return covers(year) && !Double.isNaN(countOrNaN(year));
    }

    /**
     * The arrivals in a year, from 0 to {@link ArrivalsPanel#MAX_COUNT}.
     *
     * @throws InvalidInputException if the year is unknown or outside the panel
     */
    public double count(int year) {
        double count = countOrNaN(Checks.between("year", year, firstYear, lastYear()));
        if (Double.isNaN(count)) {
            throw new InvalidInputException("the count of " + key + " in " + year + " is unknown");
        }
        return count;
    }

    /** A copy of the counts from the first year to the last, with NaN for unknown. */
    public double[] toArray() {
        return counts.clone();
    }

    int firstRowYear() {
        return firstRowYear;
    }

    boolean covers(int year) {
        return year >= firstYear && year <= lastYear();
    }

    double countOrNaN(int year) {
        return counts[year - firstYear];
    }

    ArrivalsSeries slice(int from, int toInclusive) {
        double[] kept = Arrays.copyOfRange(counts, from - firstYear, toInclusive - firstYear + 1);
        return new ArrivalsSeries(key, from, firstRowYear, kept);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ArrivalsSeries that
                && key.equals(that.key)
                && firstYear == that.firstYear
                && Arrays.equals(counts, that.counts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(key, firstYear, Arrays.hashCode(counts));
    }

    @Override
    public String toString() {
        return key + " from " + firstYear + ": " + Arrays.toString(counts);
    }
}
