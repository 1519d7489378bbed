package org.surgecast.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveRule;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.shape.ShapeModel;
import org.surgecast.survival.SurvivalModel;

/**
 * Fits a {@link WaveModel} to a panel of at least three years. Parts that a small panel cannot support come from a
 * {@linkplain WaveModel#usesPooledModel built-in pooled model}. Immutable: each {@code with…} gives a copy.
 */
public final class WaveModelFitter {
    private final Method method;
    private final WaveRule rule;
    private final Regions regions;
    private final @Nullable SurvivalModel survival;
    private final @Nullable ShapeModel shape;

    WaveModelFitter() {
        this(Method.YEAR_BY_YEAR, WaveRule.defaults(), Regions.builtIn(), null, null);
    }

    private WaveModelFitter(
            Method method,
            WaveRule rule,
            Regions regions,
            @Nullable SurvivalModel survival,
            @Nullable ShapeModel shape) {
        this.method = Objects.requireNonNull(method, "method");
        this.rule = Objects.requireNonNull(rule, "rule");
        this.regions = Objects.requireNonNull(regions, "regions");
        this.survival = survival;
        this.shape = shape;
    }

    /** Sets the method. The default is {@link Method#YEAR_BY_YEAR}. */
    public WaveModelFitter withMethod(Method newMethod) {
        return new WaveModelFitter(newMethod, rule, regions, survival, shape);
    }

    /** Sets what counts as a wave. */
    public WaveModelFitter withRule(WaveRule newRule) {
        return new WaveModelFitter(method, newRule, regions, survival, shape);
    }

    /** Replaces the {@linkplain Regions#builtIn built-in regions}. */
    public WaveModelFitter withRegions(Regions newRegions) {
        return new WaveModelFitter(method, rule, newRegions, survival, shape);
    }

    /** Uses this model of confirmed waves' durations instead of fitting one. It is given {@link WaveCovariates}. */
    public WaveModelFitter withSurvival(SurvivalModel given) {
        return new WaveModelFitter(method, rule, regions, Objects.requireNonNull(given, "survival"), shape);
    }

    /** Uses this model of a wave's course instead of fitting one. */
    public WaveModelFitter withShape(ShapeModel given) {
        return new WaveModelFitter(method, rule, regions, survival, Objects.requireNonNull(given, "shape"));
    }

    /** How the model will be fitted and simulated. */
    public Method method() {
        return method;
    }

    /** What counts as a wave. */
    public WaveRule rule() {
        return rule;
    }

    /** Fits to the waves that the rule finds. */
    public WaveModel fit(ArrivalsPanel panel) {
        return fit(panel, WaveRegistry.of(rule, panel));
    }

    /** Fits to the waves of your own registry, which must stand at the panel's last year. */
    public WaveModel fit(ArrivalsPanel panel, WaveRegistry registry) {
        return new PanelFit(panel, registry, method, rule, regions).model(survival, shape);
    }

    /** The rows on which the hazard would be fitted, to check it or to fit a model of your own. */
    public DurationSample durations(ArrivalsPanel panel) {
        return new PanelFit(panel, WaveRegistry.of(rule, panel), method, rule, regions).durations();
    }
}
