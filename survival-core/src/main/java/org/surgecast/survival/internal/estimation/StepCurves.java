package org.surgecast.survival.internal.estimation;

import java.util.Arrays;
import org.surgecast.survival.HazardCurve;

/** Makes curves from what an estimator finds at its event times. */
public final class StepCurves {
    private StepCurves() {}

    /** From H at each event time, of which there may be none, held level to the end of follow-up. */
    public static HazardCurve followedTo(double lastTime, double[] eventTimes, double[] cumulativeHazards) {
        int steps = eventTimes.length;
        if (steps > 0 && eventTimes[steps - 1] == lastTime) {
            return HazardCurve.ofCumulativeHazard(eventTimes, cumulativeHazards);
        }
        double[] times = Arrays.copyOf(eventTimes, steps + 1);
        double[] hazards = Arrays.copyOf(cumulativeHazards, steps + 1);
        times[steps] = lastTime;
        hazards[steps] = steps == 0 ? 0 : hazards[steps - 1];
        return HazardCurve.ofCumulativeHazard(times, hazards);
    }

    /** A stratum's curve to the end of its follow-up, from the rise in cumulative hazard at each of its slots. */
    public static HazardCurve ofRises(RiskSets sets, int stratum, double[] rises) {
        double[] times = new double[rises.length];
        double[] hazards = new double[rises.length];
        for (int i = 0; i < rises.length; i++) {
            times[i] = sets.time(sets.stratumStart(stratum) + i);
            hazards[i] = (i == 0 ? 0 : hazards[i - 1]) + rises[i];
        }
        return followedTo(sets.lastTime(stratum), times, hazards);
    }
}
