package org.surgecast.model.internal.waves;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRule;
import org.surgecast.panel.SeriesKey;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.Covariates;

/** Describes waves to the survival and shape models. */
public record WaveTraits(WaveRule rule, UnaryOperator<String> regionOfOrigin, int lastEarlyYear) {
    public static final String EARLY_WAVE = "early_wave";
    public static final String STARTED_BY_2010 = "started_by_2010";
    public static final String DESTINATION = "destination";
    public static final String ORIGIN = "origin";
    public static final String REGION = "region";

    /** The covariates that stay as they are while a wave runs. */
    Covariates fixed(SeriesKey key, int startYear) {
        return Covariates.of(EARLY_WAVE, startYear <= lastEarlyYear ? 1 : 0)
                .with(STARTED_BY_2010, startYear <= 2010 ? 1 : 0)
                .with(DESTINATION, key.destination())
                .with(ORIGIN, key.origin())
                .with(REGION, regionOfOrigin.apply(key.origin()));
    }

    /** The wave's years up to an age. */
    public Trajectory trajectory(Wave wave, int age) {
        return Trajectory.of(wave.baseline(), Arrays.copyOf(wave.arrivals(), age))
                .withRegion(regionOfOrigin.apply(wave.key().origin()));
    }
}
