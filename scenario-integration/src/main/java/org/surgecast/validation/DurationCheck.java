package org.surgecast.validation;

import java.util.List;
import java.util.OptionalDouble;
import org.surgecast.model.DurationSample;
import org.surgecast.model.Method;
import org.surgecast.model.WaveCovariates;
import org.surgecast.survival.evaluation.CalibrationTable;
import org.surgecast.survival.evaluation.CrossValidation;
import org.surgecast.survival.evaluation.Evaluation;

/**
 * How well a hazard says which waves go on next year, in destinations or from origins that it was not fitted on.
 *
 * <p>Under the default method the covariate {@link WaveCovariates#FALL_RISK} comes from a fit to all series, which
 * flatters it a little. The lifecycle hazard has no such covariate. Immutable.
 */
public final class DurationCheck {
    private static final int BINS = 10;

    private final Method method;
    private final String heldOut;
    private final int cases;
    private final OptionalDouble concordance;
    private final double brierScore;
    private final CalibrationTable calibration;

    DurationCheck(Method method, String heldOut, DurationSample sample) {
        List<String> groups = heldOut.equals(WaveCovariates.ORIGIN) ? sample.origins() : sample.destinations();
        Evaluation evaluation =
                CrossValidation.byGroup(groups.toArray(String[]::new)).evaluate(sample.data(), sample::fit);
        this.method = method;
        this.heldOut = heldOut;
        this.cases = sample.data().size();
        this.concordance = evaluation.concordance().index();
        this.brierScore = evaluation.brierScore(1);
        this.calibration = evaluation.calibration(1, BINS);
    }

    /** The method whose hazard was checked. */
    public Method method() {
        return method;
    }

    /** What the folds held out: "destination" or "origin". */
    public String heldOut() {
        return heldOut;
    }

    /** The number of wave-years predicted. */
    public int cases() {
        return cases;
    }

    /** Of two waves of one age, how often the one that ended was given the higher hazard. Chance is 0.5. */
    public OptionalDouble concordance() {
        return concordance;
    }

    /** The mean squared error of the chance of ending. Lower is better. */
    public double brierScore() {
        return brierScore;
    }

    /** The chance of ending that was predicted, beside the share that ended, in up to ten bins. */
    public CalibrationTable calibration() {
        return calibration;
    }
}
