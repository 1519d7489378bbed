package org.surgecast.io;

import static org.surgecast.io.JsonChecks.allowOnly;
import static org.surgecast.io.JsonChecks.at;
import static org.surgecast.io.JsonChecks.notEmpty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.surgecast.corridor.CorridorScenario;
import org.surgecast.corridor.CorridorScenario.Driver;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;

/** Corridor scenarios as JSON: each has a name, and a multiplier for any of the drivers. */
final class CorridorScenarioFile {
    private CorridorScenarioFile() {}

    static List<CorridorScenario> parse(String text) {
        JsonValue root = Json.parse(text);
        allowOnly(root, "scenarios");
        List<CorridorScenario> scenarios = new ArrayList<>();
        for (JsonValue json : notEmpty(root.get("scenarios"))) {
            CorridorScenario scenario = scenario(json);
            if (scenarios.stream().anyMatch(earlier -> earlier.name().equals(scenario.name()))) {
                throw json.error("has the name '" + scenario.name() + "', which is taken");
            }
            scenarios.add(scenario);
        }
        return List.copyOf(scenarios);
    }

    private static CorridorScenario scenario(JsonValue json) {
        Stream<String> drivers = Arrays.stream(Driver.values()).map(CorridorScenarioFile::keyOf);
        allowOnly(json, Stream.concat(Stream.of("name"), drivers).toArray(String[]::new));
        String name = json.get("name").text().strip();
        CorridorScenario scenario = at(json, () -> CorridorScenario.named(name));
        for (Driver driver : Driver.values()) {
            CorridorScenario before = scenario;
            double multiplier = json.find(keyOf(driver)).map(JsonValue::number).orElse(1.0);
            scenario = at(json, () -> before.with(driver, multiplier));
        }
        return scenario;
    }

    private static String keyOf(Driver driver) {
        return driver.name().toLowerCase(Locale.ROOT);
    }
}
