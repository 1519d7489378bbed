package org.surgecast.survival;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;

/**
 * The result of a {@link CoxRegression}. Every estimate in it is finite.
 *
 * <p>The covariance is the inverse of the information. It treats rows as independent, whatever their clusters.
 * Immutable.
 */
public final class CoxFit {
    private final SurvivalData data;
    private final Terms terms;
    private final Ties ties;
    private final double[] coefficients;
    private final double[][] covariance;
    private final double[] means;
    private final double nullLogLikelihood;
    private final double logLikelihood;
    private final RiskSets sets;

    /** By stratum, the rises in cumulative hazard at the means. */
    private final double[][] hazardRises;

    CoxFit(SurvivalData data, CoxDesign design, Ties ties, double nullLogLikelihood, PartialLikelihood maximum) {
        this.data = data;
        this.ties = ties;
        this.nullLogLikelihood = nullLogLikelihood;
        terms = data.design();
        sets = design.sets;
        logLikelihood = maximum.logLikelihood();
        coefficients = new double[design.width];
        Arrays.setAll(coefficients, term -> maximum.beta()[term] / design.scales[term]);
        covariance = maximum.information().inverse(design.scales);
        for (int term = 0; term < design.width; term++) {
            if (!isInRange(covariance[term][term])) {
                throw new InvalidInputException("the values of '" + design.terms.get(term)
                        + "' are too large or too small to hold its variance; rescale it");
            }
        }
        means = data.termValues().stream()
                .mapToDouble(column -> mean(data, column))
                .toArray();
        hazardRises = new double[sets.strata()][];
        for (int stratum = 0; stratum < hazardRises.length; stratum++) {
            hazardRises[stratum] = maximum.hazardRises(stratum, design.logRatioToCentre(stratum, means, coefficients));
        }
    }

    /** The names of the terms, in the order of every array here. */
    public List<String> terms() {
        return terms.names();
    }

    /** β̂ of one term: the log hazard ratio for one unit of it. */
    public double coefficient(String term) {
        return coefficients[terms.indexOf(term)];
    }

    /** The standard error of one term's coefficient. */
    public double standardError(String term) {
        int index = terms.indexOf(term);
        return Math.sqrt(covariance[index][index]);
    }

    /** β̂. */
    public double[] coefficients() {
        return coefficients.clone();
    }

    /** The covariance of β̂. */
    public double[][] covariance() {
        return Covariance.copy(covariance);
    }

    /** The log partial likelihood at β̂. */
    public double logLikelihood() {
        return logLikelihood;
    }

    /** The log partial likelihood at β = 0, with any offsets. */
    public double nullLogLikelihood() {
        return nullLogLikelihood;
    }

    /** The method that was used for ties. */
    public Ties ties() {
        return ties;
    }

    /** The number of rows supplied. */
    public int rows() {
        return data.size();
    }

    /** The number of rows at risk at some event of their stratum. The others carry no information. */
    public int rowsUsed() {
        return sets.positions();
    }

    /** The number of rows that end in an event. */
    public int events() {
        return data.events();
    }

    /** β̂′(x − means) + offset for each row supplied: the risks to give to {@link Concordance#harrell}. */
    public double[] linearPredictors() {
        double[] predictors = new double[data.size()];
        Arrays.setAll(predictors, data::offset);
        List<IntToDoubleFunction> columns = data.termValues();
        for (int term = 0; term < coefficients.length; term++) {
            for (int row = 0; row < predictors.length; row++) {
                predictors[row] += coefficients[term] * (columns.get(term).applyAsDouble(row) - means[term]);
            }
        }
        return predictors;
    }

    /**
     * Builds the fitted model, with the default {@link TailRule} and no frailty.
     *
     * <p>Its reference point is the weighted mean of each term over the rows supplied, and it predicts for an offset of
     * 0. Its baseline uses the fit's method for ties, as R's {@code survfit} does. A stratum without events has a
     * baseline of zero, which {@link HazardCurve#hasEvents} reveals.
     */
    public ProportionalHazards model() {
        ProportionalHazards.Builder builder = ProportionalHazards.builder().covariance(covariance);
        terms.referenceLevels().forEach(builder::category);
        for (int term = 0; term < coefficients.length; term++) {
            builder.term(terms().get(term), coefficients[term], means[term]);
        }
        Column.Labels strata = data.strata();
        if (strata == null) {
            return builder.baseline(baseline(0)).build();
        }
        Map<String, HazardCurve> baselines = new HashMap<>();
        IntStream.range(0, sets.strata())
                .filter(sets::hasRows)
                .forEach(stratum -> baselines.put(strata.levels().get(stratum), baseline(stratum)));
        return builder.strata(strata.name(), baselines).build();
    }

    private HazardCurve baseline(int stratum) {
        if (!Arrays.stream(hazardRises[stratum]).allMatch(CoxFit::isInRange)) {
            throw new InvalidInputException("the baseline hazard at the covariates' means and an offset of 0 is too"
                    + " large or too small to hold; centre the offset, and look for extreme values");
        }
        return sets.curve(stratum, hazardRises[stratum]);
    }

    private static boolean isInRange(double positive) {
        return positive >= Double.MIN_NORMAL && positive <= Double.MAX_VALUE;
    }

    private static double mean(SurvivalData data, IntToDoubleFunction column) {
        double sum = 0;
        double weight = 0;
        for (int row = 0; row < data.size(); row++) {
            sum += data.weight(row) * column.applyAsDouble(row);
            weight += data.weight(row);
        }
        return sum / weight;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT, "Cox fit, %s ties: %d rows (%d used), %d events", ties, rows(), rowsUsed(), events()));
        for (String term : terms()) {
            text.append('\n')
                    .append(String.format(
                            Locale.ROOT, "  %s: %.6g (SE %.6g)", term, coefficient(term), standardError(term)));
        }
        return text.toString();
    }
}
