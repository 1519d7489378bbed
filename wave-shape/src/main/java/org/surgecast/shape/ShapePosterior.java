package org.surgecast.shape;

import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.surgecast.internal.Checks;

/**
 * The course of one wave given its years so far, for each duration D that it may turn out to have.
 *
 * <p>A duration counts all of the wave's years, so it is at least the age. Excess is in arrivals a year above the
 * baseline. Implementations must be thread-safe.
 */
@FunctionalInterface
public interface ShapePosterior {
    /**
     * Draws a curve given the duration, and sets every {@code ahead[k]} to its expected excess at age + 1 + k, which
     * is finite, not negative, and 0 past the duration. The yearly noise about the curve is left to the caller.
     *
     * <p>This runs once for every simulated path: it should not allocate, and must take all chance from {@code rng}.
     */
    void drawExcess(int duration, UniformRandomProvider rng, double[] ahead);

    /** log p(years seen | D) up to a constant, never NaN or +∞. By default 0, which favours no duration. */
    default double logLikelihood(int duration) {
        return 0;
    }

    /**
     * The mean excess at age + {@code yearsAhead} given the duration; next year is 1. It is the mean of
     * {@link #drawExcess}, and by default the average of 1,000 draws from a fixed seed.
     */
    default double expectedExcess(int duration, int yearsAhead) {
        int draws = 1000;
        double[] ahead = new double[Checks.between("yearsAhead", yearsAhead, 1, Lifecycle.MAX_DURATION)];
        UniformRandomProvider rng = new SplittableRandom(1)::nextLong;
        double sum = 0;
        for (int draw = 0; draw < draws; draw++) {
            drawExcess(duration, rng, ahead);
            sum += ahead[yearsAhead - 1];
        }
        return sum / draws;
    }
}
