package org.surgecast.model.internal.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;

/** {@link Dynamics} as stored. Coefficients are listed by knot and then by {@link Feature}. */
public final class DynamicsJson {
    private DynamicsJson() {}

    public static Object write(Dynamics dynamics) {
        List<?> laws = dynamics.laws().stream()
                .map(law -> Json.object(
                        "zero_logit", law.zeroLogit.coefficientsUnsafe(),
                        "median_change", law.medianChange.coefficientsUnsafe(),
                        "log_fall_spread", law.logFallSpread.coefficientsUnsafe(),
                        "log_rise_spread", law.logRiseSpread.coefficientsUnsafe(),
                        "residuals", law.residuals))
                .toList();
        return Json.object("shared_shocks", dynamics.shocks().sharesUnsafe(), "years_ahead", laws);
    }

    public static Dynamics read(JsonValue json) {
        JsonValue shocks = json.get("shared_shocks");
        double[][] shares = shocks.matrix(SharedShocks.BANDS, SharedShocks.KINDS);
        for (double[] band : shares) {
            if (Arrays.stream(band).anyMatch(share -> share < 0)
                    || Arrays.stream(band).sum() > 1) {
                throw shocks.error("must hold shares of 0 or more that sum to at most 1");
            }
        }
        List<StepLaw> laws = json.get("years_ahead").items(Dynamics.LEADS).stream()
                .map(DynamicsJson::law)
                .toList();
        return new Dynamics(laws, new SharedShocks(shares));
    }

    private static StepLaw law(JsonValue json) {
        double[][] residuals = json.get("residuals").matrix(Sizes.KNOTS, StepLaw.CELLS + 1);
        for (double[] table : residuals) {
            if (IntStream.range(0, StepLaw.CELLS).anyMatch(cell -> table[cell] > table[cell + 1] + 1e-12)) {
                throw json.get("residuals").error("must ascend");
            }
        }
        return new StepLaw(
                predictor(json.get("zero_logit")),
                predictor(json.get("median_change")),
                predictor(json.get("log_fall_spread")),
                predictor(json.get("log_rise_spread")),
                residuals);
    }

    private static Predictor predictor(JsonValue json) {
        return new Predictor(json.matrix(Sizes.KNOTS, Feature.COUNT));
    }
}
