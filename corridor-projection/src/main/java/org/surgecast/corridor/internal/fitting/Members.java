package org.surgecast.corridor.internal.fitting;

import static org.surgecast.corridor.internal.features.FeatureTable.DESTINATION;
import static org.surgecast.corridor.internal.features.FeatureTable.ORIGIN;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.surgecast.corridor.internal.data.Columns;
import org.surgecast.corridor.internal.features.FeatureTable;
import org.surgecast.corridor.internal.features.Shock;
import org.surgecast.ensemble.AdditiveModel;
import org.surgecast.ensemble.GradientBoosting;
import org.surgecast.ensemble.RandomForest;
import org.surgecast.ensemble.Regressor;
import org.surgecast.ensemble.Regressors;

/** The regressors of each preset, by name, for the features that the data has. */
public record Members(long seed, int threads, List<String> features) {
    private static final String GAM = "gam";
    private static final String FOREST = "forest";
    private static final String BOOSTING = "boosting";

    private static final List<String> CLIMATE_SMOOTHS =
            List.of(ORIGIN + Columns.TEMPERATURE_ANOMALY, ORIGIN + Columns.PRECIPITATION_ANOMALY);
    private static final List<String> OTHER_SMOOTHS = List.of(
            ORIGIN + Columns.GDP,
            DESTINATION + Columns.GDP,
            ORIGIN + Columns.AGRICULTURE,
            DESTINATION + Columns.AGRICULTURE,
            FeatureTable.LOG_DISTANCE);
    private static final List<String> LINEAR = List.of(
            ORIGIN + Columns.EFFECTIVENESS,
            ORIGIN + Columns.RULE_OF_LAW,
            DESTINATION + Columns.EFFECTIVENESS,
            DESTINATION + Columns.RULE_OF_LAW,
            ORIGIN + Shock.WAR_ONSET.column(),
            ORIGIN + Shock.MAJOR_CONFLICT.column(),
            ORIGIN + Shock.CATASTROPHIC_DROUGHT.column(),
            ORIGIN + Shock.CATASTROPHIC_FLOOD.column(),
            FeatureTable.DIASPORA,
            Columns.CONTIGUOUS,
            Columns.COMMON_LANGUAGE,
            Columns.COLONY);
    private static final List<String> LAGS =
            List.of(FeatureTable.ANCHOR, FeatureTable.RETURN_LAG, FeatureTable.RETURN_DIASPORA);

    /** Boosting is left out where no period has a past: one period is too little to train it on. */
    public Map<String, Regressor> published(boolean hasLags) {
        Map<String, Regressor> members = new LinkedHashMap<>();
        members.put(GAM, additive(List.of()));
        members.put(FOREST, forest().withTrees(500));
        if (hasLags) {
            members.put(
                    BOOSTING, boosting().withRounds(500).withLearningRate(0.01).withMaxDepth(6));
        }
        return members;
    }

    /** Each learns the change from the recent flows, which trees find far easier than rebuilding them step by step. */
    public Map<String, Regressor> anchored(boolean hasLags) {
        Map<String, Regressor> members = new LinkedHashMap<>();
        members.put(GAM, additive(hasLags ? LAGS : List.of()));
        members.put(
                FOREST,
                forest().withTrees(100)
                        .withMinLeafRows(10)
                        .withMaxDepth(14)
                        .withRowShare(0.5)
                        .withFeaturesPerSplit(features.size() / 5));
        if (hasLags) {
            members.put(
                    BOOSTING,
                    boosting()
                            .withRounds(120)
                            .withLearningRate(0.03)
                            .withMaxDepth(5)
                            .withMinLeafRows(30)
                            .withRowShare(0.5)
                            .withFeatureShare(0.5));
            members.replaceAll((name, member) -> Regressors.offsetBy(FeatureTable.ANCHOR, member));
        }
        return members;
    }

    private AdditiveModel additive(List<String> moreLinear) {
        AdditiveModel model = AdditiveModel.empty().withLevelEnds();
        for (String feature : features) {
            if (CLIMATE_SMOOTHS.contains(feature) || OTHER_SMOOTHS.contains(feature)) {
                model = model.withSmooth(feature, CLIMATE_SMOOTHS.contains(feature) ? 5 : 4);
            } else if (LINEAR.contains(feature) || moreLinear.contains(feature)) {
                model = model.withLinear(feature);
            }
        }
        return model;
    }

    private RandomForest forest() {
        return RandomForest.defaults().withSeed(seed).withThreads(threads);
    }

    private GradientBoosting boosting() {
        return GradientBoosting.defaults().withSeed(seed).withThreads(threads);
    }
}
