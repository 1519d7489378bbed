package org.surgecast.panel;

import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/** The years of a panel, both ends included, within the panel's limits. */
record YearSpan(int first, int last) {
    YearSpan {
        check(first, last);
    }

    static void check(int first, int last) {
        Checks.between("year", first, ArrivalsPanel.MIN_YEAR, ArrivalsPanel.MAX_YEAR);
        Checks.between("year", last, ArrivalsPanel.MIN_YEAR, ArrivalsPanel.MAX_YEAR);
        if (last < first) {
            throw new InvalidInputException("the last year, " + last + ", is before the first, " + first);
        }
        if (last - first >= ArrivalsPanel.MAX_YEARS) {
            throw new InvalidInputException("the years " + first + " to " + last + " span more than the limit of "
                    + ArrivalsPanel.MAX_YEARS + "; look for a mistyped year");
        }
    }

    boolean contains(int year) {
        return year >= first && year <= last;
    }

    YearSpan including(int year) {
        return contains(year) ? this : new YearSpan(Math.min(first, year), Math.max(last, year));
    }

    @Override
    public String toString() {
        return first + " to " + last;
    }
}
