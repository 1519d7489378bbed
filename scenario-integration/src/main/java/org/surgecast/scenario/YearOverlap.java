package org.surgecast.scenario;

import java.util.function.IntToDoubleFunction;
import org.surgecast.panel.YearBasis;

/**
 * How a year of one basis lies across the years of another.
 *
 * @param months how much later the new year ends than the old year of the same number; negative if earlier
 */
record YearOverlap(int months) {
    static YearOverlap between(YearBasis from, YearBasis to) {
        return new YearOverlap(lastMonth(to) - lastMonth(from));
    }

    /** 1 if a new year takes months from the old year before, or else 0. */
    int yearsBefore() {
        return months < 0 ? 1 : 0;
    }

    /** 1 if a new year takes months from the old year after, or else 0. */
    int yearsAfter() {
        return months > 0 ? 1 : 0;
    }

    /** A new year's flow, if each old year's flow is spread evenly over its months. */
    double convert(IntToDoubleFunction oldYears, int year) {
        double own = oldYears.applyAsDouble(year);
        return own + Math.abs(months) / 12.0 * (oldYears.applyAsDouble(year + Integer.signum(months)) - own);
    }

    private static int lastMonth(YearBasis basis) {
        return switch (basis) {
            case CALENDAR -> 12;
            case FISCAL -> 9;
            case JULY_TO_JUNE -> 6;
        };
    }
}
