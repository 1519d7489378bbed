package org.surgecast.io;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.surgecast.detection.ThresholdRegistry;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveRule;
import org.surgecast.detection.internal.RuleJson;
import org.surgecast.internal.json.Envelope;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;
import org.surgecast.model.Provenance;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.internal.PanelJson;

/**
 * Saves and loads wave registries as versioned JSON files. Every later release will open them.
 *
 * <p>A file holds the rule and every count taken so far, which next year's baselines may need. The waves are listed for
 * other programs to read; loading finds them again from the counts.
 */
public final class Registries {
    private static final Envelope ENVELOPE = new Envelope("surgecast-wave-registry", 1);

    private Registries() {}

    /** Writes the file whole or not at all. A baseline of your own cannot be saved. */
    public static void save(ThresholdRegistry registry, Path file) {
        Map<String, Object> json = Json.object("rule", RuleJson.write(registry.rule()), "year", registry.year());
        registry.history().ifPresent(history -> {
            Provenance provenance = Provenance.of(history);
            json.put(
                    "provenance",
                    Json.object("input_hash", provenance.inputHash(), "library_version", provenance.libraryVersion()));
            json.put("waves", registry.waves().stream().map(Registries::write).toList());
            json.put("history", PanelJson.write(history));
        });
        StoredFiles.writeJson(file, ENVELOPE.seal(json));
    }

    /**
     * A registry that is ready for its next year. A damaged file or a newer version is refused.
     *
     * @throws org.surgecast.InvalidInputException naming the file, if it is missing, damaged or of a newer version
     */
    public static ThresholdRegistry load(Path file) {
        return StoredFiles.readJson(file, text -> read(ENVELOPE.open(text)));
    }

    private static ThresholdRegistry read(JsonValue json) {
        WaveRule rule = RuleJson.read(json.get("rule"));
        int year = json.get("year").whole();
        if (json.find("history").isEmpty() && json.find("waves").isEmpty()) {
            return WaveRegistry.empty(rule, year + 1);
        }
        ArrivalsPanel history = PanelJson.read(json.get("history"));
        if (history.lastYear() != year) {
            throw json.get("year").error("must be the last of the history, " + history.lastYear());
        }
        return WaveRegistry.empty(rule, history.firstYear()).update(history);
    }

    private static Object write(Wave wave) {
        return Json.object(
                "id", wave.id(),
                "destination", wave.key().destination(),
                "origin", wave.key().origin(),
                "start_year", wave.startYear(),
                "end_year", wave.endYear(),
                "age", wave.age(),
                "status", wave.status().name().toLowerCase(Locale.ROOT),
                "baseline", wave.baseline(),
                "arrivals", wave.arrivals());
    }
}
