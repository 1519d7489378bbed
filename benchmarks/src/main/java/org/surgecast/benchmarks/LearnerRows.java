package org.surgecast.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.surgecast.corridor.CorridorData;
import org.surgecast.ensemble.AdditiveModel;
import org.surgecast.ensemble.Features;
import org.surgecast.ensemble.GradientBoosting;
import org.surgecast.ensemble.RandomForest;
import org.surgecast.ensemble.Regressor;
import org.surgecast.ensemble.internal.trees.Bins;
import org.surgecast.io.Corridors;

/** Learners on the real corridor panel. They train on the periods that have a past, but for the last, which tests. */
final class LearnerRows {
    private static final List<String> CLIMATE_SMOOTHS = List.of("origin_temp_anomaly", "origin_precip_anomaly");
    private static final List<String> OTHER_SMOOTHS = List.of(
            "origin_gdp_pc_ppp",
            "destination_gdp_pc_ppp",
            "origin_agri_share",
            "destination_agri_share",
            "log_distance");
    private static final List<String> LINEAR = List.of(
            "origin_wgi_ge",
            "origin_wgi_rl",
            "destination_wgi_ge",
            "destination_wgi_rl",
            "origin_war_onset",
            "origin_major_conflict",
            "diaspora",
            "contiguous",
            "common_language",
            "colony");

    private final Bench bench;
    private final Features train;
    private final Features test;
    private final double[] trainTargets;
    private final double[] testTargets;

    /** With {@code fillGaps}, an unknown value becomes its column's training mean, for peers that take none. */
    private LearnerRows(Bench bench, boolean fillGaps) {
        this.bench = bench;
        CorridorData data = Corridors.read(bench.realData("corridors"));
        List<Integer> periods = data.periods().subList(1, data.periods().size());
        Features all = Features.concat(periods.stream().map(data::features).toList());
        double[] targets = periods.stream()
                .map(data::targets)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        int firstTest = targets.length - data.targets(periods.get(periods.size() - 1)).length;
        int[] trainRows = IntStream.range(0, firstTest)
                .filter(row -> !Double.isNaN(targets[row]))
                .toArray();
        int[] testRows = IntStream.range(firstTest, targets.length)
                .filter(row -> !Double.isNaN(targets[row]))
                .toArray();
        Features used = fillGaps ? filled(all, firstTest) : all;
        train = used.subset(trainRows);
        test = used.subset(testRows);
        trainTargets = Arrays.stream(trainRows).mapToDouble(row -> targets[row]).toArray();
        testTargets = Arrays.stream(testRows).mapToDouble(row -> targets[row]).toArray();
        System.err.println(" " + train.rows() + " training rows, " + test.rows() + " test rows, "
                + train.names().size() + " features");
    }

    private static Features filled(Features features, int trainingRows) {
        Features filled = Features.ofRows(features.rows());
        for (String name : features.names()) {
            double[] column = features.column(name);
            double mean = Arrays.stream(column, 0, trainingRows)
                    .filter(value -> !Double.isNaN(value))
                    .average()
                    .orElse(0);
            filled = filled.with(name, row -> Double.isNaN(column[row]) ? mean : column[row]);
        }
        return filled;
    }

    static double boosting(Bench bench) {
        LearnerRows rows = new LearnerRows(bench, false);
        int rounds = bench.sized(500);
        double rate = 0.01;
        int depth = 6;
        GradientBoosting ours = GradientBoosting.defaults()
                .withRounds(rounds)
                .withLearningRate(rate)
                .withMaxDepth(depth)
                .withThreads(Bench.THREADS);
        Xgboost xgboost = rows.xgboostOnOurBins();
        Map<String, Object> settings = Map.of("eta", rate, "max_depth", depth);
        // One trial is long enough, after a short one to warm each side.
        rows.side(ours.withRounds(rounds / 50)).run();
        xgboost.side(rounds / 50, settings).run();
        double[] onItsOwnBins = rows.xgboost().side(rounds, settings).run().answer();
        System.err.printf(Locale.ROOT, " on its own bins, XGBoost's test RMSE is %.5f%n", rows.testError(onItsOwnBins));
        return Race.speedup(1, rows::errorGap, rows.side(ours), xgboost.side(rounds, settings));
    }

