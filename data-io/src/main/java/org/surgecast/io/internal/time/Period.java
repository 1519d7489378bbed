package org.surgecast.io.internal.time;

import java.time.Month;
import java.time.YearMonth;

/**
 * The time that a count is for, once the file has been read.
 *
 * @param year the panel's year that it lies in
 * @param start its first calendar month, counted from the start of the year 0
 * @param months its length: 12, 6, 3 or 1
 */
public record Period(int year, int start, int months) implements Comparable<Period> {
    /** A year is named for the calendar year in which it ends. */
    public static Period ofYear(int year, Month first) {
        return new Period(year, 12 * year - lead(first), 12);
    }

    public static Period starting(int start, int months, Month firstOfYear) {
        return new Period((start + lead(firstOfYear)) / 12, start, months);
    }

    public boolean isWholeYear() {
        return months == 12;
    }

    /** The month after its last. */
    public int end() {
        return start + months;
    }

    public YearMonth firstMonth() {
        return YearMonth.of(start / 12, start % 12 + 1);
    }

    /** By time, and a longer period before its parts. */
    @Override
    public int compareTo(Period other) {
        return start != other.start ? Integer.compare(start, other.start) : Integer.compare(other.months, months);
    }

    @Override
    public String toString() {
        return switch (months) {
            case 12 -> String.valueOf(year);
            case 1 -> firstMonth().toString();
            default -> start / 12 + (months == 3 ? "-Q" : "-H") + (start % 12 / months + 1);
        };
    }

    private static int lead(Month first) {
        return (13 - first.getValue()) % 12;
    }
}
