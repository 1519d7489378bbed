package org.surgecast.model;

import static org.surgecast.model.WaveCovariates.DESTINATION;
import static org.surgecast.model.WaveCovariates.EARLY_WAVE;
import static org.surgecast.model.WaveCovariates.FALL_RISK;
import static org.surgecast.model.WaveCovariates.HEADROOM;
import static org.surgecast.model.WaveCovariates.LOG_COUNT;
import static org.surgecast.model.WaveCovariates.LOG_INTENSITY;
import static org.surgecast.model.WaveCovariates.PEAK_PER_1000;
import static org.surgecast.model.WaveCovariates.REGION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.regression.CoxRegression;
import org.surgecast.survival.regression.GroupedTimeRegression;
import org.surgecast.survival.regression.UnestimableTermException;

/** Fits how long confirmed waves last, on as many covariates as the waves can support. */
final class DurationFit {
    private static final int ENDINGS_PER_TERM = 10;
    /** The precision of the prior on the log hazard ratio for one standard deviation of a term. */
    private static final double RIDGE = 4;
    /** The same where the terms only correct the risk of a fall. Waves share shocks, so rows overstate the evidence. */
    private static final double CORRECTION_RIDGE = 100;
    /** The ages from confirmation on that have a hazard of their own. Older waves are few, and share one. */
    private static final int OWN_AGES = 3;

    private final Method method;
    private final int minRun;

    DurationFit(Method method, int minRun) {
        this.method = method;
        this.minRun = minRun;
    }

    /** The rows with the covariates that the method uses. Each that is left out is noted. */
    SurvivalData data(DurationRows rows, Consumer<String> notes) {
        SurvivalData data = rows.outcomes().withClusters(DESTINATION, rows.levels(DESTINATION));
        List<String> leftOut = new ArrayList<>();
        for (String covariate : covariates()) {
            SurvivalData wider = covariate.equals(REGION)
                    ? withRegions(data, rows.levels(REGION))
                    : withNumbers(data, covariate, rows.numbers(covariate));
            if (wider.terms().size() == data.terms().size()) {
                continue;
            }
            if (rows.endings() < (long) ENDINGS_PER_TERM * wider.terms().size()) {
                leftOut.add(covariate);
            } else {
                data = wider;
            }
        }
        if (!leftOut.isEmpty()) {
            notes.accept("The hazard leaves out " + String.join(", ", leftOut) + ": only " + rows.endings()
                    + " waves have ended.");
        }
        return data;
    }

    /** Fits to the rows or to any subset of them. A covariate that they cannot estimate is left out, and noted. */
    ProportionalHazards fit(SurvivalData data, Consumer<String> notes) {
        try {
            return regress(withOnlyItsOwnRegions(data));
        } catch (UnestimableTermException noEstimate) {
            String covariate = noEstimate.term().replaceFirst("=.*", "");
            notes.accept("The hazard leaves out " + covariate + ", which these waves cannot estimate.");
            return fit(data.without(covariate), notes);
        }
    }

    private ProportionalHazards regress(SurvivalData data) {
        if (method == Method.PLAIN) {
            return CoxRegression.fitter().fit(data).model();
        }
        GroupedTimeRegression regression = GroupedTimeRegression.fitter()
                .withPoolingFrom(minRun + OWN_AGES)
                .withRidge(method.movesYearByYear() ? CORRECTION_RIDGE : RIDGE)
                .withFrailty();
        if (!data.terms().contains(FALL_RISK)) {
            return regression.fit(data).model();
        }
        // As an offset too, the risk of a fall has its coefficient drawn towards 1, where it is taken at face value.
        double[] risks = new double[data.size()];
        Arrays.setAll(risks, row -> data.covariates(row).number(FALL_RISK));
        double mean = Arrays.stream(risks).average().orElseThrow();
        Arrays.setAll(risks, row -> risks[row] - mean);
        return Hazards.withOffsetAsTerm(regression.fit(data.withOffset(risks)).model(), FALL_RISK, mean);
    }

    /**
     * In the order in which they are let in. Year by year the peak enters only in logs, as intensity and size. A term
     * linear in it would decide the fate of any wave far larger than those that it was fitted on.
     */
    private List<String> covariates() {
        return method.movesYearByYear()
                ? List.of(FALL_RISK, HEADROOM, LOG_COUNT, LOG_INTENSITY, EARLY_WAVE, REGION)
                : List.of(LOG_INTENSITY, PEAK_PER_1000, EARLY_WAVE, REGION);
    }

    private static SurvivalData withOnlyItsOwnRegions(SurvivalData data) {
        if (!data.covariates(0).hasLevel(REGION)) {
            return data;
        }
        String[] regions = new String[data.size()];
        Arrays.setAll(regions, row -> data.covariates(row).level(REGION));
        return withRegions(data.without(REGION), regions);
    }

    /** A covariate that never varies says nothing, and is left out without a note. */
    private static SurvivalData withNumbers(SurvivalData data, String name, double[] values) {
        return Arrays.stream(values).allMatch(value -> value == values[0]) ? data : data.withNumeric(name, values);
    }

    /** The most common region is the reference. */
    private static SurvivalData withRegions(SurvivalData data, String[] regions) {
        Map<String, Long> counts = Arrays.stream(regions)
                .collect(Collectors.groupingBy(region -> region, TreeMap::new, Collectors.counting()));
        String reference =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        return counts.size() == 1 ? data : data.withCategorical(REGION, regions, reference);
    }
}
