package org.surgecast.io.internal.result;

import java.util.Locale;

/** Every file that some result has. */
public enum ResultFile {
    QUANTILES,
    MONTHS,
    WAVES,
    WARNINGS,
    SCORES,
    SCORES_BY_YEAR,
    COMPARISONS,
    CASES,
    MONTH_SCORES,
    CALIBRATION,
    CHANCES,
    DURATIONS,
    SENSITIVITY,
    UNCERTAINTY,
    PREDICTIONS,
    PERSONS,
    WEIGHTS,
    COVERAGE,
    WORLD,
    COUNTRY_TOTALS,
    CORRIDOR_FLOWS,
    COEFFICIENTS,
    CURVES,
    REPORT;

    /** The name without an ending, such as {@code country_totals}. */
    public String stem() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String fileName() {
        return stem() + (this == REPORT ? ".html" : ".csv");
    }
}
