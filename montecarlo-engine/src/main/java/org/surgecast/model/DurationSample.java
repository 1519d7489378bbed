package org.surgecast.model;

import java.util.List;
import java.util.function.Function;
import org.surgecast.detection.Wave;
import org.surgecast.model.internal.fit.HazardFit;
import org.surgecast.model.internal.fit.HazardRows;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.SurvivalModel;

/**
 * A panel's confirmed waves as survival data: a row (age − 1, age] for each wave and age, with the covariates known at
 * that age. Under {@link Method#PLAIN} it is one row for each wave, with its final peak. Immutable.
 */
public final class DurationSample {
    private final SurvivalData data;
    private final HazardFit hazard;

    DurationSample(HazardFit hazard) {
        this.data = hazard.data(note -> {});
        this.hazard = hazard;
    }

    /** The rows, clustered by destination. */
    public SurvivalData data() {
        return data;
    }

    /** The destination of each row. */
    public List<String> destinations() {
        return each(row -> row.wave().key().destination());
    }

    /** The origin of each row. */
    public List<String> origins() {
        return each(row -> row.wave().key().origin());
    }

    /**
     * The wave of each row.
     *
     * @since 0.2.0
     */
    public List<Wave> waves() {
        return each(HazardRows.Row::wave);
    }

    /**
     * Every covariate of each row, also those that the hazard leaves out of {@link #data}.
     *
     * @since 0.2.0
     */
    public List<Covariates> covariates() {
        return each(HazardRows.Row::x);
    }

    /** Fits the method's hazard to a subset of the rows, as in cross-validation. */
    public SurvivalModel fit(SurvivalData rows) {
        return hazard.fit(rows, note -> {});
    }

    private <T> List<T> each(Function<HazardRows.Row, T> part) {
        return hazard.rows().rows().stream().map(part).toList();
    }
}
