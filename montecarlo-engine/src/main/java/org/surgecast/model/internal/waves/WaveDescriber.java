package org.surgecast.model.internal.waves;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRule;
import org.surgecast.panel.SeriesKey;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.Covariates;

/** Describes waves to the survival and shape models. */
public record WaveDescriber(WaveRule rule, UnaryOperator<String> regionOfOrigin, int lastEarlyYear) {
    /** The covariates that stay as they are while a wave runs. */
    public Covariates fixed(SeriesKey key, int startYear) {
        return new WaveStart(key, startYear, regionOfOrigin.apply(key.origin()), lastEarlyYear).covariates();
    }

    /** The wave's years up to an age. */
    public Trajectory trajectory(Wave wave, int age) {
        return Trajectory.of(wave.baseline(), Arrays.copyOf(wave.arrivals(), age))
                .withRegion(regionOfOrigin.apply(wave.key().origin()));
    }
}
