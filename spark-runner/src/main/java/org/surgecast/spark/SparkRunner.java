package org.surgecast.spark;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.Job;

/**
 * Runs a {@link Job} with one Spark task for each unit. The result equals that of {@link Job#run()} to the bit, even
 * if executors are lost.
 *
 * <pre>{@code
 * Portable<ArrivalsPanel> panel = Portable.of(SparkPanels.read(rows));
 * BacktestResult result = SparkRunner.on(spark).run(threads ->
 *         Backtest.standard(WaveModel.fitter(), engine -> engine.withThreads(threads)).job(panel.get()));
 * }</pre>
 *
 * <p>The inputs must fit in each executor, and the parts in the driver. It needs a classic session, not Spark Connect.
 */
public final class SparkRunner {
    private final JavaSparkContext context;

    private SparkRunner(JavaSparkContext context) {
        this.context = context;
    }

    /** A runner on this session, which stays the caller's to stop. */
    public static SparkRunner on(SparkSession spark) {
        return new SparkRunner(JavaSparkContext.fromSparkContext(spark.sparkContext()));
    }

    /**
     * Broadcasts the recipe, runs the units, and merges their parts here, in order.
     *
     * @throws InvalidInputException if the job or a unit refuses its input, or the recipe cannot be serialised
     */
    public <R> R run(JobRecipe<R> recipe) {
        byte[] packed = Bytes.of(recipe);
        Job<R> job = recipe.build(Runtime.getRuntime().availableProcessors());
        int threads = (int) Math.ceil(context.getConf().getDouble("spark.task.cpus", 1));
        List<Integer> units = IntStream.range(0, job.units()).boxed().toList();
        Broadcast<SharedJob> shared = context.broadcast(new SharedJob(packed, threads, job.toString()));
        try {
            List<byte[]> parts = context.parallelize(units, Math.max(1, units.size()))
                    .map(unit -> Bytes.of(shared.value().job().runUnit(unit)))
                    .collect();
            // After a failure tasks may still be using it, so it is then left to Spark's cleaner.
            shared.destroy();
            return job.merge(parts.stream().map(Bytes::read).toList());
        } catch (Exception failure) { // Spark throws checked exceptions without declaring them.
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof InvalidInputException refused) {
                    throw refused;
                }
            }
            throw failure;
        }
    }

    /** An executor keeps one copy of a broadcast value, so its tasks share the job that the first of them builds. */
    private static final class SharedJob implements Serializable {
        private static final long serialVersionUID = 1L;

        private final byte[] recipe;
        private final int threads;
        private final String expected;
        private transient @Nullable Job<?> job;

        SharedJob(byte[] recipe, int threads, String expected) {
            this.recipe = recipe;
            this.threads = threads;
            this.expected = expected;
        }

        synchronized Job<?> job() {
            if (job == null) {
                Job<?> built = ((JobRecipe<?>) Bytes.read(recipe)).build(threads);
                if (!built.toString().equals(expected)) {
                    throw new InvalidInputException(
                            "the recipe gave " + expected + " on the driver, but " + built + " on an executor");
                }
                job = built;
            }
            return job;
        }
    }
}
