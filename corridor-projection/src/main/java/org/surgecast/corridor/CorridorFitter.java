package org.surgecast.corridor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.surgecast.InvalidInputException;
import org.surgecast.Progress;
import org.surgecast.corridor.internal.fitting.Members;
import org.surgecast.ensemble.Regressor;
import org.surgecast.ensemble.RidgeRegression;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Log;

/**
 * Fits and validates the ensemble that predicts y = log(1 + flow per 1,000 people of the origin): an additive model, a
 * random forest and gradient boosting, stacked by ridge regression on their predictions of later periods. Start from
 * {@link CorridorModel#fitter()}. Immutable: each {@code with…} gives a copy.
 */
public final class CorridorFitter {
    /** The settings of the members and of their combiner. Later versions may add presets. */
    public enum Preset {
        /** The default. Members learn each corridor's change from its recent flows, with few, shallow trees. */
        ANCHORED,
        /** As in Rogalski (2026): 500 trees, 500 rounds of depth 6 at a rate of 0.01, and a GAM without lags. */
        PUBLISHED
    }

    private final Preset preset;
    private final Map<String, Regressor> own;
    private final Calibration calibration;
    private final long seed;
    private final int threads;
    private final Progress progress;

    private CorridorFitter(
            Preset preset,
            Map<String, Regressor> own,
            Calibration calibration,
            long seed,
            int threads,
            Progress progress) {
        this.preset = Objects.requireNonNull(preset, "preset");
        this.own = own;
        this.calibration = Objects.requireNonNull(calibration, "calibration");
        this.seed = seed;
        this.threads = Checks.atLeast("the number of threads", threads, 1);
        this.progress = Objects.requireNonNull(progress, "listener");
    }

    static CorridorFitter defaults() {
        return new CorridorFitter(
                Preset.ANCHORED,
                Map.of(),
                Calibration.defaults(),
                1,
                Runtime.getRuntime().availableProcessors(),
                Progress.silent());
    }

    /** Sets the preset. The default is {@link Preset#ANCHORED}. */
    public CorridorFitter withPreset(Preset newPreset) {
        return new CorridorFitter(newPreset, own, calibration, seed, threads, progress);
    }

    /**
     * Adds a member, or replaces "gam", "forest" or "boosting". It learns y from {@link CorridorData#features}, with
     * its own seed and threads. The model can be saved only if the member is built from the library's regressors.
     *
     * @throws InvalidInputException if the name is blank, or is that of the stack or of persistence among the scores
     */
    public CorridorFitter withMember(String name, Regressor member) {
        if (CorridorValidation.STACK.equals(name) || CorridorValidation.PERSISTENCE.equals(name)) {
            throw new InvalidInputException("a member cannot be named '" + name + "', which is taken among the scores");
        }
        Map<String, Regressor> more = new LinkedHashMap<>(own);
        more.put(Checks.notBlank("a member's name", name), Objects.requireNonNull(member, "member"));
        return new CorridorFitter(preset, more, calibration, seed, threads, progress);
    }

    /** Sets how predictions become flows, in the recursive backtest and in projections. */
    public CorridorFitter withCalibration(Calibration settings) {
        return new CorridorFitter(preset, own, settings, seed, threads, progress);
    }

    /** Sets the seed. The default is 1. */
    public CorridorFitter withSeed(long newSeed) {
        return new CorridorFitter(preset, own, calibration, newSeed, threads, progress);
    }

    /**
     * Sets the number of threads, which changes no result. The default is one for each core.
     *
     * @throws InvalidInputException if {@code count} is below 1
     */
    public CorridorFitter withThreads(int count) {
        return new CorridorFitter(preset, own, calibration, seed, count, progress);
    }

    /** Sets a listener that hears of each fold and can cancel. */
    public CorridorFitter withProgress(Progress listener) {
        return new CorridorFitter(preset, own, calibration, seed, threads, listener);
    }

    /**
     * Fits on all periods, of which there must be three or more. Earlier folds give the weights and the intervals.
     *
     * @throws InvalidInputException if the data have flows in fewer than three periods
     */
    public CorridorModel fit(CorridorData data) {
        CorridorModel model = Log.timed("fitting the corridors", () -> new ExpandingWindow(this, data).model());
        Log.notes(model.notes());
        return model;
    }

    /** Trains on the first period, the first two and so on, and tests each time on all later ones. */
    public CorridorValidation validate(CorridorData data) {
        CorridorValidation validation =
                Log.timed("validating the corridors", () -> new ExpandingWindow(this, data).validation());
        Log.notes(validation.notes());
        return validation;
    }

    Map<String, Regressor> members(List<String> features, boolean hasLags) {
        Members presets = new Members(seed, threads, features);
        Map<String, Regressor> members =
                preset == Preset.PUBLISHED ? presets.published(hasLags) : presets.anchored(hasLags);
        members.putAll(own);
        return members;
    }

    Regressor combiner() {
        return preset == Preset.PUBLISHED
                ? RidgeRegression.crossValidated()
                : RidgeRegression.ofPenalty(0.005).towardsEqualWeights();
    }

    /** A corridor without a past would teach the anchored members its whole flow as a change. */
    boolean needsLags() {
        return preset == Preset.ANCHORED;
    }

    CorridorProvenance provenance(CorridorData data) {
        return CorridorProvenance.of(data, preset, seed);
    }

    Calibration calibration() {
        return calibration;
    }

    Progress progress() {
        return progress;
    }
}
