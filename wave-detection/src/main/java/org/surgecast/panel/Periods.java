package org.surgecast.panel;

import java.time.Month;
import java.time.YearMonth;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;

/**
 * The months, quarters or half-years that a panel has counts for, as one unbroken span. They are numbered from 0, and a
 * number before or after the span names a period all the same.
 *
 * <p>Periods are always the calendar's. A year that starts in another month than January is named for the calendar year
 * in which it ends. Immutable.
 *
 * @since 0.2.0
 */
public final class Periods {
    private final int monthsEach;
    private final Month firstMonthOfYear;
    private final int first;
    private final int size;

    /** The first period is counted from the start of the year 0. */
    Periods(int monthsEach, Month firstMonthOfYear, int first, int size) {
        if ((firstMonthOfYear.getValue() - 1) % monthsEach != 0) {
            throw new InvalidInputException(
                    "periods of " + monthsEach + " months do not fit a year that starts in " + firstMonthOfYear);
        }
        this.monthsEach = monthsEach;
        this.firstMonthOfYear = firstMonthOfYear;
        this.first = first;
        this.size = size;
    }

    /** The length of a period in months: 1, 3 or 6. */
    public int monthsEach() {
        return monthsEach;
    }

    /** The periods in a year: 12, 4 or 2. */
    public int perYear() {
        return 12 / monthsEach;
    }

    /** The number of periods in the span. */
    public int size() {
        return size;
    }

    /** The month with which the panel's years start. */
    public Month firstMonthOfYear() {
        return firstMonthOfYear;
    }

    /** A period's first month. */
    public YearMonth start(int period) {
        return YearMonth.of(0, 1).plusMonths((long) (first + period) * monthsEach);
    }

    /** The period that holds a month. */
    public int indexOf(YearMonth month) {
        return monthNumber(month) / monthsEach - first;
    }

    /** A period's name, as in {@code 2024-03}, {@code 2024-Q1} or {@code 2024-H1}. */
    public String label(int period) {
        YearMonth start = start(period);
        return monthsEach == 1
                ? start.toString()
                : start.getYear() + (monthsEach == 3 ? "-Q" : "-H") + ((first + period) % perYear() + 1);
    }

    /** The panel's year that a period belongs to. */
    public int yearOf(int period) {
        return (first + period + shift()) / perYear();
    }

    /** The first period of one of the panel's years. */
    public int firstOf(int year) {
        return year * perYear() - shift() - first;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Periods that
                && monthsEach == that.monthsEach
                && firstMonthOfYear == that.firstMonthOfYear
                && first == that.first
                && size == that.size;
    }

    @Override
    public int hashCode() {
        return Objects.hash(monthsEach, firstMonthOfYear.getValue(), first, size);
    }

    @Override
    public String toString() {
        return label(0) + " to " + label(size - 1);
    }

    /** Months since the start of the year 0. */
    static int monthNumber(YearMonth month) {
        return month.getYear() * 12 + month.getMonthValue() - 1;
    }

    Periods slice(int from, int toExclusive) {
        return new Periods(monthsEach, firstMonthOfYear, first + from, toExclusive - from);
    }

    /** The periods from the start of a year to the January that it is named for. */
    private int shift() {
        return (13 - firstMonthOfYear.getValue()) % 12 / monthsEach;
    }
}
