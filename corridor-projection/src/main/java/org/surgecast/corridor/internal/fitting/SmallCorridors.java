package org.surgecast.corridor.internal.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Samples;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.corridor.internal.features.FlowHistory;
import org.surgecast.internal.Dense;

/**
 * A median regression of log(1 + flow) on past flows and migrant stocks, both ways. The ensemble's target, a rate a
 * head, all but ignores small corridors, so this takes them over. Immutable.
 */
public final class SmallCorridors {
    /** At this usual flow the two models have an equal say. */
    private static final double EVEN_FLOW = 10_000;

    private static final int TRAINING_PERIODS = 3;
    private static final int ROUNDS = 15;
    private static final double SMALL_ERROR = 0.05;

    /**
     * The coefficients are drawn towards "the same again", which is all that is left without a period to learn from.
     */
    private static final double[] PERSISTENCE = {1, 0, 0, 0, 0};

    private static final double RIDGE = 100;

    private final double[] coefficients;

    private SmallCorridors(double[] coefficients) {
        this.coefficients = coefficients;
    }

    /** From the first so many periods alone. */
    public static SmallCorridors fit(Tables data, int periods) {
        List<FlowHistory> histories = FlowHistory.observed(data);
        List<double[]> rows = new ArrayList<>();
        DoubleStream.Builder outcomes = DoubleStream.builder();
        for (int index = Math.max(1, periods - TRAINING_PERIODS); index < periods; index++) {
            Period period = data.observed().get(index);
            Matrix stocks = histories.get(index).countedDiaspora(data);
            for (int from = 0; from < period.size(); from++) {
                for (int to = 0; to < period.size(); to++) {
                    double[] row = predictors(histories.get(index), stocks, period.populations(), from, to);
                    if (from != to
                            && Arrays.stream(row).sum() > 0
                            && !Double.isNaN(period.flows().at(from, to))) {
                        rows.add(row);
                        outcomes.add(FastMath.log1p(period.flows().at(from, to)));
                    }
                }
            }
        }
        double[] targets = outcomes.build().toArray();
        SmallCorridors fit = new SmallCorridors(PERSISTENCE);
        for (int round = 0; round < ROUNDS; round++) {
            fit = fit.reweighted(rows, targets);
        }
        return fit;
    }

    /** Its own flows mixed with the ensemble's, which have the weight usual / (usual + 10,000). */
    public Matrix mixedWith(
            Matrix ensemble, FlowHistory history, Matrix stocks, double[] people, double corridorFactor) {
        return Matrix.of(people.length, (from, to) -> {
            double usual = history.usualFlow(from, to, people[from]);
            double own = FastMath.expm1(Math.max(0, predict(predictors(history, stocks, people, from, to))));
            double weight = usual / (usual + EVEN_FLOW);
            return Double.isNaN(own)
                    ? ensemble.at(from, to)
                    : weight * ensemble.at(from, to) + (1 - weight) * Math.min(own, corridorFactor * (usual + 1));
        });
    }

    private SmallCorridors reweighted(List<double[]> rows, double[] targets) {
        int width = coefficients.length;
        double[][] products = new double[width][width];
        double[] pulls = new double[width];
        for (int i = 0; i < width; i++) {
            products[i][i] = RIDGE;
            pulls[i] = RIDGE * PERSISTENCE[i];
        }
        for (int row = 0; row < targets.length; row++) {
            double[] x = rows.get(row);
            double weight = 1 / Math.max(SMALL_ERROR, Math.abs(targets[row] - predict(x)));
            for (int i = 0; i < width; i++) {
                pulls[i] += weight * x[i] * targets[row];
                for (int j = 0; j < width; j++) {
                    products[i][j] += weight * x[i] * x[j];
                }
            }
        }
        return new SmallCorridors(Dense.solve(products, pulls));
    }

    private double predict(double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += coefficients[i] * x[i];
        }
        return sum;
    }

    /** NaN among them if the corridor has no past. */
    private static double[] predictors(FlowHistory history, Matrix stocks, double[] people, int from, int to) {
        Period last = history.past().get(0);
        double usual = history.usualFlow(from, to, people[from]);
        return new double[] {
            FastMath.log1p(Samples.orElse(last.flows().at(from, to) * people[from] / last.populations()[from], usual)),
            FastMath.log1p(usual),
            FastMath.log1p(last.flows().orZero(to, from)),
            FastMath.log1p(stocks.orZero(from, to)),
            FastMath.log1p(stocks.orZero(to, from))
        };
    }
}
