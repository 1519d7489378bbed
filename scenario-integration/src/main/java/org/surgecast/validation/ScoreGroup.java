package org.surgecast.validation;

/** Which forecasts a score covers, judged by what was known in the reference year. Later versions may add groups. */
public enum ScoreGroup {
    /** Every series. */
    ALL,
    /** Series whose last known count is 20 or more. */
    LARGE,
    /**
     * Series whose last two counts are at least 1.5 times the median of their first six, taken as at least 1. No
     * method's wave rule enters, so all methods are scored on the same series.
     */
    IN_WAVE,
    /** Each destination's total. Its outcome includes origins that first came after the reference year. */
    TOTALS,

    /**
     * Series whose last known count is under 20. Only the {@linkplain ChanceCheck checks} of live waves have it.
     *
     * @since 0.2.0
     */
    SMALL
}
