package org.surgecast.spark;

import java.io.Serializable;
import org.surgecast.Job;

/**
 * Builds the same job on the driver and on each executor. It may capture only serialisable values, such as numbers,
 * text and {@link Portable}s, and must not depend on the machine or the time.
 *
 * @param <R> the job's result
 */
@FunctionalInterface
public interface JobRecipe<R> extends Serializable {
    /**
     * Builds the job.
     *
     * @param threads the cores that a unit may use. Pass it to {@code withThreads} of the engine or projector, or each
     *     of an executor's tasks will use all of the machine's
     */
    Job<R> build(int threads);
}
