package org.surgecast.spark;

import java.io.Serializable;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.surgecast.Job;
import org.surgecast.internal.command.OptionGroup;
import org.surgecast.internal.command.ThreadOptions;

/** Builds a job from a group of options, which reach the executors without being named here one by one. */
final class OptionsRecipe<G extends OptionGroup, R> implements JobRecipe<R> {
    private static final long serialVersionUID = 1L;

    /** Builds the job, and reads the options' files as it does so. It may capture what a {@link JobRecipe} may. */
    @FunctionalInterface
    interface Builder<G, R> extends Function<G, Job<R>>, Serializable {}

    private final transient @Nullable Job<R> onDriver;
    private final PortableOptions<G> options;
    private final Builder<G, R> builder;

    OptionsRecipe(G given, Builder<G, R> builder) {
        // This comes first, so that a bad file is refused by its reader and under its own name.
        onDriver = builder.apply(given);
        options = new PortableOptions<>(given);
        this.builder = builder;
    }

    @Override
    public Job<R> build(int threads) {
        return onDriver != null
                ? onDriver
                : options.read(Map.of(ThreadOptions.THREADS, Integer.toString(threads)), builder);
    }
}
