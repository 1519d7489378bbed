package org.surgecast.scenario;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.YearBasis;

/**
 * A flow over consecutive years, such as a state's net migration. Values may be negative, and years unknown.
 *
 * <p>Immutable and safe to share between threads.
 */
public final class YearlySeries {
    private final YearBasis yearBasis;
    private final int firstYear;
    private final double[] values;
    /** How many later years each value has drawn on through conversions, which a forecast must not see. */
    private final int lookahead;

    private YearlySeries(YearBasis yearBasis, int firstYear, double[] values, int lookahead) {
        this.yearBasis = Objects.requireNonNull(yearBasis, "yearBasis");
        this.firstYear = firstYear;
        this.values = values;
        this.lookahead = lookahead;
    }

    /**
     * The values of the first year and those after it, with NaN for unknown.
     *
     * @throws InvalidInputException if there is no value or over 300, or the first year or a value is out of range
     */
    public static YearlySeries of(YearBasis yearBasis, int firstYear, double... values) {
        Checks.between("the first year", firstYear, ArrivalsPanel.MIN_YEAR, ArrivalsPanel.MAX_YEAR);
        Checks.between("the number of years", values.length, 1, ArrivalsPanel.MAX_YEARS);
        double[] copy = values.clone();
        for (int i = 0; i < copy.length; i++) {
            if (Math.abs(copy[i]) > ArrivalsPanel.MAX_COUNT) {
                throw new InvalidInputException("the value of " + (firstYear + i) + " must be within "
                        + Checks.show(ArrivalsPanel.MAX_COUNT) + " of 0, but is " + Checks.show(copy[i]));
            }
        }
        return new YearlySeries(yearBasis, firstYear, copy, 0);
    }

    public YearBasis yearBasis() {
        return yearBasis;
    }

    public int firstYear() {
        return firstYear;
    }

    public int lastYear() {
        return firstYear + values.length - 1;
    }

    /** Whether the year has a value. No year outside the series has. */
    public boolean isKnown(int year) {
        return !Double.isNaN(valueOrNaN(year));
    }

    /** The value of a year, which must be {@linkplain #isKnown known}. */
    public double value(int year) {
        if (!isKnown(year)) {
            throw new InvalidInputException("the value of " + year + " is unknown");
        }
        return valueOrNaN(year);
    }

    /**
     * The same flow in years of another basis, assuming that it is even within a year.
     *
     * <p>A new year takes from each old year by their overlap in months, and is unknown if either is. Fiscal years are
     * taken as October to September, so fiscal 2020 is ¾ of July-to-June 2020 and ¼ of 2021; a baseline fitted to such
     * a series therefore leaves out the reference year too. Converting smooths a series, and intervals fitted to it
     * are narrower: for a forecast, prefer {@link OutsideBaseline#convertedTo}.
     */
    public YearlySeries convertedTo(YearBasis basis) {
        YearOverlap overlap = YearOverlap.between(yearBasis, basis);
        double[] converted = new double[values.length];
        Arrays.setAll(converted, i -> overlap.convert(this::valueOrNaN, firstYear + i));
        return new YearlySeries(basis, firstYear, converted, lookahead + overlap.yearsAfter());
    }

    /** The known years, ascending, whose values owe nothing to a year after the one given. */
    int[] yearsKnownBy(int referenceYear) {
        return IntStream.rangeClosed(firstYear, Math.min(lastYear(), referenceYear - lookahead))
                .filter(this::isKnown)
                .toArray();
    }

    private double valueOrNaN(int year) {
        return year < firstYear || year > lastYear() ? Double.NaN : values[year - firstYear];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof YearlySeries that
                && yearBasis == that.yearBasis
                && firstYear == that.firstYear
                && lookahead == that.lookahead
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(yearBasis.name(), firstYear, Arrays.hashCode(values));
    }

    @Override
    public String toString() {
        return yearBasis + " years from " + firstYear + ": " + Arrays.toString(values);
    }
}
