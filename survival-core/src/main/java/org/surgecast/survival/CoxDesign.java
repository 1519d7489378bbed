package org.surgecast.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;

/**
 * The design matrix by position, centred within each stratum and scaled into [-1, 1].
 *
 * <p>Neither changes the partial likelihood. The centre is a median, so an outlier does not drag the other rows far
 * from zero, and a constant column becomes exactly zero.
 *
 * <p>With a frailty, the parameters are the terms' coefficients and then an effect for each group. The groups'
 * indicators are never stored.
 */
final class CoxDesign {
    private static final int MEDIAN_SAMPLE = 101;

    /** The information is dense in the groups, so its factor takes their number cubed. */
    private static final int MOST_GROUPS = 2000;

    final SurvivalData data;
    final RiskSets sets;
    final List<String> terms;
    final int width;

    /** {@link #width} values for each position. */
    final double[] x;

    final double[] weights;
    final double[] offsets;

    /** A term's value is its centre plus its scale times x. */
    final double[] scales;

    /** The frailty's groups that have rows at risk, and the index among them of each position's group. */
    final List<String> groupNames = new ArrayList<>();

    final int @Nullable [] groups;

    private final double[][] centres;
    private final double[] offsetCentres;

    CoxDesign(SurvivalData data, RiskSets sets, Column.@Nullable Labels grouping) {
        for (Column covariate : data.columns()) {
            if (covariate.terms().isEmpty()) {
                throw new UnestimableTermException(covariate.name(), UnestimableTermException.Reason.CONSTANT);
            }
        }
        this.data = data;
        this.sets = sets;
        groups = grouping == null ? null : numberGroups(grouping);
        terms = data.terms();
        width = terms.size();
        if ((long) width * sets.positions() > Integer.MAX_VALUE - 8) {
            throw new InvalidInputException(sets.positions() + " rows by " + width + " terms are too many to fit");
        }
        weights = sets.weights(data);
        offsets = new double[sets.positions()];
        offsetCentres = centre(data::offset, offsets);
        x = new double[width * sets.positions()];
        scales = new double[width];
        centres = new double[width][];
        List<IntToDoubleFunction> columns = data.termValues();
        double[] column = new double[sets.positions()];
        for (int term = 0; term < width; term++) {
            centres[term] = centre(columns.get(term), column);
            double largest = 0;
            for (double value : column) {
                largest = Math.abs(value) > largest ? Math.abs(value) : largest;
            }
            if (largest == 0) {
                throw new UnestimableTermException(terms.get(term), UnestimableTermException.Reason.CONSTANT);
            }
            scales[term] = largest;
            for (int position = 0; position < column.length; position++) {
                x[position * width + term] = column[position] / largest;
            }
        }
    }

    /** The number of parameters. */
    int size() {
        return width + groupNames.size();
    }

    /** A term's x, or a group's indicator, by position. */
    double[] column(int parameter) {
        double[] column = new double[sets.positions()];
        for (int position = 0; position < column.length; position++) {
            if (parameter < width) {
                column[position] = x[position * width + parameter];
            } else if (groups != null && groups[position] == parameter - width) {
                column[position] = 1;
            }
        }
        return column;
    }

    /** A point's x in a stratum, from its terms in the data's own units; 0 for every group. */
    double[] standardise(int stratum, double[] point) {
        double[] standard = new double[size()];
        for (int term = 0; term < width; term++) {
            standard[term] = (point[term] - centres[term][stratum]) / scales[term];
        }
        return standard;
    }

    /** The log hazard ratio of a standardised point with no offset against the stratum's centre. */
    double logRatioToCentre(int stratum, double[] standard, double[] beta) {
        return Covariance.dot(standard, beta) - offsetCentres[stratum];
    }

    private int[] numberGroups(Column.Labels grouping) {
        int[] codes = new int[sets.positions()];
        Arrays.setAll(codes, position -> grouping.code(sets.row(position)));
        boolean[] atRisk = new boolean[grouping.levels().size()];
        for (int code : codes) {
            atRisk[code] = true;
        }
        int[] numbers = new int[atRisk.length];
        for (int code = 0; code < atRisk.length; code++) {
            numbers[code] = groupNames.size();
            if (atRisk[code]) {
                groupNames.add(grouping.levels().get(code));
            }
        }
        if (groupNames.size() > MOST_GROUPS) {
            throw new InvalidInputException("a frailty takes up to " + MOST_GROUPS + " groups, but '" + grouping.name()
                    + "' has " + groupNames.size() + "; use the robust covariance instead");
        }
        return Arrays.stream(codes).map(code -> numbers[code]).toArray();
    }

    /** Writes the centred values by position, and returns the centre of each stratum. */
    private double[] centre(IntToDoubleFunction valueOfRow, double[] centred) {
        Arrays.setAll(centred, position -> valueOfRow.applyAsDouble(sets.row(position)));
        double[] medians = new double[sets.strata()];
        for (int stratum = 0; stratum < medians.length; stratum++) {
            int from = sets.exitStart(sets.stratumStart(stratum));
            int size = sets.exitStart(sets.stratumStart(stratum + 1)) - from;
            if (size > 0) {
                double[] sample = new double[Math.min(size, MEDIAN_SAMPLE)];
                Arrays.setAll(sample, i -> centred[from + (int) ((long) i * size / sample.length)]);
                Arrays.sort(sample);
                medians[stratum] = sample[sample.length / 2];
            }
            for (int position = from; position < from + size; position++) {
                centred[position] -= medians[stratum];
            }
        }
        return medians;
    }
}
