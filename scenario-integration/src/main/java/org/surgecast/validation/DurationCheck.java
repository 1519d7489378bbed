package org.surgecast.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.surgecast.InvalidInputException;
import org.surgecast.model.DurationSample;
import org.surgecast.model.Method;
import org.surgecast.model.WaveCovariates;
import org.surgecast.model.WaveModelFitter;
import org.surgecast.panel.ArrivalsPanel;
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

    private DurationCheck(Method method, String heldOut, DurationSample sample, List<String> groups) {
        Evaluation evaluation =
                CrossValidation.byGroup(groups.toArray(String[]::new)).evaluate(sample.data(), sample::fit);
        this.method = method;
        this.heldOut = heldOut;
        this.cases = sample.data().size();
        this.concordance = evaluation.concordance().index();
        this.brierScore = evaluation.brierScore(1);
        this.calibration = evaluation.calibration(1, BINS);
    }

    /**
     * Cross-validates the default and the lifecycle hazard, by destination and by origin.
     *
     * @param leftOut is told of each check that the panel is too small for
     */
    public static List<DurationCheck> of(WaveModelFitter fitter, ArrivalsPanel panel, Consumer<String> leftOut) {
        List<DurationCheck> checks = new ArrayList<>();
        for (Method method : List.of(Method.YEAR_BY_YEAR, Method.LIFECYCLE)) {
            for (String heldOut : List.of(WaveCovariates.DESTINATION, WaveCovariates.ORIGIN)) {
                try {
                    DurationSample rows = fitter.withMethod(method).durations(panel);
                    checks.add(new DurationCheck(
                            method,
                            heldOut,
                            rows,
                            heldOut.equals(WaveCovariates.ORIGIN) ? rows.origins() : rows.destinations()));
                } catch (InvalidInputException tooSmall) {
                    leftOut.accept("The " + method.label() + " hazard is not cross-validated by " + heldOut + ": "
                            + tooSmall.getMessage() + ".");
                }
            }
        }
        return List.copyOf(checks);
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
