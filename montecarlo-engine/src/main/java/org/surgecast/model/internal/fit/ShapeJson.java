package org.surgecast.model.internal.fit;

import java.util.Map;
import java.util.TreeMap;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;
import org.surgecast.shape.CurvePrior;
import org.surgecast.shape.LifecycleModel;
import org.surgecast.shape.PeakLevel;
import org.surgecast.shape.PeakPrior;
import org.surgecast.shape.ShapeModel;
import org.surgecast.shape.ShapeNoise;
import org.surgecast.shape.TriangularShape;

/** The library's shape models as stored. */
final class ShapeJson {
    private enum Kind {
        LIFECYCLE,
        TRIANGULAR
    }

    private ShapeJson() {}

    static Object write(ShapeModel shape) {
        if (shape instanceof TriangularShape triangle) {
            return Json.object("kind", "triangular", "peak_share", triangle.peakShare());
        }
        if (!(shape instanceof LifecycleModel model)) {
            throw new InvalidInputException("only the library's own shape models can be saved, but this is a "
                    + shape.getClass().getName());
        }
        CurvePrior curve = model.curvePrior();
        PeakPrior peak = model.peakPrior();
        Map<String, Object> regions = new TreeMap<>();
        peak.regions().forEach((region, level) -> regions.put(region, write(level)));
        return Json.object(
                "kind", "lifecycle",
                "position_weights", curve.positionWeights(),
                "exponents", curve.exponents(),
                "rise_weights", curve.riseWeights(),
                "decline_weights", curve.declineWeights(),
                "pooled_peak", write(peak.pooled()),
                "peak_by_region", regions,
                "baseline_slope", peak.baselineSlope(),
                "duration_slope", peak.durationSlope(),
                "peak_log_sd", peak.logSd(),
                "small_noise_sd", model.noise().smallSd(),
                "large_noise_sd", model.noise().largeSd(),
                "drift_sd", model.noise().driftSd());
    }

    static ShapeModel read(JsonValue json) {
        if (json.get("kind").constant(Kind.class) == Kind.TRIANGULAR) {
            return TriangularShape.of(json.get("peak_share").number());
        }
        Map<String, PeakLevel> regions = new TreeMap<>();
        json.get("peak_by_region").members().forEach((region, level) -> regions.put(region, level(level)));
        return LifecycleModel.of(
                CurvePrior.of(
                        json.get("position_weights").numbers(),
                        json.get("exponents").numbers(),
                        json.get("rise_weights").numbers(),
                        json.get("decline_weights").numbers()),
                PeakPrior.of(
                        level(json.get("pooled_peak")),
                        regions,
                        json.get("baseline_slope").number(),
                        json.get("duration_slope").number(),
                        json.get("peak_log_sd").number()),
                ShapeNoise.of(
                        json.get("small_noise_sd").number(),
                        json.get("large_noise_sd").number(),
                        json.get("drift_sd").number()));
    }

    private static Object write(PeakLevel level) {
        return Json.object("log_ratio", level.logRatio(), "intensity_shifts", level.intensityShifts());
    }

    private static PeakLevel level(JsonValue json) {
        return PeakLevel.of(
                json.get("log_ratio").number(), json.get("intensity_shifts").numbers());
    }
}
