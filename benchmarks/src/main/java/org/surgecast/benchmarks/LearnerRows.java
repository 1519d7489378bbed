package org.surgecast.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.surgecast.corridor.CorridorData;
import org.surgecast.ensemble.AdditiveModel;
import org.surgecast.ensemble.Features;
import org.surgecast.ensemble.GradientBoosting;
import org.surgecast.ensemble.RandomForest;
import org.surgecast.ensemble.Regressor;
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
        Tool xgboost = Tool.python("xgboost");
        LearnerRows rows = new LearnerRows(bench, false);
        int rounds = bench.sized(500);
        double rate = 0.01;
        int depth = 6;
        Regressor ours = GradientBoosting.defaults()
                .withRounds(rounds)
                .withLearningRate(rate)
                .withMaxDepth(depth)
                .withThreads(Bench.THREADS);
        rows.export(rows.train.names());
        try (Peer peer = new Peer(bench, xgboost, "boosting.py", Bench.THREADS, rounds, rate, depth)) {
            return Race.speedup(2, rows::errorGap, rows.side(ours), peer);
        }
    }

    static double forest(Bench bench) {
        Tool ranger = Tool.r("ranger");
        LearnerRows rows = new LearnerRows(bench, true);
        int trees = bench.quick() ? 4 : 30;
        Regressor ours = RandomForest.defaults().withTrees(trees).withThreads(Bench.THREADS);
        rows.export(rows.train.names());
        try (Peer peer = new Peer(bench, ranger, "forest.R", Bench.THREADS, trees)) {
            // ranger takes a minute and needs no warming, so it runs once.
            rows.side(ours).run();
            return Race.speedup(1, rows::errorGap, rows.side(ours), peer);
        }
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

    private Side side(Regressor regressor) {
        return Side.of("Surgecast", () -> regressor.fit(train, trainTargets), fitted -> fitted.predict(test));
    }

    private Agreement.Gap errorGap(double[] ours, double[] theirs) {
        double ourError = Math.sqrt(Agreement.meanSquare(testTargets, ours));
        double theirError = Math.sqrt(Agreement.meanSquare(testTargets, theirs));
        String measure = String.format(Locale.ROOT, "test RMSE %.5f to our %.5f, relative gap", theirError, ourError);
        return new Agreement.Gap(measure, Math.abs(ourError / theirError - 1), bench.quick() ? 0.1 : 0.025);
    }

    private static Agreement.Gap predictionGap(double[] ours, double[] theirs) {
        double gap = Math.sqrt(Agreement.meanSquare(ours, theirs) / StatUtils.variance(theirs));
        return new Agreement.Gap("gap in predictions over their spread", gap, 0.01);
    }
}
