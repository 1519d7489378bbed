package org.surgecast.model;

import java.util.List;
import java.util.function.Function;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.SurvivalModel;

/**
 * A panel's confirmed waves as survival data: a row (age − 1, age] for each wave and age, with the covariates known at
 * that age. Under {@link Method#PLAIN} it is one row for each wave, with its final peak. Immutable.
 */
public final class DurationSample {
    private final SurvivalData data;
    private final List<String> destinations;
    private final List<String> origins;
    private final Function<SurvivalData, SurvivalModel> fitter;

    DurationSample(SurvivalData data, DurationRows rows, Function<SurvivalData, SurvivalModel> fitter) {
        this.data = data;
        this.destinations = List.of(rows.levels(WaveCovariates.DESTINATION));
        this.origins = List.of(rows.levels(WaveCovariates.ORIGIN));
        this.fitter = fitter;
    }

    /** The rows, clustered by destination. */
    public SurvivalData data() {
        return data;
    }

    /** The destination of each row. */
    public List<String> destinations() {
        return destinations;
    }

    /** The origin of each row. */
    public List<String> origins() {
        return origins;
    }

    /** Fits the method's hazard to a subset of the rows, as in cross-validation. */
    public SurvivalModel fit(SurvivalData rows) {
        return fitter.apply(rows);
    }
}
