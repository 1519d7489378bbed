package org.surgecast.model;

import org.surgecast.model.internal.waves.WaveProgress;
import org.surgecast.model.internal.waves.WaveTraits;

/** The names of the covariates that the engine gives to a {@code SurvivalModel}. A model reads those it needs. */
public final class WaveCovariates {
    /** A number: log(peak / baseline), with the peak so far. */
    public static final String LOG_INTENSITY = WaveProgress.LOG_INTENSITY;

    /** A number: the peak so far, in thousands of arrivals a year. */
    public static final String PEAK_PER_1000 = WaveProgress.PEAK_PER_1000;

    /** A number: log(peak / baseline), with the shape model's nowcast of the final peak. */
    public static final String LOG_FINAL_INTENSITY = WaveProgress.LOG_FINAL_INTENSITY;

    /** A number: the shape model's nowcast of the final peak, in thousands of arrivals a year. */
    public static final String FINAL_PEAK_PER_1000 = WaveProgress.FINAL_PEAK_PER_1000;

    /** A number: log(1 + the latest high count). */
    public static final String LOG_COUNT = WaveProgress.LOG_COUNT;

    /** A number: how far the wave must fall to end, log((1 + the latest high count) / (1 + threshold)). */
    public static final String HEADROOM = WaveProgress.HEADROOM;

    /**
     * A number: log(−log(1 − p)), where p is the chance that a series of this size and history falls below the
     * threshold next year, whatever its age. Only the methods that move year by year give it.
     */
    public static final String FALL_RISK = WaveProgress.FALL_RISK;

    /** A number: 1 if the wave began in or before {@link WaveModel#lastEarlyYear()}, and else 0. */
    public static final String EARLY_WAVE = WaveTraits.EARLY_WAVE;

    /** A number: 1 if the wave began in or before 2010, the early era of the {@link PublishedStudy}, and else 0. */
    public static final String STARTED_BY_2010 = WaveTraits.STARTED_BY_2010;

    /** A level: the name of the destination. */
    public static final String DESTINATION = WaveTraits.DESTINATION;

    /** A level: the name of the origin. */
    public static final String ORIGIN = WaveTraits.ORIGIN;

    /** A level: the origin's {@linkplain Regions region}, or {@link #OTHER_REGION}. */
    public static final String REGION = WaveTraits.REGION;

    /** The region of an origin that the table lacks. */
    public static final String OTHER_REGION = "Other";

    private WaveCovariates() {}
}
