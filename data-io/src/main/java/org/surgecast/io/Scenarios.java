package org.surgecast.io;

import static org.surgecast.io.JsonChecks.allowOnly;
import static org.surgecast.io.JsonChecks.at;
import static org.surgecast.io.JsonChecks.notEmpty;

import java.nio.file.Path;
import java.util.List;
import org.surgecast.InvalidInputException;
import org.surgecast.engine.BaselinePaths;
import org.surgecast.engine.SamplePaths;
import org.surgecast.internal.Checks;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;
import org.surgecast.scenario.Multiplier;
import org.surgecast.scenario.Scenario;

/**
 * Reads scenarios from a JSON file in UTF-8 or UTF-16.
 *
 * <pre>{@code
 * {"scenarios": [
 *   {"name": "as now", "weight": 0.8},
 *   {"name": "crisis", "weight": 0.2,
 *    "wave_starts": [{"factor": 3, "origins": ["Syria"], "from": 2019, "until": 2021}],
 *    "wave_size": [{"factor": 1.5, "destinations": ["Texas"]}],
 *    "baseline": [{"factor": 0.9}],
 *    "baseline_paths": [{"destination": "Ohio", "origin": "Iraq", "from": 2018, "arrivals": [90, 80, 70, 60]}],
 *    "admissions_cap": [{"arrivals": 110000, "from": 2019}]}]}
 * }</pre>
 *
 * <p>The keys mean what {@link Scenario.Builder}'s methods do. Any object may have a {@code note} for its readers.
 */
public final class Scenarios {
    private Scenarios() {}

    /**
     * Reads the whole file.
     *
     * @throws InvalidInputException naming the file and the place in it, for an unknown key or a value out of range
     */
    public static List<Scenario> read(Path file) {
        return StoredFiles.readJson(file, text -> {
            JsonValue root = Json.parse(text);
            allowOnly(root, "scenarios");
            List<JsonValue> scenarios = notEmpty(root.get("scenarios"));
            List<Scenario> read = scenarios.stream().map(Scenarios::scenario).toList();
            // The engine refuses this too, but cannot name the place.
            if (scenarios.stream().anyMatch(one -> one.find("weight").isPresent())) {
                scenarios.forEach(Scenarios::requireWeight);
            }
            return read;
        });
    }

    private static void requireWeight(JsonValue scenario) {
        if (scenario.find("weight").isEmpty()) {
            throw scenario.error("lacks 'weight'; give every scenario a weight, or none");
        }
    }

    private static Scenario scenario(JsonValue json) {
        allowOnly(
                json,
                "name",
                "weight",
                "wave_starts",
                "wave_size",
                "baseline",
                "baseline_paths",
                "admissions_cap",
                "arrivals",
                "added_arrivals",
                "planned_total");
        String name = json.get("name").text().strip();
        Scenario.Builder scenario = at(json, () -> Scenario.named(name));
        json.find("weight").ifPresent(weight -> scenario.weight(notNegative(weight)));
        rules(json, "wave_starts").forEach(rule -> scenario.waveStarts(multiplier(rule)));
        rules(json, "wave_size").forEach(rule -> scenario.waveSize(multiplier(rule)));
        rules(json, "baseline").forEach(rule -> scenario.baseline(multiplier(rule)));
        rules(json, "baseline_paths")
                .forEach(rule -> readYears(
                        rule,
                        (series, from, counts) ->
                                scenario.baseline(series, BaselinePaths.resampling(SamplePaths.of(from, counts)))));
        rules(json, "arrivals").forEach(rule -> scenario.arrivals(multiplier(rule)));
        rules(json, "added_arrivals").forEach(rule -> readYears(rule, scenario::addedArrivals));
        rules(json, "planned_total").forEach(rule -> addPlan(rule, scenario));
        rules(json, "admissions_cap").forEach(rule -> addCap(rule, scenario));
        return scenario.build();
    }

    private static Multiplier multiplier(JsonValue rule) {
        allowOnly(rule, "factor", "from", "until", "origins", "destinations");
        Multiplier always = Multiplier.of(upTo(Checks.MAX_FACTOR, rule.get("factor")));
        int from = from(rule);
        int until = until(rule);
        Multiplier timed = at(rule, () -> always.between(from, until));
        Multiplier byOrigin = rule.find("origins")
                .map(names -> timed.forOrigins(names(names)))
                .orElse(timed);
        return rule.find("destinations")
                .map(names -> byOrigin.forDestinations(names(names)))
                .orElse(byOrigin);
    }

    private interface YearlyRule {
        Scenario.Builder add(SeriesKey series, int from, double[] counts);
    }

    private static void readYears(JsonValue rule, YearlyRule use) {
        allowOnly(rule, "destination", "origin", "from", "arrivals");
        String destination = rule.get("destination").text().strip();
        String origin = rule.get("origin").text().strip();
        double[] arrivals = notEmpty(rule.get("arrivals")).stream()
                .mapToDouble(count -> upTo(ArrivalsPanel.MAX_COUNT, count))
                .toArray();
        int from = year(rule.get("from"));
        at(rule, () -> use.add(new SeriesKey(destination, origin), from, arrivals));
    }

    private static void addPlan(JsonValue rule, Scenario.Builder scenario) {
        allowOnly(rule, "arrivals", "low", "high", "from", "until");
        double arrivals = notNegative(rule.get("arrivals"));
        double low = rule.find("low").map(Scenarios::notNegative).orElse(arrivals);
        double high = rule.find("high").map(Scenarios::notNegative).orElse(arrivals);
        int from = from(rule);
        int until = until(rule);
        at(rule, () -> scenario.plannedTotal(low, arrivals, high, from, until));
    }

    private static void addCap(JsonValue rule, Scenario.Builder scenario) {
        allowOnly(rule, "arrivals", "from", "until");
        double arrivals = notNegative(rule.get("arrivals"));
        int from = from(rule);
        int until = until(rule);
        at(rule, () -> scenario.admissionsCap(arrivals, from, until));
    }

    private static List<JsonValue> rules(JsonValue scenario, String key) {
        return scenario.find(key).map(JsonValue::items).orElse(List.of());
    }

    private static int from(JsonValue rule) {
        return rule.find("from").map(Scenarios::year).orElse(Integer.MIN_VALUE);
    }

    private static int until(JsonValue rule) {
        return rule.find("until").map(Scenarios::year).orElse(Integer.MAX_VALUE);
    }

    private static int year(JsonValue value) {
        if (value.whole() < ArrivalsPanel.MIN_YEAR || value.whole() > ArrivalsPanel.MAX_YEAR) {
            throw value.error("must be a year of four digits, but is " + value.whole());
        }
        return value.whole();
    }

    private static double notNegative(JsonValue value) {
        if (value.number() < 0) {
            throw value.error("must be 0 or more, but is " + value.number());
        }
        return value.number();
    }

    private static double upTo(double most, JsonValue value) {
        if (notNegative(value) > most) {
            throw value.error("must be at most " + Checks.show(most) + ", but is " + value.number());
        }
        return value.number();
    }

    private static String[] names(JsonValue list) {
        return notEmpty(list).stream().map(name -> name.text().strip()).toArray(String[]::new);
    }
}
