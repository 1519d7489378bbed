package org.surgecast.model;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;
import org.surgecast.internal.json.RuleJson;

/** A whole {@link WaveModel} as stored. */
final class ModelJson {
    private static final String FORMAT = "surgecast-wave-model";
    private static final int VERSION = 1;

    private ModelJson() {}

    static String write(WaveModel model) {
        Map<String, Object> json = Json.object(
                "format", FORMAT,
                "version", VERSION,
                "method", model.method().name().toLowerCase(Locale.ROOT),
                "rule", RuleJson.write(model.rule()),
                "training",
                        Json.object(
                                "first_year", model.trainingFirstYear(),
                                "last_year", model.trainingLastYear(),
                                "used_pooled_model", model.usesPooledModel(),
                                "notes", model.notes()));
        json.putAll(model.fitted().write());
        json.put("regions", model.regions().toMap());
        return Json.write(json);
    }

    static WaveModel read(String text) {
        JsonValue json = Json.parse(text);
        if (!json.get("format").text().equals(FORMAT)) {
            throw json.get("format").error("must be '" + FORMAT + "'");
        }
        if (json.get("version").whole() != VERSION) {
            throw json.get("version")
                    .error("is " + json.get("version").whole() + ", but this library reads only " + VERSION);
        }
        Map<String, String> regions = new TreeMap<>();
        json.get("regions").members().forEach((origin, region) -> regions.put(origin, region.text()));
        Method method = json.get("method").constant(Method.class);
        Fitted fitted = Fitted.read(json);
        if (method.movesYearByYear() == (fitted.dynamics() == null)) {
            throw json.error("has 'dynamics' only if, and always if, its method moves year by year");
        }
        return new WaveModel(
                method, RuleJson.read(json.get("rule")), Regions.of(regions), fitted, training(json.get("training")));
    }

    private static Training training(JsonValue json) {
        return new Training(
                json.get("first_year").whole(),
                json.get("last_year").whole(),
                json.get("used_pooled_model").flag(),
                json.get("notes").items().stream().map(JsonValue::text).toList());
    }
}
