package org.surgecast.io;

import static org.surgecast.io.JsonChecks.allowOnly;
import static org.surgecast.io.JsonChecks.at;
import static org.surgecast.io.JsonChecks.notEmpty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.surgecast.corridor.CorridorEvent;
import org.surgecast.corridor.CorridorScenario;
import org.surgecast.corridor.CorridorScenario.Driver;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;

/** Corridor scenarios as JSON: each has a name, a multiplier for any of the drivers, and any events. */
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
        allowOnly(json, withDrivers("name", "events"));
        String name = json.get("name").text().strip();
        CorridorScenario scenario = at(json, () -> CorridorScenario.named(name));
        for (Driver driver : Driver.values()) {
            CorridorScenario before = scenario;
            double multiplier = json.find(keyOf(driver)).map(JsonValue::number).orElse(1.0);
            scenario = at(json, () -> before.with(driver, multiplier));
        }
        for (JsonValue event : json.find("events").map(JsonValue::items).orElse(List.of())) {
            scenario = scenario.with(event(event));
        }
        return scenario;
    }

    private static CorridorEvent event(JsonValue json) {
        allowOnly(json, withDrivers("countries", "from", "until", "battle_deaths"));
        String[] countries = json.find("countries").map(JsonChecks::notEmpty).orElse(List.of()).stream()
                .map(code -> code.text().strip())
                .toArray(String[]::new);
        int from = json.find("from").map(JsonValue::whole).orElse(Integer.MIN_VALUE);
        int until = json.find("until").map(JsonValue::whole).orElse(Integer.MAX_VALUE);
        double deaths = json.find("battle_deaths").map(JsonValue::number).orElse(0.0);
        CorridorEvent event =
                at(json, () -> CorridorEvent.in(countries).between(from, until).withBattleDeaths(deaths));
        for (Driver driver : Driver.values()) {
            CorridorEvent before = event;
            double multiplier = json.find(keyOf(driver)).map(JsonValue::number).orElse(1.0);
            event = at(json, () -> before.with(driver, multiplier));
        }
        return event;
    }

    private static String[] withDrivers(String... keys) {
        return Stream.concat(Stream.of(keys), Arrays.stream(Driver.values()).map(CorridorScenarioFile::keyOf))
                .toArray(String[]::new);
    }

    static String keyOf(Driver driver) {
        return driver.name().toLowerCase(Locale.ROOT);
    }
}
