package org.surgecast.model;

import org.surgecast.panel.SeriesKey;
import org.surgecast.survival.Covariates;

/** The names of the covariates that the engine gives to a {@code SurvivalModel}. A model reads those it needs. */
public final class WaveCovariates {
    /** A number: log(peak / baseline), with the peak so far. */
    public static final String LOG_INTENSITY = "log_intensity";

    /** A number: the peak so far, in thousands of arrivals a year. */
    public static final String PEAK_PER_1000 = "peak_per_1000";

    /** A number: 1 if the wave began in or before {@link WaveModel#lastEarlyYear()}, and else 0. */
    public static final String EARLY_WAVE = "early_wave";

    /** A level: the name of the destination. */
    public static final String DESTINATION = "destination";

    /** A level: the name of the origin. */
    public static final String ORIGIN = "origin";

    private WaveCovariates() {}

    static Covariates of(SeriesKey key, double baseline, double peak, boolean early) {
        return Covariates.of(LOG_INTENSITY, StrictMath.log(peak / baseline))
                .with(PEAK_PER_1000, peak / 1000)
                .with(EARLY_WAVE, early ? 1 : 0)
                .with(DESTINATION, key.destination())
                .with(ORIGIN, key.origin());
    }
}
