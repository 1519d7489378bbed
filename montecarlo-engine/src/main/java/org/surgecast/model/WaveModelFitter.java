package org.surgecast.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveRule;
import org.surgecast.detection.WaveStatus;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.shape.LifecycleModel;
import org.surgecast.shape.ShapeModel;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.SurvivalModel;

/** Fits a {@link WaveModel} to a panel of at least three years. Immutable: each {@code with…} gives a copy. */
public final class WaveModelFitter {
    private static final int MIN_YEARS = 3;

    private final Method method;
    private final WaveRule rule;
    private final @Nullable SurvivalModel survival;
    private final @Nullable ShapeModel shape;

    WaveModelFitter() {
        this(Method.CORRECTED, WaveRule.defaults(), null, null);
    }

    private WaveModelFitter(
            Method method, WaveRule rule, @Nullable SurvivalModel survival, @Nullable ShapeModel shape) {
        this.method = method;
        this.rule = rule;
        this.survival = survival;
        this.shape = shape;
    }

    /** Sets the method. */
    public WaveModelFitter withMethod(Method newMethod) {
        return new WaveModelFitter(newMethod, rule, survival, shape);
    }

    /** Sets what counts as a wave. */
    public WaveModelFitter withRule(WaveRule newRule) {
        return new WaveModelFitter(method, newRule, survival, shape);
    }

    /** Uses this model of durations instead of fitting one. It is given {@link WaveCovariates}. */
    public WaveModelFitter withSurvival(SurvivalModel given) {
        return new WaveModelFitter(method, rule, given, shape);
    }

    /** Uses this model of a wave's course instead of fitting one. */
    public WaveModelFitter withShape(ShapeModel given) {
        return new WaveModelFitter(method, rule, survival, given);
    }

    /** Fits to the waves that the rule finds. */
    public WaveModel fit(ArrivalsPanel panel) {
        return fit(panel, WaveRegistry.of(rule, panel));
    }

    /** Fits to the waves of your own registry, which must stand at the panel's last year. */
    public WaveModel fit(ArrivalsPanel panel, WaveRegistry registry) {
        if (panel.lastYear() - panel.firstYear() + 1 < MIN_YEARS) {
            throw new InvalidInputException("the panel is too short to fit: it needs at least " + MIN_YEARS
                    + " years, but runs from " + panel.firstYear() + " to " + panel.lastYear());
        }
        if (registry.year() != panel.lastYear()) {
            throw new InvalidInputException(
                    "the registry stands at " + registry.year() + ", but the panel ends in " + panel.lastYear());
        }
        List<Wave> waves = registry.waves().stream()
                .filter(wave -> wave.status() != WaveStatus.CANDIDATE)
                .toList();
        int lastEarlyYear = (panel.firstYear() + panel.lastYear()) / 2;
        List<String> notes = new ArrayList<>();
        return new WaveModel(
                method,
                rule,
                survival != null ? survival : durations(waves, lastEarlyYear).fit(notes::add),
                shape != null ? shape : fitShape(waves),
                method == Method.PLAIN ? 0 : candidateChance(waves, registry.failedCandidates()),
                panel.firstYear(),
                panel.lastYear(),
                lastEarlyYear,
                notes);
    }

    private DurationFit durations(List<Wave> waves, int lastEarlyYear) {
        return method == Method.PLAIN
                ? DurationFit.withHindsight(waves, lastEarlyYear)
                : DurationFit.asKnownAtEachAge(waves, lastEarlyYear);
    }

    private ShapeModel fitShape(List<Wave> waves) {
        List<Trajectory> finished = waves.stream()
                .filter(wave -> !wave.isCensored())
                .map(wave -> Trajectory.of(wave.baseline(), wave.arrivals()))
                .toList();
        return method == Method.PLAIN ? ShapeModel.triangular(finished) : LifecycleModel.fit(finished);
    }

    /** Laplace's rule, which gives a half when no candidate has been settled. */
    private static double candidateChance(List<Wave> confirmed, List<Wave> failed) {
        long seenToFail = failed.stream().filter(wave -> !wave.isCensored()).count();
        return (confirmed.size() + 1.0) / (confirmed.size() + seenToFail + 2);
    }
}
