package org.surgecast.survival.regression;

import org.surgecast.survival.internal.math.OuterProducts;
import org.surgecast.survival.internal.math.YearEnd;
import org.surgecast.survival.regression.GroupedDesign.Factor;

/**
 * One pass over the years at risk: the complementary log-log likelihood, its score and the blocks of its information.
 * It holds no penalty, so it serves again when σ changes.
 */
final class GroupedLikelihood {
    /** Minus the second derivative, for Newton's and Laplace's methods; or its mean, for a covariance as R gives it. */
    enum Curvature {
        OBSERVED,
        EXPECTED
    }

    final GroupedDesign design;
    final double[] parameters;
    final double[] score;

    /** The terms' block, in its lower triangle. */
    final double[][] termBlock;

    /** By parameter, for the two factors: the diagonal, and the products with the terms. */
    final double[] diagonal;

    final double[][] withTerms;

    /** The products of each level of the wide factor with each of the narrow one. */
    final double[][] crossed;

    private final OuterProducts products;

    /** The terms of the row that is being added. */
    private final double[] x;

    private double logLikelihood;

    GroupedLikelihood(GroupedDesign design, double[] parameters, Curvature curvature) {
        this.design = design;
        this.parameters = parameters;
        score = new double[parameters.length];
        diagonal = new double[parameters.length];
        withTerms = new double[parameters.length][design.matrix.width];
        crossed = new double[design.wide().levels][design.narrow().levels];
        x = new double[design.matrix.width];
        products = new OuterProducts(design.matrix.width);
        for (int position = 0; position < design.matrix.positions; position++) {
            add(position, curvature);
        }
        termBlock = products.lowerTriangle();
    }

    double logLikelihood() {
        return logLikelihood;
    }

    /** The derivative of a position's part in its log hazard. */
    double slope(int position) {
        double hazard = hazard(position);
        return (design.ended[position] > 0
                        ? design.ended[position] * YearEnd.at(hazard).slope()
                        : 0)
                - (design.survived[position] == 0 ? 0 : design.survived[position] * hazard);
    }

    private double hazard(int position) {
        double predictor = design.matrix.predictor(position, parameters)
                + parameters[design.cells.start + design.cells.codes[position]];
        if (design.groups.levels > 0) {
            predictor += parameters[design.groups.start + design.groups.codes[position]];
        }
        return StrictMath.exp(predictor);
    }

    private void add(int position, Curvature curvature) {
        double hazard = hazard(position);
        double survived = design.survived[position];
        double ended = design.ended[position];
        double spent = survived == 0 ? 0 : survived * hazard;
        double slope = -spent;
        double bend = spent;
        logLikelihood -= spent;
        if (ended > 0) {
            YearEnd end = YearEnd.at(hazard);
            logLikelihood += ended * end.logChance();
            slope += ended * end.slope();
            bend += ended * end.slope() * end.bendOverSlope();
        }
        if (curvature == Curvature.EXPECTED) {
            boolean settled = hazard == 0 || hazard >= YearEnd.CERTAIN;
            bend = settled ? 0 : (survived + ended) * hazard * (hazard / StrictMath.expm1(hazard));
        }
        accumulate(position, slope, bend);
    }

    private void accumulate(int position, double slope, double bend) {
        design.matrix.copyRow(position, x);
        for (int term = 0; term < x.length; term++) {
            score[term] += slope * x[term];
        }
        products.add(bend, x);
        addLevel(design.cells, position, slope, bend);
        if (design.groups.levels > 0) {
            addLevel(design.groups, position, slope, bend);
            crossed[design.wide().codes[position]][design.narrow().codes[position]] += bend;
        }
    }

    private void addLevel(Factor factor, int position, double slope, double bend) {
        int parameter = factor.start + factor.codes[position];
        score[parameter] += slope;
        diagonal[parameter] += bend;
        double[] sums = withTerms[parameter];
        for (int term = 0; term < sums.length; term++) {
            sums[term] += bend * x[term];
        }
    }
}
