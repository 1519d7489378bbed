package org.surgecast.model.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.surgecast.model.internal.waves.HazardCovariate;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.regression.GroupedTimeFit;
import org.surgecast.survival.regression.GroupedTimeRegression;
import org.surgecast.survival.regression.UnestimableTermException;

/** Step 3 of the method, fitted: how long confirmed waves last, on as many covariates as the waves can support. */
public final class HazardFit {
    /** The precision of the prior on the log hazard ratio for one standard deviation of a term. */
    public static final double RIDGE = 4;

    /** The ages from confirmation on that have a hazard of their own. Older waves are few, and share one. */
    private static final int OWN_AGES = 3;

    /** With fewer origins, their spread says too little of β's. */
    private static final int FEWEST_ORIGINS = 10;

    /** Fits rows, whose origins are given if β's covariance is to be clustered by them, and are empty otherwise. */
    public interface Regression {
        ProportionalHazards fit(SurvivalData data, String[] origins);
    }

    private final HazardRows rows;
    private final List<String> covariates;
    private final Regression regression;
    private final Set<String> regions;

    HazardFit(HazardRows rows, List<String> covariates, Regression regression, Set<String> regions) {
        this.rows = rows;
        this.covariates = covariates;
        this.regression = regression;
        this.regions = regions;
    }

    /** The regression for rows of single ages, where waves are confirmed at this age at the earliest. */
    public static GroupedTimeRegression groupedTime(int minRun) {
        return GroupedTimeRegression.fitter()
                .withPoolingFrom(minRun + OWN_AGES)
                .withRidge(RIDGE)
                .withFrailty();
    }

    /**
     * A fit's model, with a covariance that allows for an origin's waves ending together in many destinations. The
     * sandwich leaves out the doubt of a prior, so no variance is put below the model's own.
     */
    public static ProportionalHazards clustered(GroupedTimeFit fit, String[] origins) {
        if (Arrays.stream(origins).distinct().count() < FEWEST_ORIGINS) {
            return fit.model();
        }
        double[][] covariance = fit.robustCovariance(origins);
        double[][] own = fit.covariance();
        IntStream.range(0, own.length)
                .forEach(term -> covariance[term][term] = Math.max(covariance[term][term], own[term][term]));
        return fit.model().toBuilder().covariance(covariance).build();
    }

    public HazardRows rows() {
        return rows;
    }

    /** The rows with the covariates that the hazard uses. */
    public SurvivalData data(Consumer<String> notes) {
        return rows.with(covariates, notes);
    }

    /** Fits to all rows. */
    public ProportionalHazards fit(Consumer<String> notes) {
        return fit(
                data(notes),
                rows.rows().stream().map(row -> row.wave().key().origin()).toArray(String[]::new),
                notes);
    }

    /** Fits to any subset of the rows. A covariate that they cannot estimate is left out, and noted. */
    public ProportionalHazards fit(SurvivalData data, Consumer<String> notes) {
        return fit(data, new String[0], notes);
    }

    private ProportionalHazards fit(SurvivalData data, String[] origins, Consumer<String> notes) {
        try {
            return Hazards.coveringRegions(regression.fit(withOnlyItsOwnRegions(data), origins), regions);
        } catch (UnestimableTermException noEstimate) {
            String covariate = noEstimate.term().replaceFirst("=.*", "");
            notes.accept("The hazard leaves out " + covariate + ", which these waves cannot estimate.");
            return fit(data.without(covariate), origins, notes);
        }
    }

    private static SurvivalData withOnlyItsOwnRegions(SurvivalData data) {
        if (!data.covariates(0).hasLevel(HazardCovariate.REGION)) {
            return data;
        }
        String[] regions = new String[data.size()];
        Arrays.setAll(regions, row -> data.covariates(row).level(HazardCovariate.REGION));
        return HazardRows.withLevels(data.without(HazardCovariate.REGION), HazardCovariate.REGION, regions);
    }
}
