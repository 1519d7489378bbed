package org.surgecast.model.internal.paths;

import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.DurationSampler;
import org.surgecast.survival.SurvivalModel;

/** How the {@link LifecycleSimulator} draws the whole duration of a live wave. */
public interface DurationRule {
    /** The years beyond its age that a wave is taken to have survived already. They come off each duration drawn. */
    int overshoot(int age, SurvivalModel survival, Covariates x);

    /**
     * The source of one duration after another.
     *
     * @param sharedLogMultipliers for each draw, what its β and its destination's frailty add to the log hazard
     */
    IntUnaryOperator durations(
            LiveWave wave, DurationSampler sampler, Supplier<double[]> sharedLogMultipliers, UniformRandomProvider rng);
}
