package org.surgecast.internal.counts;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;

/** A {@link CountLaw} as stored. Each predictor has its coefficients, by size, under its name. */
public final class CountLawJson {
    private CountLawJson() {}

    /** The names are those of all predictors, in their order. */
    public static Object write(CountLaw law, List<String> names) {
        return Json.object(
                "zero_logit",
                byName(law.zeroLogit, names),
                "median_change",
                byName(law.medianChange, names),
                "log_fall_spread",
                byName(law.logFallSpread, names),
                "log_rise_spread",
                byName(law.logRiseSpread, names),
                "residuals",
                law.residuals);
    }

    /** A predictor that is not stored has no effect. */
    public static CountLaw read(JsonValue json, List<String> names) {
        return read(json, names, part -> {
            Map<String, double[]> byName = new LinkedHashMap<>();
            part.members().forEach((name, bySize) -> byName.put(name, bySize.numbers(Sizes.KNOTS)));
            return byName;
        });
    }

    /** From a form that lists the coefficients of each size in a fixed order, without names. */
    public static CountLaw readUnnamed(JsonValue json, List<String> names, List<String> order) {
        return read(json, names, part -> {
            double[][] rows = part.matrix(Sizes.KNOTS, order.size());
            Map<String, double[]> byName = new LinkedHashMap<>();
            order.forEach(name -> byName.put(name, column(rows, order.indexOf(name))));
            return byName;
        });
    }

    private static CountLaw read(
            JsonValue json, List<String> names, Function<JsonValue, Map<String, double[]>> byName) {
        double[][] residuals = json.get("residuals").matrix(Sizes.KNOTS, CountLaw.CELLS + 1);
        for (double[] table : residuals) {
            if (IntStream.range(0, CountLaw.CELLS).anyMatch(cell -> table[cell] > table[cell + 1] + 1e-12)) {
                throw json.get("residuals").error("must ascend");
            }
        }
        Function<String, Coefficients> part = key -> coefficients(json.get(key), byName.apply(json.get(key)), names);
        return new CountLaw(
                part.apply("zero_logit"),
                part.apply("median_change"),
                part.apply("log_fall_spread"),
                part.apply("log_rise_spread"),
                residuals);
    }

    /** A predictor without any effect is left out, so that the model opens wherever its others are known. */
    private static Map<String, Object> byName(Coefficients coefficients, List<String> names) {
        Map<String, Object> byName = new LinkedHashMap<>();
        for (int place = 0; place < names.size(); place++) {
            double[] bySize = column(coefficients.coefficientsUnsafe(), place);
            if (Arrays.stream(bySize).anyMatch(coefficient -> coefficient != 0)) {
                byName.put(names.get(place), bySize);
            }
        }
        return byName;
    }

    private static Coefficients coefficients(JsonValue place, Map<String, double[]> byName, List<String> names) {
        double[][] coefficients = new double[Sizes.KNOTS][names.size()];
        byName.forEach((name, bySize) -> {
            if (!names.contains(name)) {
                throw place.error(
                        "names the predictor '" + name + "', which this library lacks; use a newer Surgecast");
            }
            for (int knot = 0; knot < Sizes.KNOTS; knot++) {
                coefficients[knot][names.indexOf(name)] = bySize[knot];
            }
        });
        return new Coefficients(coefficients);
    }

    private static double[] column(double[][] rows, int place) {
        return Arrays.stream(rows).mapToDouble(row -> row[place]).toArray();
    }
}
