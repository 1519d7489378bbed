package org.surgecast.corridor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.surgecast.Progress;
import org.surgecast.ensemble.Regressor;
import org.surgecast.ensemble.RidgeRegression;
import org.surgecast.internal.Checks;

/**
 * Fits and validates the ensemble that predicts y = log(1 + flow per 1,000 people of the origin): an additive model, a
 * random forest and gradient boosting, stacked by ridge regression on their predictions of later periods. Immutable:
 * each {@code with…} gives a copy.
 */
public final class CorridorFitter {
    private final boolean published;
    private final Map<String, Regressor> own;
    private final Calibration calibration;
    private final long seed;
    private final int threads;
    private final Progress progress;

    private CorridorFitter(
            boolean published,
            Map<String, Regressor> own,
            Calibration calibration,
            long seed,
            int threads,
            Progress progress) {
        this.published = published;
        this.own = own;
        this.calibration = Objects.requireNonNull(calibration, "calibration");
        this.seed = seed;
        this.threads = Checks.atLeast("threads", threads, 1);
        this.progress = Objects.requireNonNull(progress, "listener");
    }

    /** The default, whose members learn each corridor's change from its recent flows, with few, shallow trees. */
    public static CorridorFitter defaults() {
        return new CorridorFitter(
                false,
                Map.of(),
                Calibration.defaults(),
                1,
                Runtime.getRuntime().availableProcessors(),
                Progress.silent());
    }

    /** The published settings: 500 trees, 500 rounds of depth 6 at a rate of 0.01, and a GAM without lags. */
    public CorridorFitter withPublishedSettings() {
        return new CorridorFitter(true, own, calibration, seed, threads, progress);
    }

    /** Adds a member, or replaces "gam", "forest" or "boosting". A model with one of your own cannot be saved. */
    public CorridorFitter withMember(String name, Regressor member) {
        Map<String, Regressor> more = new LinkedHashMap<>(own);
        more.put(Checks.notBlank("a member's name", name), Objects.requireNonNull(member, "member"));
        return new CorridorFitter(published, more, calibration, seed, threads, progress);
    }

    /** Sets how predictions become flows, in the recursive backtest and in projections. */
    public CorridorFitter withCalibration(Calibration settings) {
        return new CorridorFitter(published, own, settings, seed, threads, progress);
    }

    /** Sets the seed. The default is 1. */
    public CorridorFitter withSeed(long newSeed) {
        return new CorridorFitter(published, own, calibration, newSeed, threads, progress);
    }

    /** Sets the number of threads, which changes no result. The default is one for each core. */
    public CorridorFitter withThreads(int count) {
        return new CorridorFitter(published, own, calibration, seed, count, progress);
    }

    /** Sets a listener that hears of each fold and can cancel. */
    public CorridorFitter withProgress(Progress listener) {
        return new CorridorFitter(published, own, calibration, seed, threads, listener);
    }

    /** Fits on all periods, of which there must be three or more. Earlier folds give the weights and the intervals. */
    public CorridorModel fit(CorridorData data) {
        return new ExpandingWindow(this, data).model();
    }

    /** Trains on the first period, the first two and so on, and tests each time on all later ones. */
    public CorridorValidation validate(CorridorData data) {
        return new ExpandingWindow(this, data).validation();
    }

    Map<String, Regressor> members(List<String> features, boolean hasLags) {
        Members presets = new Members(seed, threads, features);
        Map<String, Regressor> members = published ? presets.published(hasLags) : presets.anchored(hasLags);
        members.putAll(own);
        return members;
    }

    Regressor combiner() {
        return published
                ? RidgeRegression.crossValidated()
                : RidgeRegression.ofPenalty(0.005).towardsEqualWeights();
    }

    /** A corridor without a past would teach the anchored members its whole flow as a change. */
    boolean needsLags() {
        return !published;
    }

    Calibration calibration() {
        return calibration;
    }

    Progress progress() {
        return progress;
    }
}
