package org.surgecast.shape;

/**
 * Says how large a wave will be in each of its remaining years. How many years remain is a survival model's job.
 *
 * <p>Implementations must be thread-safe. One that holds each wave at its peak until it ends:
 *
 * <pre>{@code
 * ShapeModel plateau = seen -> (duration, rng, ahead) -> {
 *     for (int k = 0; k < ahead.length; k++) {
 *         ahead[k] = seen.age() + k < duration ? seen.peak() - seen.baseline() : 0;
 *     }
 * };
 * }</pre>
 *
 * <p>The default method of forecasting takes only the {@linkplain ShapePosterior#expectedExcess mean} course from it.
 * A lasting wave's median moves to next year's mean, and then grows as the means do; the spread comes from the panel's
 * own yearly moves. The lifecycle methods {@linkplain ShapePosterior#drawExcess draw} whole curves.
 */
@FunctionalInterface
public interface ShapeModel {
    /** What is known of a wave's course after the years seen so far. */
    ShapePosterior update(Trajectory seen);
}
