package org.surgecast.internal.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.internal.Checks;
import org.surgecast.io.GroupTables;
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
            names = "--months",
            paramLabel = "N",
            description = "Months to forecast, if the data are by month or quarter. Default: 12.")
    private @Nullable Integer months;

    @Option(
            names = "--levels",
            split = ",",
            paramLabel = "P",
            description = "Quantile levels, as in 0.1,0.5,0.9. Default: nine, from 0.025 to 0.975.")
    private double @Nullable [] levels;

    @Option(names = "--scenarios", paramLabel = "FILE", description = "A JSON file of weighted scenarios.")
    private @Nullable Path scenarioFile;

    @Option(
            names = "--groups",
            paramLabel = "FILE",
            description = "A table of destination,group. Each group gets a total.")
    private @Nullable Path groupFile;

    @Mixin
    private EngineOptions engineOptions = new EngineOptions();

    private @Nullable List<Scenario> scenarios;
    private @Nullable Map<String, Set<String>> groups;

    /** Refuses what it can before the panel is read and fitted. */
    public void check() {
        horizon();
        scenarios();
        groups();
        if (months != null) {
            Checks.between("--months", months, 1, 120);
        }
    }

    /** What to say of an option that this forecast had no use for. */
    public List<String> notesOn(Forecast forecast) {
        return months != null && forecast.months().isEmpty()
                ? List.of("--months has no effect, as the data have no months in their last year.")
                : List.of();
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

    private Map<String, Set<String>> groups() {
        if (groups == null) {
            groups = groupFile == null ? Map.of() : GroupTables.read(groupFile);
        }
        return groups;
    }

    public MonteCarloEngine engine(WaveModel model) {
        MonteCarloEngine engine = engineOptions.applyTo(ForecastEngine.of(model));
        engine = engine.withGroups(groups());
        engine = months == null ? engine : engine.withMonths(months);
        if (levels != null) {
            Arrays.stream(levels).forEach(level -> Checks.level("each of --levels", level));
            engine = engine.withLevels(levels);
        }
        return scenarios().isEmpty() ? engine : engine.withScenarios(scenarios());
    }
}
