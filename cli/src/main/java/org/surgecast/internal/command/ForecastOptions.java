package org.surgecast.internal.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.internal.Checks;
import org.surgecast.io.Scenarios;
import org.surgecast.model.WaveModel;
import org.surgecast.scenario.Scenario;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What to forecast with a model. */
public final class ForecastOptions extends OptionGroup {
    @Option(names = "--horizon", paramLabel = "K", description = "Years to forecast. Default: ${DEFAULT-VALUE}.")
    private int horizon = 5;

    @Option(
            names = "--levels",
            split = ",",
            paramLabel = "P",
            description = "Quantile levels, as in 0.1,0.5,0.9. Default: nine, from 0.025 to 0.975.")
    private double @Nullable [] levels;

    @Option(names = "--scenarios", paramLabel = "FILE", description = "A JSON file of weighted scenarios.")
    private @Nullable Path scenarioFile;

    @Mixin
    private EngineOptions engineOptions = new EngineOptions();

    private @Nullable List<Scenario> scenarios;

    /** Refuses what it can before the panel is read and fitted. */
    public void check() {
        horizon();
        scenarios();
    }

    public int horizon() {
        return Checks.atLeast("--horizon", horizon, 1);
    }

    /** The file is read once, as it may be a pipe. */
    public List<Scenario> scenarios() {
        if (scenarios == null) {
            scenarios = scenarioFile == null ? List.of() : Scenarios.read(scenarioFile);
        }
        return scenarios;
    }

    public MonteCarloEngine engine(WaveModel model) {
        MonteCarloEngine engine = engineOptions.applyTo(ForecastEngine.of(model));
        if (levels != null) {
            Arrays.stream(levels).forEach(level -> Checks.level("each of --levels", level));
            engine = engine.withLevels(levels);
        }
        return scenarios().isEmpty() ? engine : engine.withScenarios(scenarios());
    }
}
