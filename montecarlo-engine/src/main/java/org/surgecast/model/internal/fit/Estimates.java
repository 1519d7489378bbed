package org.surgecast.model.internal.fit;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.Checks;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;
import org.surgecast.internal.months.MonthModel;
import org.surgecast.model.internal.baseline.MovingBaseline;
import org.surgecast.model.internal.baseline.MovingBaselineJson;
import org.surgecast.shape.ShapeModel;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.internal.stored.SurvivalJson;

/**
 * The estimated parts of a model.
 *
 * @param shapeWeight the share, from 0 to 1, of a lasting wave's median level that the shape model sets
 * @param movingBaseline absent unless the method moves year by year
 * @param months absent unless the panel had months
 */
public record Estimates(
        SurvivalModel survival,
        ShapeModel shape,
        double shapeWeight,
        double candidateChance,
        @Nullable MovingBaseline movingBaseline,
        @Nullable MonthModel months) {
    public Estimates(
            SurvivalModel survival,
            ShapeModel shape,
            double shapeWeight,
            double candidateChance,
            @Nullable MovingBaseline movingBaseline) {
        this(survival, shape, shapeWeight, candidateChance, movingBaseline, null);
    }

    public Estimates withMonths(MonthModel fitted) {
        return new Estimates(survival, shape, shapeWeight, candidateChance, movingBaseline, fitted);
    }

    /** From a stored model of any version. */
    public static Estimates read(JsonValue json) {
        int version = json.get("version").whole();
        return new Estimates(
                SurvivalJson.read(json.get("survival")),
                ShapeJson.read(json.get("shape")),
                Checks.probability("shape_weight", json.get("shape_weight").number()),
                Checks.probability(
                        "candidate_chance", json.get("candidate_chance").number()),
                json.find("dynamics")
                        .map(stored -> MovingBaselineJson.read(stored, version))
                        .orElse(null),
                json.find("months").map(MonthModel::read).orElse(null));
    }

    public Map<String, Object> write() {
        Map<String, Object> json = Json.object(
                "survival",
                SurvivalJson.write(survival),
                "shape",
                ShapeJson.write(shape),
                "shape_weight",
                shapeWeight,
                "candidate_chance",
                candidateChance);
        if (movingBaseline != null) {
            json.put("dynamics", MovingBaselineJson.write(movingBaseline));
        }
        if (months != null) {
            json.put("months", months.write());
        }
        return json;
    }
}
