package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.StorelessCovariance;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.estimation.Columns;
import org.surgecast.survival.internal.input.Labels;
import org.surgecast.survival.internal.math.Buckets;
import org.surgecast.survival.internal.math.OuterProducts;

/** The covariance of any regression's parameters. A <em>unit</em> is a cluster, or a row if there are no clusters. */
final class FitCovariance {
    /** A variance below this share of the model's is rounding error about an exact 0. */
    private static final double VANISHING = 1e-12;

    /** With more failures than this share, the refits that remain no longer stand for the rest. */
    private static final double MOST_FAILURES = 0.1;

    private static final int ENOUGH_UNITS = 30;

    private final SurvivalData data;
    private final CovarianceMethod method;
    private final @Nullable Labels clusters;
    private final double[][] model;
    private final double[][] matrix;
    private int units;
    private int failedReplicates;

    /** Under a penalty, a term may have a variance of 0. */
    FitCovariance(Estimator fit, SurvivalData data, CovarianceChoice choice, boolean penalised) {
        this.data = data;
        clusters = choice.method() == CovarianceMethod.MODEL ? null : Columns.clusters(data);
        model = fit.modelCovariance();
        boolean wanted = choice.method() == null ? clusters != null : choice.method() != CovarianceMethod.MODEL;
        double[][] sandwich = wanted ? sandwich(fit) : model;
        List<String> terms = data.terms();
        // Unasked for, clusters that can give no errors must not cost the fit.
        boolean usable = wanted
                && (choice.method() != null
                        || (units >= 2 && vanishingTerm(sandwich, terms).isEmpty()));
        method = usable ? Objects.requireNonNullElse(choice.method(), CovarianceMethod.ROBUST) : CovarianceMethod.MODEL;
        if (usable && units < 2) {
            throw new InvalidInputException(
                    "robust and bootstrap errors need two or more clusters with rows at risk, but there is only one");
        }
        matrix = !usable || model.length == 0
                ? model
                : method == CovarianceMethod.ROBUST ? sandwich : bootstrap(fit, choice);
        vanishingTerm(matrix, terms).filter(term -> !penalised).ifPresent(term -> {
            throw new InvalidInputException(
                    "the evidence on '" + term + "' does not vary between clusters, so they give it no standard error");
        });
    }

    CovarianceMethod method() {
        return method;
    }

    /** Shared, so not to be written. */
    double[][] ofParameters() {
        return matrix;
    }

    /** The terms' number, less what penalties have taken, among this many leading parameters. */
    double effectiveParameters(int count, IntToDoubleFunction penalty) {
        return Math.max(
                0,
                IntStream.range(0, count)
                        .mapToDouble(i -> 1 - penalty.applyAsDouble(i) * model[i][i])
                        .sum());
    }

    /** What a reader should know of it. Clusters that a frailty allows for need no word. */
    Map<CoxAdvice.Kind, String> cautions(boolean hasFrailty) {
        Map<CoxAdvice.Kind, String> cautions = new EnumMap<>(CoxAdvice.Kind.class);
        boolean hasClusters = data.clustersName().isPresent();
        if (hasClusters && method == CovarianceMethod.MODEL && !hasFrailty) {
            cautions.put(
                    CoxAdvice.Kind.CLUSTERS_IGNORED,
                    "the errors treat the rows of a cluster as independent;"
                            + (clusters == null
                                    ? " ask for a robust covariance or a frailty"
                                    : " the clusters are too few to give others"));
        }
        if (method != CovarianceMethod.MODEL && units < ENOUGH_UNITS) {
            cautions.put(
                    CoxAdvice.Kind.FEW_CLUSTERS,
                    "the errors rest on only " + units + (hasClusters ? " clusters" : " rows")
                            + ", so they may be too small");
        }
        if (failedReplicates > 0) {
            cautions.put(
                    CoxAdvice.Kind.FAILED_REPLICATES,
                    failedReplicates
                            + " of the bootstrap samples had no fit and were left out, so the errors may be too small");
        }
        return cautions;
    }

    private Optional<String> vanishingTerm(double[][] covariance, List<String> terms) {
        return IntStream.range(0, terms.size())
                .filter(term -> covariance[term][term] < VANISHING * model[term][term])
                .mapToObj(terms::get)
                .findFirst();
    }

    /** Σ d d′ over units, where d is the influence of the unit's scores. It also counts the units. */
    private double[][] sandwich(Estimator fit) {
        double[][] sums = new double[unitLimit()][];
        fit.scores((row, score) -> {
            int unit = unitOf(row);
            sums[unit] = sums[unit] == null ? score.clone() : MathArrays.ebeAdd(sums[unit], score);
        });
        OuterProducts products = new OuterProducts(model.length);
        for (double[] sum : sums) {
            if (sum != null) {
                units++;
                products.add(1, fit.influence(sum));
            }
        }
        double[][] lower = products.lowerTriangle();
        for (int i = 0; i < lower.length; i++) {
            for (int j = 0; j < i; j++) {
                lower[j][i] = lower[i][j];
            }
        }
        return lower;
    }

    private double[][] bootstrap(Estimator fit, CovarianceChoice choice) {
        Buckets rows = new Buckets(IntStream.range(0, data.size()).toArray(), this::unitOf, unitLimit());
        SplittableRandom random = new SplittableRandom(choice.seed());
        StorelessCovariance spread = new StorelessCovariance(model.length);
        for (int replicate = 0; replicate < choice.replicates(); replicate++) {
            int[] drawn = random.ints(unitLimit(), 0, unitLimit())
                    .flatMap(unit -> Arrays.stream(rows.itemsUnsafe(), rows.start(unit), rows.start(unit + 1)))
                    .toArray();
            try {
                spread.increment(fit.refit(data.subset(drawn)));
            } catch (InvalidInputException failure) {
                if (++failedReplicates > MOST_FAILURES * choice.replicates()) {
                    throw new InvalidInputException(
                            "over a tenth of the bootstrap samples have no fit; in the last, " + failure.getMessage(),
                            failure);
                }
            }
        }
        return spread.getData();
    }

    private int unitOf(int row) {
        return clusters == null ? row : clusters.code(row);
    }

    private int unitLimit() {
        return clusters == null ? data.size() : clusters.levels().size();
    }
}
