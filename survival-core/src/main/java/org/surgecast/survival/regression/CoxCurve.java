package org.surgecast.survival.regression;

import org.surgecast.internal.Checks;
import org.surgecast.survival.internal.estimation.Confidence;

/** A subject's curve under a Cox fit, with errors that cover both the baseline and the coefficients. Immutable. */
public final class CoxCurve extends SubjectCurve {
    private final StepLaw steps;

    CoxCurve(StepLaw steps, double confidence) {
        super(steps, confidence);
        this.steps = steps;
    }

    @Override
    public CoxCurve withConfidence(double level) {
        return new CoxCurve(steps, Confidence.checked(level));
    }

    /** The times at which the curve steps, rising. */
    public double[] times() {
        return steps.times().clone();
    }

    /** The end of follow-up. */
    public double lastTime() {
        return steps.lastTime();
    }

    @Override
    public String toString() {
        return "CoxCurve[steps=" + steps.times().length + ", lastTime=" + Checks.show(lastTime()) + "]";
    }
}
