package org.surgecast.model.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.surgecast.model.internal.waves.HazardCovariate;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.regression.GroupedTimeRegression;
import org.surgecast.survival.regression.UnestimableTermException;

/** Step 3 of the method, fitted: how long confirmed waves last, on as many covariates as the waves can support. */
public final class HazardFit {
    /** The precision of the prior on the log hazard ratio for one standard deviation of a term. */
    public static final double RIDGE = 4;

    /** The ages from confirmation on that have a hazard of their own. Older waves are few, and share one. */
    private static final int OWN_AGES = 3;

    private final HazardRows rows;
    private final List<String> covariates;
    private final Function<SurvivalData, ProportionalHazards> regression;
    private final Set<String> regions;

    HazardFit(
            HazardRows rows,
            List<String> covariates,
            Function<SurvivalData, ProportionalHazards> regression,
            Set<String> regions) {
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

    public HazardRows rows() {
        return rows;
    }

    /** The rows with the covariates that the hazard uses. */
    public SurvivalData data(Consumer<String> notes) {
        return rows.with(covariates, notes);
    }

    /** Fits to all rows. */
    public ProportionalHazards fit(Consumer<String> notes) {
        return fit(data(notes), notes);
    }

    /** Fits to any subset of the rows. A covariate that they cannot estimate is left out, and noted. */
    public ProportionalHazards fit(SurvivalData data, Consumer<String> notes) {
        try {
            return Hazards.coveringRegions(regression.apply(withOnlyItsOwnRegions(data)), regions);
        } catch (UnestimableTermException noEstimate) {
            String covariate = noEstimate.term().replaceFirst("=.*", "");
            notes.accept("The hazard leaves out " + covariate + ", which these waves cannot estimate.");
            return fit(data.without(covariate), notes);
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
