package org.surgecast.model.internal.fit;

import java.util.List;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;
import org.surgecast.model.internal.Resources;

/**
 * The built-in model, for panels that are too small to learn from. {@code bin/fit-pooled-model} makes it from the
 * series and totals of three panels: refugee arrivals in US states (Refugee Processing Center), asylum applications
 * (UNHCR) and detections at the EU's borders (Frontex).
 */
public final class PooledModel {
    private static final JsonValue STORED = Json.parse(String.join("\n", Resources.lines("pooled-model.json")));
    private static final Estimates PARTS = Estimates.read(STORED);
    private static final int FIRST_YEAR =
            STORED.get("provenance").get("first_year").whole();
    private static final int LAST_YEAR =
            STORED.get("provenance").get("last_year").whole();

    private PooledModel() {}

    public static Estimates parts() {
        return PARTS;
    }

    static String note(List<String> parts, int referenceYear) {
        return "The panel is too small to learn " + String.join(", or ", parts)
                + ", so the built-in pooled model is used. It describes refugee arrivals, asylum"
                + " applications and border detections from "
                + FIRST_YEAR + " to " + LAST_YEAR
                + ", and may not suit other flows."
                + (referenceYear < LAST_YEAR ? " It has seen years later than " + referenceYear + "." : "");
    }
}
