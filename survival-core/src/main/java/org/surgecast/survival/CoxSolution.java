package org.surgecast.survival;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;

/**
 * The maximum of a penalised partial likelihood, and what the tests need to know of β = 0.
 *
 * @param ridge θ, or 0 for no penalty on the terms
 */
record CoxSolution(PartialLikelihood maximum, NullModel nullModel, double ridge, FrailtyVariance frailty) {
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
        if (data.clusters() == null) {
            throw new InvalidInputException("a frailty needs groups; name them with SurvivalData.withClusters");
        }
        CoxDesign design = new CoxDesign(data, riskSets(data), data.clusters());
        Profile profile = new Profile(design, ties, ridgePenalty(design, ridge));
        FrailtyVariance frailty = given.source() == FrailtySource.FIXED
                ? given
                : FrailtyVariance.estimate(design.groupNames.size(), given.sd(), profile::logMarginal);
        if (1 / (frailty.sd() * frailty.sd()) > PINNED) {
            return plain(data, design.sets, ties, ridge, frailty);
        }
        return new CoxSolution(profile.maximise(frailty.sd()), profile.nullModel(frailty.sd()), ridge, frailty);
    }

    /** β̂ in the data's own units. */
    double[] coefficients() {
        double[] scales = maximum.design().scales;
        return IntStream.range(0, scales.length)
                .mapToDouble(term -> maximum.beta()[term] / scales[term])
                .toArray();
    }

    private static CoxSolution plain(
            SurvivalData data, RiskSets sets, Ties ties, double ridge, FrailtyVariance frailty) {
        CoxDesign design = new CoxDesign(data, sets, null);
        CoxNewton newton = new CoxNewton(design, ties, ridgePenalty(design, ridge));
        PartialLikelihood start = newton.start();
        return new CoxSolution(newton.maximise(start), NullModel.at(start), ridge, frailty);
    }

    private static RiskSets riskSets(SurvivalData data) {
        if (data.events() == 0) {
            throw new InvalidInputException("a Cox model needs events, but all " + data.size() + " rows are censored");
        }
        return new RiskSets(data);
    }

    /** θ times each term's sample variance, on the design's scale. */
    private static double[] ridgePenalty(CoxDesign design, double ridge) {
        double[] penalty = new double[design.size()];
        int rows = design.data.size();
        for (int term = 0; term < design.width && ridge > 0; term++) {
            IntToDoubleFunction column = design.data.termValues().get(term);
            double mean = IntStream.range(0, rows).mapToDouble(column).sum() / rows;
            for (int row = 0; row < rows; row++) {
                double deviation = (column.applyAsDouble(row) - mean) / design.scales[term];
                penalty[term] += ridge * deviation * deviation / (rows - 1);
            }
        }
        return penalty;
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
            CoxNewton newton = new CoxNewton(design, ties, penalty(sd));
            PartialLikelihood maximum = newton.maximise(last.length == 0 ? newton.start() : newton.at(last));
            last = maximum.beta();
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
            CoxNewton groupsAlone = new CoxNewton(design, ties, pinned);
            double[] effects = groupsAlone.maximise(groupsAlone.start()).beta();
            return NullModel.at(new PartialLikelihood(design, ties, penalty(sd), effects));
        }

        private double[] penalty(double sd) {
            double[] penalty = ridgePenalty.clone();
            Arrays.fill(penalty, design.width, penalty.length, 1 / (sd * sd));
            return penalty;
        }
    }
}
