package org.surgecast.shape;

import java.util.List;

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
 */
@FunctionalInterface
public interface ShapeModel {
    /** Returns what is known of a wave's course after the years seen so far. */
    ShapePosterior update(Trajectory seen);

    /** Returns the triangle that peaks at the given share of the duration, from 0 to 1. */
    static TriangularShape triangular(double peakShare) {
        return TriangularShape.of(peakShare);
    }

    /** Returns the triangle that peaks where the finished waves did; see {@link TriangularShape#fit}. */
    static TriangularShape triangular(List<Trajectory> finished) {
        return TriangularShape.fit(finished);
    }
}
