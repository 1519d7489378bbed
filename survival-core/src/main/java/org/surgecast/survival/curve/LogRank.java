package org.surgecast.survival.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.ChiSquaredTest;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.estimation.ChiSquared;
import org.surgecast.survival.internal.estimation.RiskSets;
import org.surgecast.survival.internal.estimation.TextTable;
import org.surgecast.survival.internal.input.Labels;
import org.surgecast.survival.internal.input.RowChecks;

/**
 * The log-rank test that two or more groups have the same hazard: {@code LogRank.test(data, groups).pValue()}.
 *
 * <p>χ² = (O − E)′ V⁻ (O − E), where O − E is each group's events less those expected from its share of the rows at
 * risk, and V is their hypergeometric covariance, which allows for ties. This is R's {@code survdiff}. Rows are
 * compared within the data's strata, and only after their entry. Weights must be whole, as they count rows. Covariates
 * and offsets are ignored. For a hazard ratio, give the groups to {@code CoxRegression} as a category. Immutable.
 */
public final class LogRank {
    private final Labels labels;
    private final List<String> groups;
    private final double[] observed;
    private final double[] expected;
    private final ChiSquaredTest test;

    private LogRank(SurvivalData data, Labels labels) {
        this.labels = labels;
        groups = labels.levels();
        observed = new double[groups.size()];
        expected = new double[groups.size()];
        double[][] links = new double[groups.size()][];
        Arrays.setAll(links, double[]::new);
        double[] atRisk = new double[groups.size()];
        RiskSets sets = new RiskSets(data);
        for (int slot = sets.slots() - 1; slot >= 0; slot--) {
            double ending = 0;
            for (int position = sets.exitStart(slot); position < sets.exitStart(slot + 1); position++) {
                int row = sets.row(position);
                atRisk[labels.code(row)] += data.weight(row);
                if (data.event(row)) {
                    observed[labels.code(row)] += data.weight(row);
                    ending += data.weight(row);
                }
            }
            addRiskSet(atRisk, ending, links);
            for (int index = sets.entryStart(slot); index < sets.entryStart(slot + 1); index++) {
                int row = sets.row(sets.entrant(index));
                atRisk[labels.code(row)] -= data.weight(row);
            }
        }
        test = eliminate(links);
    }

    /**
     * Tests the groups given by a label for each row. Data in which no two groups can be compared are refused.
     *
     * @throws InvalidInputException if a weight is not a whole number, or no two groups can be compared
     */
    public static LogRank test(SurvivalData data, String[] groups) {
        Labels labels = Labels.of("group", groups, data.size());
        for (int row = 0; row < data.size(); row++) {
            if (data.weight(row) != Math.rint(data.weight(row))) {
                throw new InvalidInputException(RowChecks.place("weight", row)
                        + " must be a whole number for a log-rank test, but is " + Checks.show(data.weight(row))
                        + "; for other weights, fit a Cox model");
            }
        }
        return new LogRank(data, labels);
    }

    /** The statistic. It has one degree of freedom fewer than the groups, or fewer still if some never meet. */
    public ChiSquaredTest chiSquared() {
        return test;
    }

    /** The chance of a difference at least this large if the groups have the same hazard. */
    public double pValue() {
        return test.pValue();
    }

    /** The groups, in alphabetical order. */
    public List<String> groups() {
        return groups;
    }

    /** The weight of the group's events. */
    public double observed(String group) {
        return observed[labels.codeOf(group)];
    }

    /** The weight of events that the group would expect if all had the same hazard. */
    public double expected(String group) {
        return expected[labels.codeOf(group)];
    }

    /** The links are −V below its diagonal. That is all of V, since each of its rows sums to zero. */
    private void addRiskSet(double[] atRisk, double ending, double[][] links) {
        double total = Arrays.stream(atRisk).sum();
        double spread = total == ending ? 0 : ending * (total - ending) / (total - 1) / total / total;
        for (int i = 0; i < atRisk.length; i++) {
            expected[i] += ending * atRisk[i] / total;
            for (int j = 0; j < i && atRisk[i] > 0; j++) {
                links[i][j] += spread * atRisk[i] * atRisk[j];
            }
        }
    }

    /** Gaussian elimination on the links never subtracts, so a pivot is exactly 0 where V loses a rank. */
    private ChiSquaredTest eliminate(double[][] links) {
        double[] excess = new double[groups.size()];
        Arrays.setAll(excess, group -> observed[group] - expected[group]);
        double statistic = 0;
        int rank = 0;
        for (int last = excess.length - 1; last > 0; last--) {
            double pivot = Arrays.stream(links[last]).sum();
            if (pivot > 0) {
                rank++;
                statistic += excess[last] * excess[last] / pivot;
                for (int i = 0; i < last; i++) {
                    double share = links[last][i] / pivot;
                    excess[i] += share * excess[last];
                    for (int j = 0; j < i; j++) {
                        links[i][j] += share * links[last][j];
                    }
                }
            }
        }
        if (rank == 0) {
            throw new InvalidInputException("a log-rank test needs two groups at risk in one stratum at a time when"
                    + " some rows end and some do not, but there is no such time for the groups " + groups);
        }
        return new ChiSquared(statistic, rank);
    }

    @Override
    public String toString() {
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of("group", "observed", "expected"));
        for (int i = 0; i < groups.size(); i++) {
            lines.add(
                    List.of(groups.get(i), Checks.show(observed[i]), String.format(Locale.ROOT, "%.2f", expected[i])));
        }
        return TextTable.align(lines) + "\n" + test;
    }
}
