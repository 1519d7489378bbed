package org.surgecast.scenario;

import org.surgecast.InvalidInputException;

/** Consecutive years, both ends included. */
record YearRange(int first, int last) {
    static final YearRange ALWAYS = new YearRange(Integer.MIN_VALUE, Integer.MAX_VALUE);

    YearRange {
        if (first > last) {
            throw new InvalidInputException("the first year, " + first + ", is after the last, " + last);
        }
    }

    boolean contains(int year) {
        return year >= first && year <= last;
    }

    boolean overlaps(YearRange other) {
        return first <= other.last && other.first <= last;
    }

    @Override
    public String toString() {
        if (first == ALWAYS.first) {
            return "the years up to " + last;
        }
        if (last == ALWAYS.last) {
            return "the years from " + first;
        }
        return first == last ? Integer.toString(first) : first + "-" + last;
    }
}
