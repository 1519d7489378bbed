package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.StorelessCovariance;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.internal.estimation.Columns;
import org.surgecast.survival.internal.input.Labels;
import org.surgecast.survival.internal.math.Buckets;
import org.surgecast.survival.internal.math.OuterProducts;

/** The covariance of a Cox fit's parameters. A <em>unit</em> is a cluster, or a row if there are no clusters. */
final class CoxCovariance {
    /** A variance below this share of the model's is rounding error about an exact 0. */
    private static final double VANISHING = 1e-12;

    /** With more failures than this share, the refits that remain no longer stand for the rest. */
    private static final double MOST_FAILURES = 0.1;

    private final CoxSolution solution;
    private final CoxDesign design;
    private final CovarianceMethod method;
    /** Read only for a covariance that has units. */
    private final @Nullable Labels clusters;

    private final double effectiveTerms;
    private final double[][] matrix;
    private int failedReplicates;

    /** Only the bootstrap uses the replicates and the seed. */
    CoxCovariance(CoxSolution solution, CovarianceMethod method, int replicates, long seed) {
        this.solution = solution;
        this.method = method;
        design = solution.maximum().design();
        clusters = method == CovarianceMethod.MODEL ? null : Columns.clusters(design.data);
        double[][] model = solution.maximum().information().inverse();
        effectiveTerms = IntStream.range(0, design.width)
                .mapToDouble(term -> 1 - solution.maximum().penalty(term) * model[term][term])
                .sum();
        if (method != CovarianceMethod.MODEL && units() < 2) {
            throw new InvalidInputException(
                    "robust and bootstrap errors need two or more clusters with rows at risk, but there is only one");
        }
        matrix = method == CovarianceMethod.MODEL || design.width == 0
                ? model
                : method == CovarianceMethod.ROBUST ? sandwich() : bootstrap(replicates, seed);
        for (int term = 0; term < design.width; term++) {
            if (matrix[term][term] < VANISHING * model[term][term] && solution.ridge() == 0) {
                throw new InvalidInputException(
                        "the evidence on '" + design.terms.names().get(term)
                                + "' does not vary between clusters, so they give it no standard error");
            }
        }
    }

    CovarianceMethod method() {
        return method;
    }

    /** The number of terms, less what a ridge penalty has taken of them. */
    double effectiveTerms() {
        return Math.max(0, effectiveTerms);
    }

    int failedReplicates() {
        return failedReplicates;
    }

    /** The number of units with rows at risk, for a robust or bootstrap covariance. */
    int units() {

        int positions = design.sets.positions();
        return clusters == null
                ? positions
                : (int) IntStream.range(0, positions)
                        .map(position -> clusters.code(design.sets.row(position)))
                        .distinct()
                        .count();
    }

    /** Of terms and group effects, on the design's scale. Shared, so not to be written. */
    double[][] ofParameters() {
        return matrix;
    }

    /** Σ d d′ over units, where d is I⁻¹ times the unit's weighted score residuals. */
    private double[][] sandwich() {
        CoxResiduals residuals = new CoxResiduals(solution.maximum());
        IntUnaryOperator unitOfRow = unitOfRow();
        double[][] scores = new double[design.width][unitLimit()];
        for (int term = 0; term < design.width; term++) {
            double[] score = residuals.standardScore(term);
            for (int position = 0; position < score.length; position++) {
                scores[term][unitOfRow.applyAsInt(design.sets.row(position))] +=
                        design.weights[position] * score[position];
            }
        }
        OuterProducts products = new OuterProducts(design.width);
        double[] score = new double[design.width];
        for (int unit = 0; unit < scores[0].length; unit++) {
            for (int term = 0; term < score.length; term++) {
                score[term] = scores[term][unit];
            }
            products.add(1, solution.maximum().information().solve(score));
        }
        double[][] sum = products.lowerTriangle();
        for (int i = 0; i < sum.length; i++) {
            for (int j = 0; j < i; j++) {
                sum[j][i] = sum[i][j];
            }
        }
        return sum;
    }

    private double[][] bootstrap(int replicates, long seed) {
        Buckets rows = new Buckets(IntStream.range(0, design.data.size()).toArray(), unitOfRow(), unitLimit());

        SplittableRandom random = new SplittableRandom(seed);
        StorelessCovariance spread = new StorelessCovariance(design.width);
        for (int replicate = 0; replicate < replicates; replicate++) {
            int[] drawn = random.ints(unitLimit(), 0, unitLimit())
                    .flatMap(unit -> Arrays.stream(rows.itemsUnsafe(), rows.start(unit), rows.start(unit + 1)))
                    .toArray();
            try {
                double[] refit = CoxSolution.plain(
                                design.data.subset(drawn), solution.maximum().ties(), solution.ridge())
                        .coefficients();
                Arrays.setAll(refit, term -> refit[term] * design.scales[term]);
                spread.increment(refit);
            } catch (InvalidInputException failure) {
                if (++failedReplicates > MOST_FAILURES * replicates) {
                    throw new InvalidInputException(
                            "over a tenth of the bootstrap samples have no fit; in the last, " + failure.getMessage(),
                            failure);
                }
            }
        }
        return spread.getData();
    }

    private IntUnaryOperator unitOfRow() {

        return clusters == null ? IntUnaryOperator.identity() : clusters::code;
    }

    private int unitLimit() {

        return clusters == null ? design.data.size() : clusters.levels().size();
    }
}
