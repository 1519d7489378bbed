package org.surgecast.survival;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.surgecast.InvalidInputException;

/**
 * The design matrix by position, centred within each stratum and scaled into [-1, 1].
 *
 * <p>Neither changes the partial likelihood. The centre is a median, so an outlier does not drag the other rows far
 * from zero, and a constant column becomes exactly zero.
 */
final class CoxDesign {
    private static final int MEDIAN_SAMPLE = 101;

    final RiskSets sets;
    final List<String> terms;
    final int width;

    /** {@link #width} values for each position. */
    final double[] x;

    final double[] weights;
    final double[] offsets;

    /** A term's value is its centre plus its scale times x. */
    final double[] scales;

    private final double[][] centres;
    private final double[] offsetCentres;

    CoxDesign(SurvivalData data) {
        sets = new RiskSets(data);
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

    /** The log hazard ratio of a point with no offset against the stratum's centre, all in the data's own units. */
    double logRatioToCentre(int stratum, double[] point, double[] coefficients) {
        double logRatio = -offsetCentres[stratum];
        for (int term = 0; term < width; term++) {
            logRatio += coefficients[term] * (point[term] - centres[term][stratum]);
        }
        return logRatio;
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
