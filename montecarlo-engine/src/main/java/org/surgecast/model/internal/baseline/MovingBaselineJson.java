package org.surgecast.model.internal.baseline;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;

/** A {@link MovingBaseline} as stored. Each predictor has its coefficients, by size, under its name. */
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

    private MovingBaselineJson() {}

    public static Object write(MovingBaseline movingBaseline) {
        List<?> laws = movingBaseline.laws().stream()
                .map(law -> Json.object(
                        "zero_logit", byName(law.zeroLogit),
                        "median_change", byName(law.medianChange),
                        "log_fall_spread", byName(law.logFallSpread),
                        "log_rise_spread", byName(law.logRiseSpread),
                        "residuals", law.residuals))
                .toList();
        return Json.object("shared_shocks", movingBaseline.shocks().sharesUnsafe(), "years_ahead", laws);
    }

    public static MovingBaseline read(JsonValue json, int version) {
        JsonValue shocks = json.get("shared_shocks");
        double[][] shares = shocks.matrix(SharedShocks.BANDS, SharedShocks.KINDS);
        for (double[] band : shares) {
            if (Arrays.stream(band).anyMatch(share -> share < 0)
                    || Arrays.stream(band).sum() > 1) {
                throw shocks.error("must hold shares of 0 or more that sum to at most 1");
            }
        }
        List<YearLaw> laws = json.get("years_ahead").items(MovingBaseline.LEADS).stream()
                .map(law -> law(law, version))
                .toList();
        return new MovingBaseline(laws, new SharedShocks(shares));
    }

    private static YearLaw law(JsonValue json, int version) {
        double[][] residuals = json.get("residuals").matrix(Sizes.KNOTS, YearLaw.CELLS + 1);
        for (double[] table : residuals) {
            if (IntStream.range(0, YearLaw.CELLS).anyMatch(cell -> table[cell] > table[cell + 1] + 1e-12)) {
                throw json.get("residuals").error("must ascend");
            }
        }
        return new YearLaw(
                coefficients(json.get("zero_logit"), version),
                coefficients(json.get("median_change"), version),
                coefficients(json.get("log_fall_spread"), version),
                coefficients(json.get("log_rise_spread"), version),
                residuals);
    }

    /** A predictor without any effect is left out, so that the model opens wherever its others are known. */
    private static Map<String, Object> byName(Coefficients coefficients) {
        Map<String, Object> byName = new LinkedHashMap<>();
        for (int place = 0; place < Predictor.COUNT; place++) {
            double[] bySize = column(coefficients.coefficientsUnsafe(), place);
            if (Arrays.stream(bySize).anyMatch(coefficient -> coefficient != 0)) {
                byName.put(Predictor.ALL.get(place).name(), bySize);
            }
        }
        return byName;
    }

    /** A predictor that the model does not name has no effect. */
    private static Coefficients coefficients(JsonValue json, int version) {
        Map<String, double[]> byName = new LinkedHashMap<>();
        if (version == 1) {
            double[][] rows = json.matrix(Sizes.KNOTS, NAMES_OF_VERSION_1.size());
            NAMES_OF_VERSION_1.forEach(name -> byName.put(name, column(rows, NAMES_OF_VERSION_1.indexOf(name))));
        } else {
            json.members().forEach((name, bySize) -> byName.put(name, bySize.numbers(Sizes.KNOTS)));
        }
        List<String> known = Predictor.ALL.stream().map(Predictor::name).toList();
        double[][] coefficients = new double[Sizes.KNOTS][Predictor.COUNT];
        byName.forEach((name, bySize) -> {
            if (!known.contains(name)) {
                throw json.error("names the predictor '" + name + "', which this library lacks; use a newer Surgecast");
            }
            for (int knot = 0; knot < Sizes.KNOTS; knot++) {
                coefficients[knot][known.indexOf(name)] = bySize[knot];
            }
        });
        return new Coefficients(coefficients);
    }

    private static double[] column(double[][] rows, int place) {
        return Arrays.stream(rows).mapToDouble(row -> row[place]).toArray();
    }
}
