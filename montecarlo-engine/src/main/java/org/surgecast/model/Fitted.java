package org.surgecast.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.Checks;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;
import org.surgecast.model.internal.dynamics.Dynamics;
import org.surgecast.model.internal.dynamics.DynamicsJson;
import org.surgecast.model.internal.json.ShapeJson;
import org.surgecast.model.internal.json.SurvivalJson;
import org.surgecast.shape.ShapeModel;
import org.surgecast.survival.SurvivalModel;

/**
 * The estimated parts of a model.
 *
 * @param dynamics absent unless the method moves year by year
 */
record Fitted(
        SurvivalModel survival,
        ShapeModel shape,
        double shapeWeight,
        double candidateChance,
        @Nullable Dynamics dynamics) {

    static Fitted read(JsonValue json) {
        return new Fitted(
                SurvivalJson.read(json.get("survival")),
                ShapeJson.read(json.get("shape")),
                Checks.probability("shape_weight", json.get("shape_weight").number()),
                Checks.probability(
                        "candidate_chance", json.get("candidate_chance").number()),
                json.find("dynamics").map(DynamicsJson::read).orElse(null));
    }

    Map<String, Object> write() {
        Map<String, Object> json = Json.object(
                "survival",
                SurvivalJson.write(survival),
                "shape",
                ShapeJson.write(shape),
                "shape_weight",
                shapeWeight,
                "candidate_chance",
                candidateChance);
        if (dynamics != null) {
            json.put("dynamics", DynamicsJson.write(dynamics));
        }
        return json;
    }
}
