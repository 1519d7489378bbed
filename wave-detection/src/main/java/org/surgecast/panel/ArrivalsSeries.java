package org.surgecast.panel;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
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
    private final double[] byPeriod;

    /** Keeps the arrays. The year of the first row tells when the series came to be known at all. */
    ArrivalsSeries(SeriesKey key, int firstYear, int firstRowYear, double[] counts, double[] byPeriod) {
        this.byPeriod = byPeriod;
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

    /** The first of those years with a row, even of 0 or unknown. A panel {@code upTo} an earlier year lacks it. */
    public int firstRowYear() {
        return Math.max(firstYear, firstRowYear);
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

    /** The count of the latest year that has one, if any has. */
    public OptionalDouble lastKnownCount() {
        return Arrays.stream(counts).filter(count -> !Double.isNaN(count)).reduce((earlier, later) -> later);
    }

    /** A copy of the counts from the first year to the last, with NaN for unknown. */
    public double[] toArray() {
        return counts.clone();
    }

    /**
     * A copy of the counts in the panel's {@link ArrivalsPanel#periods}, with NaN for unknown. Empty if it has none.
     *
     * @since 0.2.0
     */
    public double[] byPeriod() {
        return byPeriod.clone();
    }

    boolean covers(int year) {
        return year >= firstYear && year <= lastYear();
    }

    /** The sum with another series of the same panel, under this key. */
    ArrivalsSeries plus(ArrivalsSeries other) {
        double[] sums = new double[counts.length];
        Arrays.setAll(sums, i -> counts[i] + other.counts[i]);
        if (Arrays.stream(sums).anyMatch(sum -> sum > ArrivalsPanel.MAX_COUNT)) {
            throw new InvalidInputException("the sum for " + key + " passes " + Checks.show(ArrivalsPanel.MAX_COUNT));
        }
        double[] periodSums = new double[byPeriod.length];
        Arrays.setAll(periodSums, i -> byPeriod[i] + other.byPeriod[i]);
        return new ArrivalsSeries(key, firstYear, Math.min(firstRowYear, other.firstRowYear), sums, periodSums);
    }

    ArrivalsSeries renamed(SeriesKey newKey) {
        return new ArrivalsSeries(newKey, firstYear, firstRowYear, counts, byPeriod);
    }

    double countOrNaN(int year) {
        return counts[year - firstYear];
    }

    /** The last year becomes unknown if it is cut short. */
    ArrivalsSeries slice(YearSpan years, int fromPeriod, int toPeriodExclusive, boolean cutShort) {
        double[] kept = Arrays.copyOfRange(counts, years.first() - firstYear, years.last() - firstYear + 1);
        if (cutShort) {
            kept[kept.length - 1] = Double.NaN;
        }
        return new ArrivalsSeries(
                key, years.first(), firstRowYear, kept, Arrays.copyOfRange(byPeriod, fromPeriod, toPeriodExclusive));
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
