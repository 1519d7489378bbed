package org.surgecast.model;

import java.util.List;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRule;
import org.surgecast.shape.ShapeModel;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalModel;

/**
 * What was learnt from a panel: what counts as a wave, how long waves last and what course they take.
 *
 * <p>Durations are pooled over all series. They are a portable baseline for how waves persist, not causal effects or
 * exact end dates. Immutable.
 */
public final class WaveModel {
    private final Method method;
    private final WaveRule rule;
    private final SurvivalModel survival;
    private final ShapeModel shape;
    private final double candidateChance;
    private final int trainingFirstYear;
    private final int trainingLastYear;
    private final int lastEarlyYear;
    private final List<String> notes;

    WaveModel(
            Method method,
            WaveRule rule,
            SurvivalModel survival,
            ShapeModel shape,
            double candidateChance,
            int trainingFirstYear,
            int trainingLastYear,
            int lastEarlyYear,
            List<String> notes) {
        this.method = method;
        this.rule = rule;
        this.survival = survival;
        this.shape = shape;
        this.candidateChance = candidateChance;
        this.trainingFirstYear = trainingFirstYear;
        this.trainingLastYear = trainingLastYear;
        this.lastEarlyYear = lastEarlyYear;
        this.notes = List.copyOf(notes);
    }

    /** A fitter with default settings. */
    public static WaveModelFitter fitter() {
        return new WaveModelFitter();
    }

    /** How the model was fitted, and how it is simulated. */
    public Method method() {
        return method;
    }

    /** What counts as a wave. */
    public WaveRule rule() {
        return rule;
    }

    /** How long confirmed waves last, given {@link WaveCovariates}. */
    public SurvivalModel survival() {
        return survival;
    }

    /** The course that waves take. */
    public ShapeModel shape() {
        return shape;
    }

    /** The chance that a candidate goes on to be confirmed. */
    public double candidateChance() {
        return candidateChance;
    }

    /** The first year of the panel that it was fitted on. */
    public int trainingFirstYear() {
        return trainingFirstYear;
    }

    /** The last year of the panel that it was fitted on. */
    public int trainingLastYear() {
        return trainingLastYear;
    }

    /** The last start year of waves that count as {@linkplain WaveCovariates#EARLY_WAVE early}. */
    public int lastEarlyYear() {
        return lastEarlyYear;
    }

    /** What the fit left out or fell back on, in plain sentences. */
    public List<String> notes() {
        return notes;
    }

    /** A wave's covariates as known now. */
    public Covariates covariatesOf(Wave wave) {
        return WaveCovariates.of(wave.key(), wave.baseline(), wave.peak(), wave.startYear() <= lastEarlyYear);
    }

    /** A wave as the shape model sees it. */
    public Trajectory trajectoryOf(Wave wave) {
        return Trajectory.of(wave.baseline(), wave.arrivals());
    }
}
