package org.surgecast.corridor;

import static org.surgecast.corridor.FeatureTable.DESTINATION;
import static org.surgecast.corridor.FeatureTable.ORIGIN;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.surgecast.ensemble.AdditiveModel;
import org.surgecast.ensemble.GradientBoosting;
import org.surgecast.ensemble.RandomForest;
import org.surgecast.ensemble.Regressor;
import org.surgecast.ensemble.Regressors;

/** The regressors of each preset, by name, for the features that the data has. */
record Members(long seed, int threads, List<String> features) {
    private static final String GAM = "gam";
    private static final String FOREST = "forest";
    private static final String BOOSTING = "boosting";

    private static final List<String> CLIMATE_SMOOTHS =
            List.of(ORIGIN + CorridorColumns.TEMPERATURE_ANOMALY, ORIGIN + CorridorColumns.PRECIPITATION_ANOMALY);
    private static final List<String> OTHER_SMOOTHS = List.of(
            ORIGIN + CorridorColumns.GDP,
            DESTINATION + CorridorColumns.GDP,
            ORIGIN + CorridorColumns.AGRICULTURE,
            DESTINATION + CorridorColumns.AGRICULTURE,
            FeatureTable.LOG_DISTANCE);
    private static final List<String> LINEAR = List.of(
            ORIGIN + CorridorColumns.EFFECTIVENESS,
            ORIGIN + CorridorColumns.RULE_OF_LAW,
            DESTINATION + CorridorColumns.EFFECTIVENESS,
            DESTINATION + CorridorColumns.RULE_OF_LAW,
            ORIGIN + Shock.WAR_ONSET.column(),
            ORIGIN + Shock.MAJOR_CONFLICT.column(),
            ORIGIN + Shock.CATASTROPHIC_DROUGHT.column(),
            ORIGIN + Shock.CATASTROPHIC_FLOOD.column(),
            FeatureTable.DIASPORA,
            CorridorColumns.CONTIGUOUS,
            CorridorColumns.COMMON_LANGUAGE,
            CorridorColumns.COLONY);
    private static final List<String> LAGS =
            List.of(FeatureTable.ANCHOR, FeatureTable.RETURN_LAG, FeatureTable.RETURN_DIASPORA);

    /** Boosting is left out where no period has a past: one period is too little to train it on. */
    Map<String, Regressor> published(boolean hasLags) {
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
    Map<String, Regressor> anchored(boolean hasLags) {
        Map<String, Regressor> members = new LinkedHashMap<>();
        members.put(GAM, additive(hasLags ? LAGS : List.of()));
        members.put(
                FOREST,
                forest().withTrees(100)
                        .withMinLeafRows(10)
                        .withMaxDepth(14)
                        .withSampleShare(0.5)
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
