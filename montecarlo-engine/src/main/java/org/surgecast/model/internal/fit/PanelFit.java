package org.surgecast.model.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.detection.FixedWindowBaseline;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.internal.Checks;
import org.surgecast.model.internal.baseline.MovingBaseline;
import org.surgecast.model.internal.baseline.PanelSignals;
import org.surgecast.model.internal.waves.HazardCovariate;
import org.surgecast.model.internal.waves.ObservedWaves;
import org.surgecast.model.internal.waves.OwnCovariates;
import org.surgecast.model.internal.waves.WaveDescriber;
import org.surgecast.model.internal.waves.WaveState;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.shape.Trajectory;

/** One fit under way: a panel's waves, the steps that the methods share, and what the fit has had to say so far. */
public final class PanelFit {
    private static final int MIN_YEARS = 3;
    private static final double LIKELY_A_PERCENTAGE = 10;

    private final ArrivalsPanel panel;
    private final Detection detection;
    private final WaveRegistry registry;
    private final List<Wave> waves;
    private final WaveDescriber describer;
    private final Set<String> regions;
    private final PanelSignals signals;
    private final List<String> notes = new ArrayList<>();
    private final List<String> pooledParts = new ArrayList<>();

    /** The regions are all that an origin may have, here or in another panel. */
    public PanelFit(
            ArrivalsPanel panel, Detection detection, UnaryOperator<String> regionOfOrigin, Set<String> regions) {
        if (panel.lastYear() - panel.firstYear() + 1 < MIN_YEARS
                && Months.of(panel).isEmpty()) {
            throw new InvalidInputException("the panel is too short to fit: it needs at least " + MIN_YEARS
                    + " years, but runs from " + panel.firstYear() + " to " + panel.lastYear());
        }
        OwnCovariates.requireFreeNames(panel);
        this.panel = panel;
        this.registry = detection.registry(panel);
        this.waves = registry.confirmed();
        this.detection = detection.admitting(waves);
        this.describer =
                new WaveDescriber(this.detection.rule(), regionOfOrigin, (panel.firstYear() + panel.lastYear()) / 2);
        this.regions = regions;
        this.signals = new PanelSignals(panel);
    }

    public ArrivalsPanel panel() {
        return panel;
    }

    /** As given, or loosened to confirm the waves of a user's registry. */
    public Detection detection() {
        return detection;
    }

    public WaveDescriber describer() {
        return describer;
    }

    /** The confirmed waves. */
    public List<Wave> waves() {
        return waves;
    }

    public Set<String> regions() {
        return regions;
    }

    public MovingBaseline movingBaseline() {
        return MovingBaseline.fit(
                panel,
                signals,
                share -> Objects.requireNonNull(pooled(String.format(
                                Locale.ROOT,
                                "how counts move from year to year (%.0f%% of that is borrowed)",
                                Math.ceil(100 * share)))
                        .movingBaseline()));
    }

    public ObservedWaves observed(@Nullable MovingBaseline movingBaseline) {
        return new ObservedWaves(panel, describer, movingBaseline, signals);
    }

    /**
     * A row for each age that passes the test, at which a wave was known to be one and whose next year was seen. Before
     * it is confirmed a wave cannot end, or it would not be among these.
     *
     * <p>Within a fixed baseline window the threshold was set with hindsight, and so that at most half the years pass
     * it, which cuts waves short. Those years are left out, unless too few others remain.
     */
    public HazardRows rowsByAge(ObservedWaves observed, Predicate<WaveState> atRisk) {
        if (describer.rule().baseline().pinnedTo(panel) instanceof FixedWindowBaseline window) {
            HazardRows later = rowsFrom(window.lastYear(), observed, atRisk);
            if (!later.areFew()) {
                return later;
            }
        }
        return rowsFrom(ArrivalsPanel.MIN_YEAR, observed, atRisk);
    }

    /**
     * The panel's own covariates were asked for, so they are let in before all built-in ones but the risk of a fall.
     */
    public HazardFit hazard(HazardRows rows, HazardCovariate.Use use, HazardFit.Regression regression) {
        List<String> covariates = new ArrayList<>(HazardCovariate.namesIn(use));
        covariates.addAll(
                covariates.indexOf(HazardCovariate.FALL_RISK) + 1,
                panel.covariates().names());
        return new HazardFit(rows, covariates, regression, regions);
    }

    /** The waves that were seen to end, to fit a shape model on. */
    public List<Trajectory> finishedWaves() {
        return waves.stream()
                .filter(wave -> !wave.isCensored())
                .map(wave -> describer.trajectory(wave, wave.age()))
                .toList();
    }

    /** Laplace's rule, which gives a half when no candidate has been settled. */
    public double candidateChance() {
        long seenToFail = registry.failedCandidates().stream()
                .filter(wave -> !wave.isCensored())
                .count();
        return (waves.size() + 1.0) / (waves.size() + seenToFail + 2);
    }

    /** The built-in model, for something that the panel is too small to learn. The notes will say so. */
    public Estimates pooled(String what) {
        pooledParts.add(what);
        return PooledModel.parts();
    }

    public boolean usedPooledModel() {
        return !pooledParts.isEmpty();
    }

    public void note(String note) {
        notes.add(note);
    }

    public List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        if (describer.rule().threshold() >= LIKELY_A_PERCENTAGE) {
            all.add("The threshold asks for " + Checks.show(1 + describer.rule().threshold())
                    + " times the baseline, and finds " + waves.size() + " waves. For 50% above it, give 0.5.");
        }
        if (usedPooledModel()) {
            all.add(PooledModel.note(pooledParts, panel.lastYear()));
        }
        return List.copyOf(all);
    }

    private HazardRows rowsFrom(int firstYear, ObservedWaves observed, Predicate<WaveState> atRisk) {
        List<HazardRows.Row> rows = new ArrayList<>();
        for (Wave wave : waves) {
            int lastAge = wave.isCensored() ? wave.duration() - 1 : wave.duration();
            for (int age = Math.max(1, firstYear - wave.startYear() + 1); age <= lastAge; age++) {
                WaveState state = observed.state(wave, age);
                if (state.isConfirmed() && atRisk.test(state)) {
                    rows.add(new HazardRows.Row(
                            wave, age - 1, age, age == wave.duration(), observed.covariates(wave, state)));
                }
            }
        }
        return new HazardRows(rows);
    }
}
