package org.surgecast.examples;

import java.io.PrintStream;
import java.util.Random;
import org.apache.commons.rng.UniformRandomProvider;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.DurationSampler;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.curve.KaplanMeier;
import org.surgecast.survival.curve.LogRank;
import org.surgecast.survival.curve.NelsonAalen;
import org.surgecast.survival.evaluation.CrossValidation;
import org.surgecast.survival.evaluation.Evaluation;
import org.surgecast.survival.regression.CoxRegression;

/** Curves, a test, a draw and held-out scores for twelve made-up spells, with survival-core and nothing else. */
public final class SurvivalAlone {
    private SurvivalAlone() {}

    public static void main(String[] args) {
        run(System.out);
    }

    static void run(PrintStream out) {
        double[] years = {1, 2, 2, 5, 1, 3, 4, 6, 2, 3, 5, 7};
        boolean[] ended = {true, true, false, true, true, true, true, false, true, true, true, false};
        double[] size = {1, 3, 2, 4, 2, 1, 5, 4, 1, 4, 3, 6};
        String[] sites = {"A", "A", "A", "A", "B", "B", "B", "B", "C", "C", "C", "C"};
        SurvivalData data = SurvivalData.of(years, ended).withNumeric("size", size);

        KaplanMeier curve = KaplanMeier.fit(data);
        out.println(curve.survivalEstimate(3));
        out.println(curve.quantile(0.5));
        out.println(curve.restrictedMean(5));
        out.println(NelsonAalen.fit(data).hazardEstimate(3));
        out.println(LogRank.test(data, sites).chiSquared());

        SurvivalModel model = CoxRegression.fitter().fit(data).model();
        DurationSampler sampler = DurationSampler.of(model, 3, Covariates.of("size", 4));
        UniformRandomProvider rng = new Random(7)::nextLong;
        out.println(sampler.sampleWithUncertainty(rng));

        Evaluation heldOut = CrossValidation.byGroup(sites)
                .evaluate(data, training -> CoxRegression.fitter().fit(training).model());
        out.println(heldOut.concordance());
        out.println(heldOut.brierScore(3));
        out.println(heldOut.calibration(3, 2));
    }
}
