package org.surgecast.benchmarks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import ml.dmlc.xgboost4j.java.Booster;
import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoost;
import ml.dmlc.xgboost4j.java.XGBoostError;
import org.surgecast.ensemble.Features;

/** XGBoost4J's {@code hist} with as many bins as ours, from its own kind of array: single precision, by row. */
final class Xgboost {
    private final float[] train;
    private final float[] test;
    private final float[] targets;
    private final int width;
    private final double meanTarget;

    Xgboost(Features train, double[] targets, Features test) {
        this.train = byRow(train.names().stream().map(train::column).toArray(double[][]::new));
        this.test = byRow(train.names().stream().map(test::column).toArray(double[][]::new));
        this.targets = byRow(targets);
        width = train.names().size();
        meanTarget = Arrays.stream(targets).average().orElseThrow();
    }

    private static float[] byRow(double[]... columns) {
        float[] values = new float[columns.length * columns[0].length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) columns[i % columns.length][i / columns.length];
        }
        return values;
    }

    Side side(int rounds, Map<String, Object> settings) {
        Map<String, Object> all = new HashMap<>(settings);
        all.putAll(Map.of("tree_method", "hist", "max_bin", 255, "base_score", meanTarget, "nthread", Bench.THREADS));
        String name = "XGBoost4J " + Tool.versionOf("ml.dmlc", "xgboost4j_2.12");
        return Side.of(name, () -> fit(rounds, all), this::predictAndDispose);
    }

    private Booster fit(int rounds, Map<String, Object> settings) {
        try {
            DMatrix matrix = new DMatrix(train, targets.length, width, Float.NaN);
            matrix.setLabel(targets);
            Booster booster = XGBoost.train(matrix, settings, rounds, Map.of(), null, null);
            matrix.dispose();
            return booster;
        } catch (XGBoostError | LinkageError e) {
            throw new RowException("XGBoost4J could not fit: " + e);
        }
    }

    private double[] predictAndDispose(Booster booster) {
        try {
            float[][] rows = booster.inplace_predict(test, test.length / width, width, Float.NaN);
            return IntStream.range(0, rows.length)
                    .mapToDouble(row -> rows[row][0])
                    .toArray();
        } catch (XGBoostError e) {
            throw new RowException("XGBoost4J could not predict: " + e);
        } finally {
            booster.dispose();
        }
    }
}
