package org.surgecast.model;

import java.util.List;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveRule;
import org.surgecast.model.internal.fit.Detection;
import org.surgecast.model.internal.fit.Estimates;
import org.surgecast.model.internal.method.FittedModel;
import org.surgecast.model.internal.waves.WaveDescriber;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.shape.ShapeModel;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalModel;

/**
 * What was learnt from a panel: what counts as a wave, how long waves last, what course they take, and how series move
 * from year to year.
 *
 * <p>Durations are pooled over all series. They are a portable baseline for how waves persist, not causal effects or
 * exact end dates. Immutable.
 */
@SuppressWarnings("exports") // The superclass has no public member.
public final class WaveModel extends FittedModel {
    private final Method method;
    private final Detection detection;
    private final Regions regions;
    private final Estimates estimates;
    private final Training training;

    WaveModel(Method method, Detection detection, Regions regions, Estimates estimates, Training training) {
        super(
                method.steps(),
                estimates,
                new WaveDescriber(detection.rule(), regions.lookup(), training.lastEarlyYear()));
        this.method = method;
        this.detection = detection;
        this.regions = regions;
        this.estimates = estimates;
        this.training = training;
    }

    /**
     * A fitter with {@link Method#YEAR_BY_YEAR}, {@link org.surgecast.detection.WaveRule#defaults()} and
     * {@link Regions#builtIn()}. It fits the survival model, the shape model and the shape's weight to the panel.
     */
    public static WaveModelFitter fitter() {
        return new WaveModelFitter();
    }

    /**
     * Reads what {@link #toJson} wrote. The model gives the same forecasts as the original, bit for bit.
     *
     * @throws org.surgecast.InvalidInputException if the text is of another format, damaged, or of a newer version
     */
    public static WaveModel fromJson(String json) {
        return ModelJson.read(json);
    }

    /** The whole model as versioned JSON. One with a part of your own making, such as a shape model, is refused. */
    public String toJson() {
        return ModelJson.write(this);
    }

    /** How the model was fitted, and how it is simulated. */
    public Method method() {
        return method;
    }

    /** What counts as a wave. */
    public WaveRule rule() {
        return detection.rule();
    }

    /** The waves of a panel, found as they were for the fit. */
    public WaveRegistry registry(ArrivalsPanel panel) {
        return detection.registry(panel);
    }

    /** The region of each origin. */
    public Regions regions() {
        return regions;
    }

    /** How long confirmed waves last, given {@link WaveCovariates}. */
    public SurvivalModel survival() {
        return estimates.survival();
    }

    /**
     * The effect of each term of the hazard, for a change that a planner can picture. Empty unless the survival model
     * is a {@link ProportionalHazards}.
     *
     * @since 0.2.0
     */
    public List<HazardRatio> hazardRatios() {
        return survival() instanceof ProportionalHazards hazard ? HazardRatio.of(hazard, lastEarlyYear()) : List.of();
    }

    /** The course that waves take. */
    public ShapeModel shape() {
        return estimates.shape();
    }

    /**
     * The share, from 0 to 1, of a lasting wave's next level that the shape model sets. The rest follows the last
     * count. It is estimated under {@link Method#YEAR_BY_YEAR}, and is 1 for a shape model of your own,
     * unless {@link WaveModelFitter#withShapeWeight} sets it.
     */
    public double shapeWeight() {
        return estimates.shapeWeight();
    }

    /** The share of the panel's candidates that went on to be confirmed. */
    public double candidateChance() {
        return estimates.candidateChance();
    }

    /** What it was fitted on, and by which version. */
    public Provenance provenance() {
        return training.provenance();
    }

    /** The last start year of waves that count as {@linkplain WaveCovariates#EARLY_WAVE early}. */
    public int lastEarlyYear() {
        return training.lastEarlyYear();
    }

    /**
     * Whether the panel was too small for some part, which then comes from the built-in model of refugee arrivals in US
     * states. The {@link #notes} say which.
     */
    public boolean usesPooledModel() {
        return training.usedPooledModel();
    }

    /** What the fit left out or fell back on, in plain sentences. */
    public List<String> notes() {
        return training.notes();
    }

    @Override
    public String toString() {
        return "WaveModel[" + method.label() + " method, " + provenance() + ", "
                + (detection.own() == null ? rule() : "own waves") + "]";
    }

    Detection detection() {
        return detection;
    }

    Estimates estimates() {
        return estimates;
    }
}