    static double forest(Bench bench) {
        LearnerRows rows = new LearnerRows(bench, false);
        int trees = bench.quick() ? 10 : 30;
        // Deeper trees test no better on either side, and cost XGBoost more than they cost us.
        int depth = 8;
        int width = rows.train.names().size();
        int tried = (int) Math.sqrt(width);
        Regressor ours = RandomForest.defaults()
                .withTrees(trees)
                .withMaxDepth(depth)
                .withFeaturesPerSplit(tried)
                .withMinSplitRows(2)
                .withThreads(Bench.THREADS);
        // XGBoost samples without replacement, so it takes the share of rows that a bootstrap holds.
        Map<String, Object> settings = Map.ofEntries(
                Map.entry("num_parallel_tree", trees),
                Map.entry("max_depth", depth),
                Map.entry("subsample", 1 - Math.exp(-1)),
                Map.entry("colsample_bynode", (tried + 0.5) / width),
                Map.entry("eta", 1),
                Map.entry("lambda", 0));
        return Race.speedup(2, rows::errorGap, rows.side(ours), rows.xgboost().side(1, settings));
    }

    static double additive(Bench bench) {
        Tool mgcv = Tool.r("mgcv");
        LearnerRows rows = new LearnerRows(bench, true);
        List<String> names = Stream.of(CLIMATE_SMOOTHS, OTHER_SMOOTHS, LINEAR)
                .flatMap(List::stream)
                .toList();
        AdditiveModel ours = AdditiveModel.empty();
        for (String name : names) {
            ours = LINEAR.contains(name) ? ours.withLinear(name) : ours.withSmooth(name, basisSize(name));
        }
        rows.export(names);
        try (Peer peer = new Peer(
                bench,
                mgcv,
                "additive.R",
                1,
                names.stream().map(LearnerRows::basisSize).toArray())) {
            return Race.speedup(bench.rounds(5), LearnerRows::predictionGap, rows.side(ours), peer);
        }
    }

    /** 0 for a linear term. */
    private static int basisSize(String name) {
        if (LINEAR.contains(name)) {
            return 0;
        }
        return CLIMATE_SMOOTHS.contains(name) ? 5 : 4;
    }

    private void export(List<String> names) {
        bench.export("train", names.stream().map(train::column).toArray(double[][]::new));
        bench.export("test", names.stream().map(test::column).toArray(double[][]::new));
        bench.export("targets", trainTargets);
    }

    private Xgboost xgboost() {
        return new Xgboost(train, trainTargets, test);
    }

    /** A few huge flows decide the test error, so it moves by several percent with where the cuts fall. */
    private Xgboost xgboostOnOurBins() {
        Features binnedTrain = Features.ofRows(train.rows());
        Features binnedTest = Features.ofRows(test.rows());
        for (String name : train.names()) {
            Bins bins = Bins.of(train.column(name));
            binnedTrain = binnedTrain.with(name, bins.numbered(train.column(name)));
            binnedTest = binnedTest.with(name, bins.numbered(test.column(name)));
        }
        return new Xgboost(binnedTrain, trainTargets, binnedTest);
    }

    private double testError(double[] predictions) {
        return Math.sqrt(Agreement.meanSquare(testTargets, predictions));
    }

    private Side side(Regressor regressor) {
        return Side.of("Surgecast", () -> regressor.fit(train, trainTargets), fitted -> fitted.predict(test));
    }

    private Agreement.Gap errorGap(double[] ours, double[] theirs) {
        double ourError = testError(ours);
        double theirError = testError(theirs);
        String measure = String.format(Locale.ROOT, "test RMSE %.5f to our %.5f, relative gap", theirError, ourError);
        return new Agreement.Gap(measure, Math.abs(ourError / theirError - 1), bench.quick() ? 0.1 : 0.025);
    }

    private static Agreement.Gap predictionGap(double[] ours, double[] theirs) {
        double gap = Math.sqrt(Agreement.meanSquare(ours, theirs) / StatUtils.variance(theirs));
        return new Agreement.Gap("gap in predictions over their spread", gap, 0.01);
    }
}
