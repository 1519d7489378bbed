package org.surgecast.model;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.surgecast.InvalidInputException;
import org.surgecast.detection.internal.RuleJson;
import org.surgecast.internal.json.Envelope;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;

/** A whole {@link WaveModel} as stored. */
final class ModelJson {
    private static final Envelope ENVELOPE = new Envelope("surgecast-wave-model", 1);

    /** For people who read the file; the library does not. */
    private static final Map<String, Object> SCALING = Json.object(
            WaveCovariates.LOG_INTENSITY, "ln(peak so far / baseline)",
            WaveCovariates.PEAK_PER_1000, "peak so far / 1000",
            WaveCovariates.LOG_COUNT, "ln(1 + count)",
            WaveCovariates.HEADROOM, "ln((1 + count) / (1 + threshold))",
            WaveCovariates.FALL_RISK, "ln(-ln(1 - chance of a count below the threshold))",
            WaveCovariates.EARLY_WAVE, "1 if the wave began by last_early_year");

    private ModelJson() {}

    static String write(WaveModel model) {
        if (model.detection().own() != null) {
            throw new InvalidInputException("a model with a wave registry of your own cannot be saved");
        }
        Map<String, Object> json = Json.object(
                "provenance", model.provenance().write(),
                "method", model.method().name().toLowerCase(Locale.ROOT),
                "rule", RuleJson.write(model.rule()),
                "scaling", SCALING,
                "last_early_year", model.lastEarlyYear(),
                "used_pooled_model", model.usesPooledModel(),
                "notes", model.notes());
        json.putAll(model.fitted().write());
        json.put("regions", model.regions().toMap());
        return ENVELOPE.seal(json);
    }

    static WaveModel read(String text) {
        JsonValue json = ENVELOPE.open(text);
        Map<String, String> regions = new TreeMap<>();
        json.get("regions").members().forEach((origin, region) -> regions.put(origin, region.text()));
        Method method = json.get("method").constant(Method.class);
        Fitted fitted = Fitted.read(json);
        if (method.movesYearByYear() == (fitted.dynamics() == null)) {
            throw json.error("must have 'dynamics' exactly if its method moves year by year");
        }
        Training training = new Training(
                Provenance.read(json.get("provenance")),
                json.get("last_early_year").whole(),
                json.get("used_pooled_model").flag(),
                json.get("notes").items().stream().map(JsonValue::text).toList());
        return new WaveModel(
                method, new Detection(RuleJson.read(json.get("rule")), null), Regions.of(regions), fitted, training);
    }
}
