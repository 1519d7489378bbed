package org.surgecast.survival.internal.input;

import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/** Checks the cumulative hazards that a model gives, since it may be a user's. The subject is for messages. */
public final class HazardChecks {
    /** A relative fall in H this small is rounding, and is read as no change. */
    private static final double ROUNDING = 1e-12;

    private HazardChecks() {}

    /** H at a time, which must not be below the earlier value: 0 if none has been read. */
    public static double notFalling(double earlier, double hazard, double time, Object subject) {
        if (!(hazard >= 0)) {
            throw new InvalidInputException("the model's cumulative hazard must be 0 or more, but is "
                    + Checks.show(hazard) + " at time " + Checks.show(time) + " for " + subject);
        }
        if (hazard < earlier * (1 - ROUNDING)) {
            throw new InvalidInputException("the model's cumulative hazard must not fall, but goes from "
                    + Checks.show(earlier) + " to " + Checks.show(hazard) + " by time " + Checks.show(time) + " for "
                    + subject);
        }
        return Math.max(hazard, earlier); // This also turns the negative zero of -log(1) into 0.
    }
}
