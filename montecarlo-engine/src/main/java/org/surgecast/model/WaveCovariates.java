package org.surgecast.model;

/**
 * The names of the covariates that the engine gives to a {@code SurvivalModel}, beside the panel's {@linkplain
 * org.surgecast.panel.ArrivalsPanel#covariates own}. A model reads those it needs.
 */
public final class WaveCovariates {
    /** A number: log(peak / baseline), with the peak so far. */
    public static final String LOG_INTENSITY = "log_intensity";

    /** A number: the peak so far, in thousands of arrivals a year. */
    public static final String PEAK_PER_1000 = "peak_per_1000";

    /** A number: log(peak / baseline), with the shape model's nowcast of the final peak. */
    public static final String LOG_FINAL_INTENSITY = "log_final_intensity";

    /** A number: the shape model's nowcast of the final peak, in thousands of arrivals a year. */
    public static final String FINAL_PEAK_PER_1000 = "final_peak_per_1000";

    /** A number: log(1 + the latest high count). */
    public static final String LOG_COUNT = "log_count";

    /** A number: how far the wave must fall to end, log((1 + the latest high count) / (1 + threshold)). */
    public static final String HEADROOM = "headroom";

    /**
     * A number: log(−log(1 − p)), where p is the chance that a series of this size and history falls below the
     * threshold next year, whatever its age. Only the methods that move year by year give it.
     */
    public static final String FALL_RISK = "fall_risk";

    /** A number: 1 if the wave began in or before {@link WaveModel#lastEarlyYear()}, and else 0. */
    public static final String EARLY_WAVE = "early_wave";

    /** A number: 1 if the wave began in or before 2010, the early era of the {@link PublishedStudy}, and else 0. */
    public static final String STARTED_BY_2010 = "started_by_2010";

    /** A level: the name of the destination. */
    public static final String DESTINATION = "destination";

    /** A level: the name of the origin. */
    public static final String ORIGIN = "origin";

    /** A level: the origin's {@linkplain Regions region}, or {@link #OTHER_REGION}. */
    public static final String REGION = "region";

    /** The region of an origin that the table lacks. */
    public static final String OTHER_REGION = "Other";

    private WaveCovariates() {}
}
