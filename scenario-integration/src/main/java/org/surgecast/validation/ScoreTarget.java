package org.surgecast.validation;

/**
 * What a score's forecasts are of. Later versions may add targets.
 *
 * @since 0.2.0
 */
public enum ScoreTarget {
    /** Whole years ahead, beside "same as last year". */
    YEARS,

    /** Each month or quarter of the year ahead, beside "the last one again". */
    MONTHS,

    /** The total of the year under way, or after its last month of the next, beside "the rest at the same pace". */
    YEAR_UNDER_WAY
}
