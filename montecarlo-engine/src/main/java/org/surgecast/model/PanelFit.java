package org.surgecast.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.detection.FixedWindowBaseline;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.internal.Checks;
import org.surgecast.model.internal.dynamics.Dynamics;
import org.surgecast.model.internal.waves.ObservedWaves;
import org.surgecast.model.internal.waves.ShapeWeightFit;
import org.surgecast.model.internal.waves.WaveTraits;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.shape.LifecycleModel;
import org.surgecast.shape.ShapeModel;
import org.surgecast.shape.Trajectory;
import org.surgecast.shape.TriangularShape;
import org.surgecast.survival.Frailty;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalModel;

/** One fit of a model's parts to a panel, which takes from the pooled model what the panel cannot support. */
final class PanelFit {
    private static final int MIN_YEARS = 3;
    /** The spread assumed of a destination's log hazard about that of the pooled model. */
    private static final double TRANSFER_SD = 0.5;

    private static final double LIKELY_A_PERCENTAGE = 10;

    private final ArrivalsPanel panel;
    private final Detection detection;
    private final WaveRegistry registry;
    private final Method method;
    private final Regions regions;
    private final WaveTraits traits;
    private final List<Wave> waves;
    private final @Nullable Dynamics dynamics;
    private final ObservedWaves observed;
    private final DurationRows rows;
    private final DurationFit durationFit;
    private final List<String> notes = new ArrayList<>();
    private final List<String> pooledParts = new ArrayList<>();

    PanelFit(ArrivalsPanel panel, Method method, Detection detection, Regions regions) {
        if (panel.lastYear() - panel.firstYear() + 1 < MIN_YEARS) {
            throw new InvalidInputException("the panel is too short to fit: it needs at least " + MIN_YEARS
                    + " years, but runs from " + panel.firstYear() + " to " + panel.lastYear());
        }
        this.panel = panel;
        this.registry = detection.registry(panel);
        this.method = method;
        this.regions = regions;
        waves = registry.confirmed();
        this.detection = detection.admitting(waves);
        traits = WaveModel.traits(this.detection.rule(), regions, (panel.firstYear() + panel.lastYear()) / 2);
        dynamics = method.movesYearByYear() ? fitDynamics() : null;
        observed = new ObservedWaves(panel, traits, dynamics);
        rows = durationRows();
        durationFit = new DurationFit(method, traits.rule().minRun());
    }

    WaveModel model(
            @Nullable SurvivalModel givenSurvival, @Nullable ShapeModel givenShape, OptionalDouble givenWeight) {
        SurvivalModel survival = givenSurvival != null ? givenSurvival : survival();
        ShapeModel shape = givenShape != null ? givenShape : shape();
        double shapeWeight = method == Method.BASELINE_ONLY ? 0 : 1;
        if (method == Method.YEAR_BY_YEAR && givenWeight.isPresent()) {
            shapeWeight = givenWeight.getAsDouble();
        } else if (method == Method.YEAR_BY_YEAR && givenShape == null) {
            shapeWeight = rows.areFew()
                    ? PooledModel.parts().shapeWeight()
                    : ShapeWeightFit.of(observed, waves, survival, shape);
        }
        if (traits.rule().threshold() >= LIKELY_A_PERCENTAGE) {
            notes.add("The threshold asks for " + Checks.show(1 + traits.rule().threshold())
                    + " times the baseline, and finds " + waves.size() + " waves. For 50% above it, give 0.5.");
        }
        if (!pooledParts.isEmpty()) {
            notes.add(PooledModel.note(pooledParts, panel.lastYear()));
        }
        Fitted fitted = new Fitted(survival, shape, shapeWeight, candidateChance(), dynamics);
        return new WaveModel(method, detection, regions, fitted, training());
    }

    DurationSample durations() {
        requireEndings();
        return new DurationSample(
                durationFit.data(rows, note -> {}),
                rows,
                data -> coveringAllRegions(durationFit.fit(data, note -> {})));
    }

    private SurvivalModel survival() {
        if (method.movesYearByYear() && rows.areFew()) {
            pooledParts.add("how long waves last");
            ProportionalHazards pooled =
                    (ProportionalHazards) PooledModel.parts().survival();
            return coveringAllRegions(pooled.withFrailty(
                    Frailty.of(Math.max(TRANSFER_SD, pooled.frailty().sd()))));
        }
        requireEndings();
        return coveringAllRegions(durationFit.fit(durationFit.data(rows, notes::add), notes::add));
    }

    private ShapeModel shape() {
        if (method.movesYearByYear() && rows.areFew()) {
            pooledParts.add("what course they take");
            return PooledModel.parts().shape();
        }
        List<Trajectory> finished = waves.stream()
                .filter(wave -> !wave.isCensored())
                .map(wave -> traits.trajectory(wave, wave.age()))
                .toList();
        return method == Method.PLAIN ? TriangularShape.fit(finished) : LifecycleModel.fit(finished);
    }

    private Dynamics fitDynamics() {
        return Dynamics.fit(panel).orElseGet(() -> {
            pooledParts.add("how counts move from year to year");
            return Objects.requireNonNull(PooledModel.parts().dynamics()).withoutDrift();
        });
    }

    /**
     * Within a fixed baseline window the threshold was set with hindsight, and so that at most half the years pass it,
     * which cuts waves short. Those years are left out, unless too few others remain.
     */
    private DurationRows durationRows() {
        if (traits.rule().baseline().pinnedTo(panel) instanceof FixedWindowBaseline window) {
            DurationRows later = new DurationRows(waves, observed, method, window.lastYear());
            if (!later.areFew()) {
                return later;
            }
        }
        return new DurationRows(waves, observed, method, ArrivalsPanel.MIN_YEAR);
    }

    private void requireEndings() {
        if (rows.endings() == 0) {
            throw new InvalidInputException("the panel is too short to fit: none of its waves has been seen to end");
        }
    }

    private ProportionalHazards coveringAllRegions(ProportionalHazards model) {
        Set<String> names = new TreeSet<>(regions.toMap().values());
        names.add(WaveCovariates.OTHER_REGION);
        return Hazards.coveringRegions(model, names);
    }

    /** Laplace's rule, which gives a half when no candidate has been settled. */
    private double candidateChance() {
        long seenToFail = registry.failedCandidates().stream()
                .filter(wave -> !wave.isCensored())
                .count();
        return (waves.size() + 1.0) / (waves.size() + seenToFail + 2);
    }

    private Training training() {
        return new Training(Provenance.of(panel), traits.lastEarlyYear(), !pooledParts.isEmpty(), List.copyOf(notes));
    }
}
