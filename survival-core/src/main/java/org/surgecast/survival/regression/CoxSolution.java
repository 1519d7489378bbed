package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.estimation.Columns;
import org.surgecast.survival.internal.estimation.RiskSets;
import org.surgecast.survival.internal.input.Labels;

/**
 * The maximum of a penalised partial likelihood, and what the tests need to know of β = 0.
 *
 * @param ridge θ, or 0 for no penalty on the terms
 */
record CoxSolution(PartialLikelihood maximum, NullModel nullModel, double ridge, FrailtyVariance frailty)
        implements Estimator {
    /** A penalty that holds a coefficient at 0 to within rounding. */
    private static final double PINNED = 1e100;

    /** The objective is net of the frailty's penalty. */
    record NullModel(double logLikelihood, double objective, double scoreStatistic) {
        static NullModel at(PartialLikelihood point) {
            return new NullModel(
                    point.logLikelihood(),
                    point.objective(),
                    point.information().quadraticForm(point.score()));
        }
    }

    static CoxSolution plain(SurvivalData data, Ties ties, double ridge) {
        return plain(data, riskSets(data), ties, ridge, FrailtyVariance.NONE);
    }

    /** With a frailty by cluster. If σ is not fixed, the one given is the conservative one. */
    static CoxSolution withFrailty(SurvivalData data, Ties ties, double ridge, FrailtyVariance given) {
        Labels groups = Columns.frailtyGroups(data);
        CoxDesign design = new CoxDesign(data, riskSets(data), groups);
        Profile profile = new Profile(design, ties, ridgePenalty(design, ridge));
        FrailtyVariance frailty = given.settle(design.groupNames.size(), profile::logMarginal);
        if (1 / (frailty.sd() * frailty.sd()) > PINNED) {
            return plain(data, design.sets, ties, ridge, frailty);
        }
        return new CoxSolution(profile.maximise(frailty.sd()), profile.nullModel(frailty.sd()), ridge, frailty);
    }

    /** β̂ in the data's own units. */
    double[] coefficients() {
        return maximum.design().coefficients(maximum.parameters());
    }

    @Override
    public double[][] modelCovariance() {
        return maximum.information().inverse();
    }

    @Override
    public void scores(RowScores sink) {
        CoxDesign design = maximum.design();
        CoxResiduals residuals = new CoxResiduals(maximum);
        double[][] byTerm = IntStream.range(0, design.width)
                .mapToObj(residuals::standardScore)
                .toArray(double[][]::new);
        double[] score = new double[design.width];
        for (int position = 0; position < design.positions; position++) {
            for (int term = 0; term < score.length; term++) {
                score[term] = design.weights[position] * byTerm[term][position];
            }
            sink.add(design.sets.row(position), score);
        }
    }

    @Override
    public double[] influence(double[] score) {
        return maximum.information().solve(score);
    }

    @Override
    public double[] refit(SurvivalData sample) {
        return MathArrays.ebeMultiply(plain(sample, maximum.ties(), ridge).coefficients(), maximum.design().scales);
    }

    private static CoxSolution plain(
            SurvivalData data, RiskSets sets, Ties ties, double ridge, FrailtyVariance frailty) {
        CoxDesign design = new CoxDesign(data, sets, null);
        PartialLikelihood start = PartialLikelihood.start(design, ties, ridgePenalty(design, ridge));
        return new CoxSolution(start.maximise(), NullModel.at(start), ridge, frailty);
    }

    private static RiskSets riskSets(SurvivalData data) {
        Columns.requireEvents(data, "a Cox model");
        return new RiskSets(data);
    }

    private static double[] ridgePenalty(CoxDesign design, double ridge) {
        return Arrays.copyOf(design.ridgePenalties(ridge), design.size());
    }

    /** Fits at one σ after another, each from where the last one ended. */
    private static final class Profile {
        private final CoxDesign design;
        private final Ties ties;
        private final double[] ridgePenalty;
        private double[] last = {};

        Profile(CoxDesign design, Ties ties, double[] ridgePenalty) {
            this.design = design;
            this.ties = ties;
            this.ridgePenalty = ridgePenalty;
        }

        PartialLikelihood maximise(double sd) {
            PartialLikelihood start = last.length == 0
                    ? PartialLikelihood.start(design, ties, penalty(sd))
                    : new PartialLikelihood(design, ties, penalty(sd), last);
            PartialLikelihood maximum = start.maximise();
            last = maximum.parameters();
            return maximum;
        }

        /** Laplace's approximation. It integrates over β too, as REML does, which lessens the bias with few groups. */
        double logMarginal(double sd) {
            PartialLikelihood maximum = maximise(sd);
            return maximum.objective()
                    - design.groupNames.size() * StrictMath.log(sd)
                    - maximum.information().logDeterminant() / 2;
        }

        NullModel nullModel(double sd) {
            double[] pinned = penalty(sd);
            Arrays.fill(pinned, 0, design.width, PINNED);
            double[] effects =
                    PartialLikelihood.start(design, ties, pinned).maximise().parameters();
            return NullModel.at(new PartialLikelihood(design, ties, penalty(sd), effects));
        }

        private double[] penalty(double sd) {
            double[] penalty = ridgePenalty.clone();
            Arrays.fill(penalty, design.width, penalty.length, 1 / (sd * sd));
            return penalty;
        }
    }
}
