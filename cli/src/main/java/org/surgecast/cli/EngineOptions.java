package org.surgecast.cli;

import org.jspecify.annotations.Nullable;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.internal.Checks;
import picocli.CommandLine.Option;

/** How paths are simulated. */
final class EngineOptions {
    @Option(names = "--draws", paramLabel = "M", description = "Paths for each scenario. Default: 2000.")
    private @Nullable Integer draws;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same bytes. Default: 1.")
    private @Nullable Long seed;

    @Option(names = "--threads", paramLabel = "N", description = "Changes no result. Default: one for each core.")
    private @Nullable Integer threads;

    MonteCarloEngine applyTo(MonteCarloEngine defaults) {
        MonteCarloEngine engine = defaults;
        engine = draws == null ? engine : engine.withDraws(Checks.atLeast("--draws", draws, 1));
        engine = seed == null ? engine : engine.withSeed(seed);
        return threads == null ? engine : engine.withThreads(Checks.atLeast("--threads", threads, 1));
    }
}
