package org.surgecast.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveRule;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Log;
import org.surgecast.internal.months.MonthModel;
import org.surgecast.model.internal.fit.Detection;
import org.surgecast.model.internal.fit.Estimates;
import org.surgecast.model.internal.fit.GivenParts;
import org.surgecast.model.internal.fit.Months;
import org.surgecast.model.internal.fit.PanelFit;
import org.surgecast.model.internal.waves.OwnCovariates;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.shape.ShapeModel;
import org.surgecast.survival.SurvivalModel;

/**
 * Fits a {@link WaveModel} to a panel of at least three years, or of months. Parts that a small panel cannot support
 * come from a {@linkplain WaveModel#usesPooledModel built-in pooled model}. Immutable: each {@code with…} gives a copy.
 */
public final class WaveModelFitter {
    private final Method method;
    private final Detection detection;
    private final Regions regions;
    private final @Nullable SurvivalModel survival;
    private final @Nullable ShapeModel shape;
    private final OptionalDouble shapeWeight;

    WaveModelFitter() {
        this(
                Method.YEAR_BY_YEAR,
                new Detection(WaveRule.defaults(), null),
                Regions.builtIn(),
                null,
                null,
                OptionalDouble.empty());
    }

    private WaveModelFitter(
            Method method,
            Detection detection,
            Regions regions,
            @Nullable SurvivalModel survival,
            @Nullable ShapeModel shape,
            OptionalDouble shapeWeight) {
        this.method = Objects.requireNonNull(method, "method");
        this.detection = detection;
        this.regions = Objects.requireNonNull(regions, "regions");
        this.survival = survival;
        this.shape = shape;
        this.shapeWeight = shapeWeight;
    }

    /** Sets the method. The default is {@link Method#YEAR_BY_YEAR}. */
    public WaveModelFitter withMethod(Method newMethod) {
        return new WaveModelFitter(newMethod, detection, regions, survival, shape, shapeWeight);
    }

    /** Sets what counts as a wave. */
    public WaveModelFitter withRule(WaveRule newRule) {
        Detection changed = new Detection(Objects.requireNonNull(newRule, "rule"), detection.own());
        return new WaveModelFitter(method, changed, regions, survival, shape, shapeWeight);
    }

    /**
     * Finds a panel's waves with this function instead of the rule, for the fit and for every forecast from the model.
     * The rule, loosened where it would not confirm those waves, still says when a simulated year starts one.
     *
     * @param ofPanel gives a registry that stands at the panel's last year
     */
    public WaveModelFitter withRegistry(Function<ArrivalsPanel, ? extends WaveRegistry> ofPanel) {
        Detection changed = new Detection(rule(), Objects.requireNonNull(ofPanel, "registry"));
        return new WaveModelFitter(method, changed, regions, survival, shape, shapeWeight);
    }

    /** Replaces the {@linkplain Regions#builtIn built-in regions}. */
    public WaveModelFitter withRegions(Regions newRegions) {
        return new WaveModelFitter(method, detection, newRegions, survival, shape, shapeWeight);
    }

    /** Uses this model of confirmed waves' durations instead of fitting one. It is given {@link WaveCovariates}. */
    public WaveModelFitter withSurvival(SurvivalModel given) {
        return new WaveModelFitter(
                method, detection, regions, Objects.requireNonNull(given, "survival"), shape, shapeWeight);
    }

    /** Uses this model of a wave's course instead of fitting one. */
    public WaveModelFitter withShape(ShapeModel given) {
        return new WaveModelFitter(
                method, detection, regions, survival, Objects.requireNonNull(given, "shape"), shapeWeight);
    }

    /**
     * Sets {@link WaveModel#shapeWeight} for the default method, as to compare two shape models on equal terms.
     *
     * @throws org.surgecast.InvalidInputException unless {@code share} is from 0 to 1
     */
    public WaveModelFitter withShapeWeight(double share) {
        OptionalDouble given = OptionalDouble.of(Checks.probability("the shape weight", share));
        return new WaveModelFitter(method, detection, regions, survival, shape, given);
    }

    /** How the model will be fitted and simulated. */
    public Method method() {
        return method;
    }

    /** What counts as a wave. */
    public WaveRule rule() {
        return detection.rule();
    }

    /**
     * Finds the panel's waves, and fits every part that was not given. The panel's own covariates enter the hazard.
     *
     * @throws org.surgecast.InvalidInputException if the panel is too short to fit: it needs three years, and more for
     *     some methods
     */
    public WaveModel fit(ArrivalsPanel panel) {
        WaveModel model = Log.timed("fitting", () -> estimate(panel));
        Log.notes(model.notes());
        return model;
    }

    private WaveModel estimate(ArrivalsPanel panel) {
        PanelFit fit = begin(panel);
        Estimates estimates = method.steps().fit(fit, new GivenParts(survival, shape, shapeWeight));
        Optional<MonthModel> months = Months.of(panel).map(periods -> Months.fit(panel, periods));
        months.flatMap(Months::note).ifPresent(fit::note);
        estimates = months.map(estimates::withMonths).orElse(estimates);
        List<String> ignored = OwnCovariates.ignoredBy(estimates.survival(), panel);
        if (!ignored.isEmpty()) {
            fit.note(OwnCovariates.noEffect(ignored));
        }
        Training training =
                new Training(Provenance.of(panel), fit.describer().lastEarlyYear(), fit.usedPooledModel(), fit.notes());
        return new WaveModel(method, fit.detection(), regions, estimates, training);
    }

    /** The rows on which the hazard would be fitted, to check it or to fit a model of your own. */
    public DurationSample durations(ArrivalsPanel panel) {
        return new DurationSample(method.steps().hazard(begin(panel)));
    }

    private PanelFit begin(ArrivalsPanel panel) {
        return new PanelFit(panel, detection, regions.lookup(), regions.names());
    }
}
