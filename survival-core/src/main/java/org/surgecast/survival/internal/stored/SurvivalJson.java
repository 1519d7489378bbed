package org.surgecast.survival.internal.stored;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;
import org.surgecast.survival.Frailty;
import org.surgecast.survival.HazardCurve;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.TailRule;

/** A proportional hazards model as stored: terms with their centring, covariance, baselines with tails, frailty. */
public final class SurvivalJson {
    private static final String KIND = "proportional_hazards";

    private SurvivalJson() {}

    public static Map<String, Object> write(SurvivalModel survival) {
        if (!(survival instanceof ProportionalHazards model)) {
            throw new InvalidInputException("only a ProportionalHazards survival model can be saved, but this is a "
                    + survival.getClass().getName());
        }
        List<?> terms = IntStream.range(0, model.terms().size())
                .mapToObj(term -> Json.object(
                        "name", model.terms().get(term),
                        "coefficient", model.coefficients()[term],
                        "reference", model.reference()[term]))
                .toList();
        Map<String, Object> json = Json.object(
                "kind", KIND,
                "terms", terms,
                "reference_levels", model.referenceLevels(),
                "covariance", model.covariance(),
                "frailty", write(model.frailty()));
        if (model.strataName().isEmpty()) {
            json.put("baseline", write(model.baseline()));
        } else {
            Map<String, Object> baselines = new LinkedHashMap<>();
            model.strataBaselines().forEach((level, curve) -> baselines.put(level, write(curve)));
            json.putAll(Json.object("strata", model.strataName().orElseThrow(), "baselines", baselines));
        }
        return json;
    }

    public static ProportionalHazards read(JsonValue json) {
        if (!json.get("kind").text().equals(KIND)) {
            throw json.get("kind").error("must be '" + KIND + "'");
        }
        ProportionalHazards.Builder builder = ProportionalHazards.builder();
        List<JsonValue> terms = json.get("terms").items();
        for (JsonValue term : terms) {
            builder.term(
                    term.get("name").text(),
                    term.get("coefficient").number(),
                    term.get("reference").number());
        }
        json.get("reference_levels").members().forEach((name, level) -> builder.category(name, level.text()));
        builder.covariance(json.get("covariance").matrix(terms.size(), terms.size()));
        builder.frailty(frailty(json.get("frailty")));
        if (json.find("strata").isEmpty()) {
            return builder.baseline(curve(json.get("baseline"))).build();
        }
        Map<String, HazardCurve> curves = new LinkedHashMap<>();
        json.get("baselines").members().forEach((level, curve) -> curves.put(level, curve(curve)));
        return builder.strata(json.get("strata").text(), curves).build();
    }

    private static Object write(HazardCurve curve) {
        Map<String, Object> json = Json.object(
                "times", curve.times(),
                "cumulative_hazards", curve.cumulativeHazards(),
                "tail", curve.tail().kind().name().toLowerCase(Locale.ROOT));
        curve.tail().rate().ifPresent(rate -> json.put("tail_rate", rate));
        return json;
    }

    private static HazardCurve curve(JsonValue json) {
        double[] hazards = json.get("cumulative_hazards").items().stream()
                .mapToDouble(JsonValue::anyNumber)
                .toArray();
        TailRule tail = switch (json.get("tail").constant(TailRule.Kind.class)) {
            case AVERAGE_HAZARD -> TailRule.averageHazard();
            case CONSTANT_HAZARD ->
                TailRule.constantHazard(json.get("tail_rate").number());
            case IMMEDIATE_END -> TailRule.immediateEnd();
        };
        return HazardCurve.ofCumulativeHazard(json.get("times").numbers(), hazards)
                .withTail(tail);
    }

    private static Object write(Frailty frailty) {
        Map<String, Object> json = Json.object("sd", frailty.sd());
        Map<String, Object> effects = new LinkedHashMap<>();
        frailty.effects()
                .forEach((group, effect) -> effects.put(group, Json.object("mean", effect.mean(), "sd", effect.sd())));
        frailty.grouping().ifPresent(grouping -> json.putAll(Json.object("grouping", grouping, "effects", effects)));
        return json;
    }

    private static Frailty frailty(JsonValue json) {
        Frailty prior = Frailty.of(json.get("sd").number());
        if (json.find("grouping").isEmpty()) {
            return prior;
        }
        Map<String, Frailty.Effect> effects = new LinkedHashMap<>();
        json.get("effects")
                .members()
                .forEach((group, effect) -> effects.put(
                        group,
                        new Frailty.Effect(
                                effect.get("mean").number(), effect.get("sd").number())));
        return prior.withGroups(json.get("grouping").text(), effects);
    }
}
