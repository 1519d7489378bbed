package org.surgecast.survival.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.internal.estimation.Confidence;
import org.surgecast.survival.internal.estimation.TextTable;
import org.surgecast.survival.internal.input.Terms;

/**
 * A regression's coefficients with their Wald intervals and tests. {@link #toString} lays them out for reading.
 *
 * <p>An interval is β̂ ± z × SE, at a level of 95% unless {@link #withConfidence} sets another. Immutable.
 */
public final class CoefficientTable {
    private final Terms terms;
    private final double[] coefficients;
    private final double[] errors;
    private final double confidence;
    private final boolean onTime;

    private CoefficientTable(Terms terms, double[] coefficients, double[] errors, double confidence, boolean onTime) {
        this.onTime = onTime;
        this.terms = terms;
        this.coefficients = coefficients;
        this.errors = errors;
        this.confidence = confidence;
    }

    /** From effects on the log hazard, or on log time, and their covariance, both in the order of the terms. */
    static CoefficientTable of(List<String> terms, double[] coefficients, double[][] covariance, boolean onTime) {
        double[] errors = IntStream.range(0, terms.size())
                .mapToDouble(term -> Math.sqrt(covariance[term][term]))
                .toArray();
        return new CoefficientTable(
                new Terms(terms, Map.of()), coefficients.clone(), errors, Confidence.DEFAULT, onTime);
    }

    /**
     * A copy whose intervals have this confidence level, above 0 and below 1, in place of 0.95.
     *
     * @throws InvalidInputException unless {@code confidence} is above 0 and below 1
     */
    public CoefficientTable withConfidence(double confidence) {
        return new CoefficientTable(terms, coefficients, errors, Confidence.checked(confidence), onTime);
    }

    /** The confidence level of the intervals. */
    public double confidence() {
        return confidence;
    }

    /** A row for each term, in the fit's order. */
    public List<Row> rows() {
        return terms.names().stream().map(this::row).toList();
    }

    /** The row of one term. An unknown term is an error. */
    public Row row(String term) {
        int index = terms.indexOf(term);
        return new Row(term, coefficients[index], errors[index], Confidence.normalReach(confidence), onTime);
    }

    @Override
    public String toString() {
        String percent = Checks.show(Math.rint(1e6 * confidence) / 1e4) + "%";
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of(
                "term",
                "coefficient",
                "SE",
                onTime ? "time ratio" : "hazard ratio",
                "lower " + percent,
                "upper " + percent,
                "z",
                "p"));
        for (Row row : rows()) {
            lines.add(List.of(
                    row.term(),
                    format("%.4g", row.coefficient()),
                    format("%.4g", row.standardError()),
                    format("%.4g", StrictMath.exp(row.coefficient())),
                    format("%.4g", StrictMath.exp(row.lower())),
                    format("%.4g", StrictMath.exp(row.upper())),
                    format("%.2f", row.z()),
                    format("%.3g", row.pValue())));
        }
        return TextTable.align(lines);
    }

    private static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }

    /** One term's estimate. */
    public static final class Row {
        private final String term;
        private final double coefficient;
        private final double standardError;
        private final double margin;
        private final boolean onTime;

        private Row(String term, double coefficient, double standardError, double normalQuantile, boolean onTime) {
            this.onTime = onTime;
            this.term = term;
            this.coefficient = coefficient;
            this.standardError = standardError;
            margin = normalQuantile * standardError;
        }

        /** The term's name, such as {@code dose} or {@code region=Asia}. */
        public String term() {
            return term;
        }

        /** β̂: the effect of one unit of the term on the log hazard, or in a {@link LogTimeFit} on log time. */
        public double coefficient() {
            return coefficient;
        }

        /** The standard error of β̂. */
        public double standardError() {
            return standardError;
        }

        /** The lower end of the interval for β. */
        public double lower() {
            return coefficient - margin;
        }

        /** The upper end of the interval for β. */
        public double upper() {
            return coefficient + margin;
        }

        /** exp(β̂): above 1 if more of the term ends spells sooner. A {@link LogTimeFit} has none, and refuses. */
        public double hazardRatio() {
            return ratioOfHazards(coefficient);
        }

        /** The lower end of the interval for the hazard ratio. */
        public double hazardRatioLower() {
            return ratioOfHazards(lower());
        }

        /** The upper end of the interval for the hazard ratio. */
        public double hazardRatioUpper() {
            return ratioOfHazards(upper());
        }

        /** β̂ over its standard error. */
        public double z() {
            return coefficient / standardError;
        }

        /** The two-sided p-value for β = 0. */
        public double pValue() {
            return Erf.erfc(Math.abs(z()) / Math.sqrt(2));
        }

        private double ratioOfHazards(double log) {
            if (onTime) {
                throw new InvalidInputException(
                        "this model's effects are on log time, so exp(coefficient) is a ratio of durations,"
                                + " not of hazards");
            }
            return StrictMath.exp(log);
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%s: %.6g (SE %.6g)", term, coefficient, standardError);
        }
    }
}
