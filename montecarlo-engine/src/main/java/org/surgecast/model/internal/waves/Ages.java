package org.surgecast.model.internal.waves;

import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalModel;

/** Which ages a survival model allows. It refuses to condition on any other, so the engine asks first. */
public final class Ages {
    private Ages() {}

    /** Whether the model gives a wave no chance of running at this age: S(age − 1) = 0. */
    public static boolean isOutOfReach(int age, SurvivalModel model, Covariates x) {
        return model.cumulativeHazard(age - 1, x) == Double.POSITIVE_INFINITY;
    }
}
