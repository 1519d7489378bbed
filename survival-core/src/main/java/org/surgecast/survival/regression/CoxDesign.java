package org.surgecast.survival.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.estimation.RiskSets;
import org.surgecast.survival.internal.input.Labels;
import org.surgecast.survival.regression.UnestimableTermException.Reason;

/**
 * The design matrix by position in the risk sets. Each stratum is a block.
 *
 * <p>With a frailty, the parameters are the terms' coefficients and then an effect for each group. The groups'
 * indicators are never stored.
 */
final class CoxDesign extends ScaledDesign {
    /** The information is dense in the groups, so its factor takes their number cubed. */
    private static final int MOST_GROUPS = 2000;

    final RiskSets sets;
    final double[] weights;

    /** The frailty's groups that have rows at risk, and the index among them of each position's group. */
    final List<String> groupNames = new ArrayList<>();

    final int @Nullable [] groups;

    CoxDesign(SurvivalData data, RiskSets sets, @Nullable Labels grouping) {
        super(
                data,
                sets.rowsUnsafe(),
                IntStream.rangeClosed(0, sets.strata())
                        .map(stratum -> sets.exitStart(sets.stratumStart(stratum)))
                        .toArray());
        this.sets = sets;
        groups = grouping == null ? null : numberGroups(grouping);
        weights = sets.weights(data);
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
                column[position] = x[parameter][position];
            } else if (groups != null && groups[position] == parameter - width) {
                column[position] = 1;
            }
        }
        return column;
    }

    /** With 0 for every group. */
    @Override
    double[] standardise(int stratum, double[] point) {
        return Arrays.copyOf(super.standardise(stratum, point), size());
    }

    @Override
    InvalidInputException separated(double[] step) {
        return blame(fastest(step, step.length), Reason.SEPARATED);
    }

    @Override
    InvalidInputException blame(int parameter, Reason reason) {
        return parameter < width
                ? super.blame(parameter, reason)
                : new InvalidInputException("the frailty's standard deviation, or the weights, are too large to fit");
    }

    private int[] numberGroups(Labels grouping) {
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
}
