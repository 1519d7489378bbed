package org.surgecast.survival;

import java.util.Arrays;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.internal.input.HazardChecks;

/** Reads the hazard that lies ahead of a running spell, and checks it, since the model may be a user's. */
final class RemainingHazard {

    private RemainingHazard() {}

    static double read(SurvivalModel model, double time, Covariates x) {
        return readAfter(0, model, time, x);
    }

    /** H(age + years − 1) − H(age − 1). */
    static double over(SurvivalModel model, int age, int years, Covariates x) {
        Checks.atLeast("years", years, 0);
        double spent = spent(model, age, x);
        return readAfter(spent, model, age - 1.0 + years, x) - spent;
    }

    /** Element k is H(age + k) − H(age − 1). The last element, and only that, is infinite. */
    static double[] byYear(SurvivalModel given, int age, Covariates x) {
        SurvivalModel model = given instanceof ProportionalHazards proportional ? proportional.fixedAt(x) : given;
        double spent = spent(model, age, x);
        double[] hazards = new double[SurvivalModel.MAX_REMAINING_YEARS + 1];
        double hazard = spent;
        int k = 0;
        for (; k < SurvivalModel.MAX_REMAINING_YEARS; k++) {
            hazard = readAfter(hazard, model, age + k, x);
            if (hazard == Double.POSITIVE_INFINITY) {
                break;
            }
            hazards[k] = hazard - spent;
        }
        hazards[k] = Double.POSITIVE_INFINITY;
        return Arrays.copyOf(hazards, k + 1);
    }

    private static double spent(SurvivalModel model, int age, Covariates x) {
        Checks.atLeast("age", age, 1);
        Checks.between("age", age, 1, Integer.MAX_VALUE - SurvivalModel.MAX_REMAINING_YEARS);
        double spent = read(model, age - 1, x);
        if (spent == Double.POSITIVE_INFINITY) {
            throw new InvalidInputException("the model gives no chance of reaching age " + age + " for " + x
                    + ": survival is zero at time " + (age - 1));
        }
        return spent;
    }

    private static double readAfter(double earlier, SurvivalModel model, double time, Covariates x) {
        return HazardChecks.notFalling(earlier, model.cumulativeHazard(time, x), time, x);
    }
}
