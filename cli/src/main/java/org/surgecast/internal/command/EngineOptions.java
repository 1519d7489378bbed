package org.surgecast.internal.command;

import org.jspecify.annotations.Nullable;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.internal.Checks;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How paths are simulated. */
public final class EngineOptions extends OptionGroup {
    @Option(names = "--draws", paramLabel = "M", description = "Paths for each scenario. Default: 2000.")
    private @Nullable Integer draws;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same bytes. Default: 1.")
    private @Nullable Long seed;

    @Mixin
    private ThreadOptions threadOptions = new ThreadOptions();

    MonteCarloEngine applyTo(MonteCarloEngine defaults) {
        MonteCarloEngine engine = defaults;
        engine = draws == null ? engine : engine.withDraws(Checks.atLeast("--draws", draws, 1));
        engine = seed == null ? engine : engine.withSeed(seed);
        return engine.withThreads(threadOptions.threads());
    }
}
