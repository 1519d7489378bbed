package org.surgecast.io;

import static org.surgecast.io.CorridorScenarioFile.keyOf;
import static org.surgecast.io.JsonChecks.allowOnly;
import static org.surgecast.io.JsonChecks.at;

import java.util.LinkedHashMap;
import java.util.Map;
import org.surgecast.corridor.CorridorScenario.Driver;
import org.surgecast.corridor.Elasticities;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;

/** Elasticities as JSON that a user edits. A driver that is absent keeps its default. */
final class ElasticityFile {
    private static final String VALUE = "value";
    private static final String ERROR = "standard_error";

    private ElasticityFile() {}

    static Elasticities parse(String text) {
        JsonValue root = Json.parse(text);
        allowOnly(
                root,
                Elasticities.drivers().stream().map(CorridorScenarioFile::keyOf).toArray(String[]::new));
        Elasticities elasticities = Elasticities.defaults();
        for (Driver driver : Elasticities.drivers()) {
            Elasticities before = elasticities;
            elasticities = root.find(keyOf(driver))
                    .map(json -> {
                        allowOnly(json, VALUE, ERROR);
                        double value = json.get(VALUE).number();
                        double error = json.find(ERROR).map(JsonValue::number).orElse(0.0);
                        return at(json, () -> before.with(driver, value, error));
                    })
                    .orElse(before);
        }
        return elasticities;
    }

    static String write(Elasticities elasticities) {
        Map<String, Object> json = new LinkedHashMap<>();
        Elasticities.drivers()
                .forEach(driver -> json.put(
                        keyOf(driver),
                        Json.object(VALUE, elasticities.value(driver), ERROR, elasticities.standardError(driver))));
        return Json.write(json);
    }
}
