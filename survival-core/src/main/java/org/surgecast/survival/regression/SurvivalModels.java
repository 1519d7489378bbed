package org.surgecast.survival.regression;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.internal.json.Envelope;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;
import org.surgecast.survival.HazardCurve;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.curve.KaplanMeier;
import org.surgecast.survival.curve.NelsonAalen;
import org.surgecast.survival.internal.input.Terms;
import org.surgecast.survival.internal.stored.SurvivalJson;

/**
 * Saves a fitted model on its own, as JSON in the format {@code surgecast-survival-model}, which every later release
 * will open. A loaded model gives the same bits.
 *
 * @since 0.2.0
 */
public final class SurvivalModels {
    private static final Envelope ENVELOPE = new Envelope("surgecast-survival-model", 1);

    private SurvivalModels() {}

    /**
     * The model of any regression, or a Kaplan–Meier or Nelson–Aalen curve. Those two come back as a {@link
     * ProportionalHazards} without terms.
     *
     * @throws InvalidInputException for a model of your own making
     */
    public static String toJson(SurvivalModel model) {
        if (model instanceof WeibullModel weibull) {
            return parametric(weibull.form, weibull.ofForm, weibull.lastTime);
        }
        if (model instanceof LogTimeModel logTime) {
            return parametric(logTime.form, logTime.ofForm, logTime.lastTime);
        }
        HazardCurve curve =
                model instanceof KaplanMeier own ? own.curve() : model instanceof NelsonAalen own ? own.curve() : null;
        if (curve == null && !(model instanceof ProportionalHazards)) {
            throw new InvalidInputException("only the library's own survival models can be saved, but this is a "
                    + model.getClass().getName());
        }
        return ENVELOPE.seal(SurvivalJson.write(
                curve == null
                        ? model
                        : ProportionalHazards.builder().baseline(curve).build()));
    }

    /**
     * A {@link ProportionalHazards}, {@link WeibullModel} or {@link LogTimeModel}.
     *
     * @throws InvalidInputException if the text is of another format, damaged, or of a newer version
     */
    public static SurvivalModel fromJson(String text) {
        JsonValue json = ENVELOPE.open(text);
        if (json.find("law").isEmpty()) {
            return SurvivalJson.read(json);
        }
        List<String> names =
                json.get("terms").items().stream().map(JsonValue::text).toList();
        Map<String, String> levels = new LinkedHashMap<>();
        json.get("reference_levels").members().forEach((name, level) -> levels.put(name, level.text()));
        int size = names.size() + 2;
        ParametricForm form = new ParametricForm(
                json.get("law").constant(TimeLaw.class),
                new Terms(names, levels),
                json.get("reference").numbers(names.size()),
                json.get("centre").number(),
                json.get("parameters").numbers(size));
        Checks.positive("the last of the parameters", form.steepness());
        double[][] covariance = json.get("covariance").matrix(size, size);
        double lastTime = json.get("last_time").number();
        return form.law() == TimeLaw.WEIBULL
                ? new WeibullModel(form, covariance, lastTime)
                : new LogTimeModel(form, covariance, lastTime);
    }

    private static String parametric(ParametricForm form, double[][] covariance, double lastTime) {
        return ENVELOPE.seal(Json.object(
                "kind",
                "parametric",
                "law",
                form.law().name().toLowerCase(Locale.ROOT),
                "terms",
                form.terms().names(),
                "reference_levels",
                form.terms().referenceLevels(),
                "reference",
                form.reference(),
                "centre",
                form.centre(),
                "parameters",
                form.parameters(),
                "covariance",
                covariance,
                "last_time",
                lastTime));
    }
}
