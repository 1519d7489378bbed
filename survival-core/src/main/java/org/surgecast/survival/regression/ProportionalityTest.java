package org.surgecast.survival.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.ChiSquaredTest;
import org.surgecast.survival.internal.estimation.ChiSquared;
import org.surgecast.survival.internal.estimation.TextTable;
import org.surgecast.survival.internal.math.Information;

/**
 * Grambsch and Therneau's test of proportional hazards: the exact score test of γ = 0 in β(t) = β + γ g(t), as in
 * {@code cox.zph} of R's survival 3. A small p says that an effect changes with time.
 *
 * <p>It uses the model's information, whatever the fit's covariance. A frailty's effects are taken as offsets, and a
 * ridge penalty applies to β but not to γ. Immutable.
 */
public final class ProportionalityTest {
    private final Map<String, ChiSquaredTest> byCovariate;
    private final ChiSquaredTest global;

    ProportionalityTest(PartialLikelihood fit, TimeScale scale) {
        CoxDesign design = fit.design();
        if (design.width == 0) {
            throw new InvalidInputException("a test of proportional hazards needs a fit with terms");
        }
        Trend trend = new Trend(fit, scale.of(design.data, design.sets));
        Map<String, ChiSquaredTest> tests = new LinkedHashMap<>();
        int first = 0;
        for (String covariate : design.data.covariateNames()) {
            int count = design.terms.countOf(covariate);
            tests.put(covariate, trend.test(first, count));
            first += count;
        }
        byCovariate = Collections.unmodifiableMap(tests);
        global = trend.test(0, design.width);
    }

    /** A test for each covariate, in the fit's order. The levels of a categorical one are tested together. */
    public Map<String, ChiSquaredTest> byCovariate() {
        return byCovariate;
    }

    /** The test of all terms together. */
    public ChiSquaredTest global() {
        return global;
    }

    @Override
    public String toString() {
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of("covariate", "chi-squared", "df", "p"));
        byCovariate.forEach((name, test) -> lines.add(line(name, test)));
        lines.add(line("(all)", global));
        return TextTable.align(lines);
    }

    private static List<String> line(String name, ChiSquaredTest test) {
        return List.of(
                name,
                String.format(Locale.ROOT, "%.2f", test.statistic()),
                String.format(Locale.ROOT, "%.0f", test.degreesOfFreedom()),
                String.format(Locale.ROOT, "%.3g", test.pValue()));
    }

    /** The score and information of γ, which are those of β with each slot weighted by g or g². */
    private static final class Trend {
        private final PartialLikelihood fit;
        private final PartialLikelihood linear;
        private final PartialLikelihood square;

        /** The events' mean of g. Centring on it matters only under a penalty, where β's own score is not 0. */
        private final double centre;

        Trend(PartialLikelihood fit, double[] times) {
            DoubleSummaryStatistics range = Arrays.stream(times).summaryStatistics();
            if (range.getMin() == range.getMax()) {
                throw new InvalidInputException("a test of proportional hazards needs events at two or more times");
            }
            double[] g = Arrays.stream(times)
                    .map(time -> (time - range.getMin()) / (range.getMax() - range.getMin()))
                    .toArray();
            this.fit = fit;
            linear = fit.withPowers(slot -> g[slot]);
            square = fit.withPowers(slot -> g[slot] * g[slot]);
            double sum = 0;
            for (int slot = 0; slot < g.length; slot++) {
                sum += g[slot] * fit.design().sets.events(slot);
            }
            centre = sum / fit.design().data.events();
        }

        ChiSquaredTest test(int first, int count) {
            int width = fit.design().width;
            double[][] gross = new double[width + count][width + count];
            double[][] less = new double[width + count][width + count];
            double[] score = new double[width + count];
            for (int i = 0; i < width; i++) {
                for (int j = 0; j <= i; j++) {
                    gross[i][j] = fit.information().get(i, j);
                }
            }
            for (int i = 0; i < count; i++) {
                int term = first + i;
                score[width + i] = linear.score()[term] - centre * fit.penalty(term) * fit.parameters()[term];
                for (int j = 0; j < width; j++) {
                    gross[width + i][j] = linear.information().get(term, j) - centre * unpenalised(term, j);
                }
                for (int j = 0; j <= i; j++) {
                    gross[width + i][width + j] =
                            square.information().get(term, first + j) + centre * centre * unpenalised(term, first + j);
                    less[width + i][width + j] =
                            2 * centre * linear.information().get(term, first + j);
                }
            }
            Information information = new Information(gross, less);
            information.redundantTerm().ifPresent(index -> {
                String term = fit.design().terms.names().get(index < width ? index : first + index - width);
                throw new InvalidInputException("a change in the effect of '" + term
                        + "' over time cannot be tested: too few event times bear on it, or it is collinear");
            });
            return new ChiSquared(information.quadraticForm(score), count);
        }

        private double unpenalised(int row, int column) {
            return fit.information().get(row, column) - (row == column ? fit.penalty(row) : 0);
        }
    }
}
