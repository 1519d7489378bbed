package org.surgecast.model;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.surgecast.InvalidInputException;
import org.surgecast.detection.internal.RuleJson;
import org.surgecast.internal.json.Envelope;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;
import org.surgecast.model.internal.fit.Detection;
import org.surgecast.model.internal.fit.Estimates;
import org.surgecast.model.internal.waves.HazardCovariate;

/** A whole {@link WaveModel} as stored. */
final class ModelJson {
    private static final Envelope ENVELOPE = new Envelope("surgecast-wave-model", 2);
    private static final String OTHER_NAMES = "regions_know_other_names";

    private ModelJson() {}

    static String write(WaveModel model) {
        if (model.detection().own() != null) {
            throw new InvalidInputException("a model with a wave registry of your own cannot be saved");
        }
        Map<String, Object> json = Json.object(
                "provenance", model.provenance().write(),
                "method", model.method().name().toLowerCase(Locale.ROOT),
                "rule", RuleJson.write(model.rule()),
                "scaling", scaling(),
                "last_early_year", model.lastEarlyYear(),
                "used_pooled_model", model.usesPooledModel(),
                "notes", model.notes());
        json.putAll(model.estimates().write());
        json.put("regions", model.regions().toMap());
        json.put(OTHER_NAMES, model.regions().knowsOtherNames());
        return ENVELOPE.seal(json);
    }

    static WaveModel read(String text) {
        JsonValue json = ENVELOPE.open(text);
        Method method = json.get("method").constant(Method.class);
        Estimates estimates = Estimates.read(json);
        if (method.steps().movesYearByYear() == (estimates.movingBaseline() == null)) {
            throw json.error("must have 'dynamics' exactly if its method moves year by year");
        }
        Training training = new Training(
                Provenance.read(json.get("provenance")),
                json.get("last_early_year").whole(),
                json.get("used_pooled_model").flag(),
                json.get("notes").items().stream().map(JsonValue::text).toList());
        return new WaveModel(
                method, new Detection(RuleJson.read(json.get("rule")), null), regions(json), estimates, training);
    }

    private static Regions regions(JsonValue json) {
        Map<String, String> table = new TreeMap<>();
        json.get("regions").members().forEach((origin, region) -> table.put(origin, region.text()));
        Regions regions = Regions.of(table);
        return json.find(OTHER_NAMES).map(JsonValue::flag).orElse(false) ? regions : regions.withoutOtherNames();
    }

    /** For people who read the file; the library does not. */
    private static Map<String, Object> scaling() {
        Map<String, Object> definitions = new LinkedHashMap<>();
        HazardCovariate.ALL.stream()
                .filter(covariate -> !covariate.definition().isEmpty())
                .forEach(covariate -> definitions.put(covariate.name(), covariate.definition()));
        return definitions;
    }
}
