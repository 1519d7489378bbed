package org.surgecast.model.internal.baseline;

import java.util.List;
import org.surgecast.internal.Checks;
import org.surgecast.internal.counts.CountLaw;
import org.surgecast.internal.counts.CountLawJson;
import org.surgecast.internal.counts.SharedShocks;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;

/** A {@link MovingBaseline} as stored.  */
public final class MovingBaselineJson {
    /** Version 1 lists the coefficients of each size in this order, without names. */
    private static final List<String> NAMES_OF_VERSION_1 = List.of(
            "constant",
            "recent_gap",
            "long_gap",
            "volatility",
            "absence",
            "share_gap",
            "origin_change",
            "destination_change",
            "origin_volatility",
            "origin_share");

    private static final List<String> NAMES =
            Predictor.ALL.stream().map(Predictor::name).toList();

    private MovingBaselineJson() {}

    public static Object write(MovingBaseline movingBaseline) {
        List<?> laws = movingBaseline.laws().stream()
                .map(law -> CountLawJson.write(law, NAMES))
                .toList();
        return Json.object(
                "shared_shocks",
                movingBaseline.shocks().sharesUnsafe(),
                "lasting_share",
                movingBaseline.lastingShare(),
                "years_ahead",
                laws);
    }

    public static MovingBaseline read(JsonValue json, int version) {
        SharedShocks shocks = SharedShocks.read(json.get("shared_shocks"));
        List<CountLaw> laws = json.get("years_ahead").items(MovingBaseline.LEADS).stream()
                .map(law -> version == 1
                        ? CountLawJson.readUnnamed(law, NAMES, NAMES_OF_VERSION_1)
                        : CountLawJson.read(law, NAMES))
                .toList();
        return new MovingBaseline(
                laws,
                shocks,
                Checks.probability(
                        "lasting_share",
                        json.find("lasting_share").map(JsonValue::number).orElse(0.0)));
    }
}
