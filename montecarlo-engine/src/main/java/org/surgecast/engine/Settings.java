package org.surgecast.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.surgecast.InvalidInputException;
import org.surgecast.Progress;
import org.surgecast.panel.SeriesKey;

/** How a forecast is simulated. Changed only through {@link #with}, on a copy that nobody else has seen. */
final class Settings {
    static final Settings DEFAULTS = new Settings();

    int draws = 2000;
    int months = 12;
    long seed = 1;
    int threads = Runtime.getRuntime().availableProcessors();
    double[] levels = {0.025, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.975};
    List<Conditions> scenarios = List.of(() -> Forecast.ALL_SCENARIOS);
    Map<SeriesKey, BaselinePaths> baselines = Map.of();

    Groups groups = Groups.NONE;
    Set<Uncertainty> heldStill = Set.of();
    Progress progress = Progress.silent();

    private Settings() {}

    Settings with(Consumer<Settings> change) {
        Settings copy = new Settings();
        copy.draws = draws;
        copy.months = months;
        copy.seed = seed;
        copy.threads = threads;
        copy.levels = levels;
        copy.scenarios = scenarios;
        copy.baselines = baselines;
        copy.groups = groups;
        copy.heldStill = heldStill;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }

    /** The view of the summaries that holds a scenario, or their mix. A lone scenario is its own mix. */
    int viewOf(String name) {
        if (name.equals(Forecast.ALL_SCENARIOS)) {
            return scenarios.size() == 1 ? 0 : scenarios.size();
        }
        List<String> names = scenarios.stream().map(Conditions::name).toList();
        if (!names.contains(name)) {
            throw new InvalidInputException("there is no scenario '" + name + "', only " + names);
        }
        return names.indexOf(name);
    }

    /** The scenarios that make up a view, by name, each with its share of it. */
    Map<String, Double> weightsOf(int view) {
        if (view < scenarios.size()) {
            return Map.of(scenarios.get(view).name(), 1.0);
        }
        double[] shares = shares();
        Map<String, Double> weights = new LinkedHashMap<>();
        for (int i = 0; i < shares.length; i++) {
            weights.put(scenarios.get(i).name(), shares[i]);
        }
        return Collections.unmodifiableMap(weights);
    }

    /** The scenarios' weights as shares of 1. */
    double[] shares() {
        double[] weights = scenarios.stream()
                .mapToDouble(scenario -> scenario.weight().orElse(1))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }
}
