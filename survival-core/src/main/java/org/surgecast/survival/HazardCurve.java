package org.surgecast.survival;

import java.util.Arrays;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.internal.math.Ranks;

/**
 * A cumulative hazard that rises in steps, with a {@link TailRule} after its last time.
 *
 * <p>It is 0 before the first time, takes each value at its time, and is never interpolated. The last time is the end
 * of follow-up, so repeat the last value if follow-up went on after the last event. Immutable.
 */
public final class HazardCurve {
    private final double[] times;
    private final double[] hazards;
    private final TailRule tail;

    private HazardCurve(double[] times, double[] hazards, TailRule tail) {
        this.times = times;
        this.hazards = hazards;
        this.tail = tail;
    }

    /**
     * From rising times of 0 or more, and H at each: never falling, and possibly infinite.
     *
     * @throws InvalidInputException if the times or the values are out of order or out of range
     */
    public static HazardCurve ofCumulativeHazard(double[] times, double[] cumulativeHazards) {
        double[] at = checkedTimes(times, cumulativeHazards.length);
        double[] hazards = cumulativeHazards.clone();
        for (int i = 0; i < at.length; i++) {
            double floor = i == 0 ? 0 : hazards[i - 1];
            if (!(hazards[i] >= floor)) {
                throw outOfOrder("the cumulative hazard", at[i], "at least " + Checks.show(floor), hazards[i]);
            }
        }
        return new HazardCurve(at, hazards, TailRule.averageHazard());
    }

    /**
     * From rising times of 0 or more, and S at each: from 1 down to 0, and never rising.
     *
     * @throws InvalidInputException if the times or the values are out of order or out of range
     */
    public static HazardCurve ofSurvival(double[] times, double[] survival) {
        double[] at = checkedTimes(times, survival.length);
        double[] hazards = new double[at.length];
        for (int i = 0; i < at.length; i++) {
            double ceiling = i == 0 ? 1 : survival[i - 1];
            if (!(survival[i] >= 0 && survival[i] <= ceiling)) {
                throw outOfOrder("survival", at[i], "from 0 to " + Checks.show(ceiling), survival[i]);
            }
            hazards[i] = 0 - StrictMath.log(survival[i]);
        }
        return new HazardCurve(at, hazards, TailRule.averageHazard());
    }

    /** A copy with this tail rule in place of the default, {@link TailRule#averageHazard}. */
    public HazardCurve withTail(TailRule rule) {
        return new HazardCurve(times, hazards, rule);
    }

    /** H at a time of 0 or more. */
    public double cumulativeHazard(double time) {
        if (!isExtrapolated(time)) {
            int step = Ranks.countAtOrBelow(times, 0, times.length, time);
            return step == 0 ? 0 : hazards[step - 1];
        }
        double last = hazards[hazards.length - 1];
        double rate = tail.rateAfter(lastTime(), last);
        if (rate == 0) {
            throw new InvalidInputException("the curve has no events up to its last time, " + Checks.show(lastTime())
                    + ", so it has no hazard to carry on to time " + Checks.show(time)
                    + "; give it a tail rule with a constant hazard");
        }
        return last + rate * (time - lastTime());
    }

    /** Whether the time is after the last one, so that the tail rule answers. */
    public boolean isExtrapolated(double time) {
        return Checks.notNegative("time", time) > lastTime();
    }

    /** Whether the curve rises at all. One that does not shows only that no event was seen. */
    public boolean hasEvents() {
        return hazards[hazards.length - 1] > 0;
    }

    /** The times of the steps, rising. */
    public double[] times() {
        return times.clone();
    }

    /** H at each of {@link #times}. */
    public double[] cumulativeHazards() {
        return hazards.clone();
    }

    /** The end of follow-up. */
    public double lastTime() {
        return times[times.length - 1];
    }

    /** The rule for times after {@link #lastTime}. */
    public TailRule tail() {
        return tail;
    }

    private static double[] checkedTimes(double[] times, int values) {
        if (times.length == 0 || times.length != values) {
            throw new InvalidInputException("a curve needs one or more times and a value for each, but has "
                    + times.length + " times and " + values + " values");
        }
        double[] copy = times.clone();
        for (int i = 0; i < copy.length; i++) {
            Checks.notNegative("a curve's time", copy[i]);
            if (i > 0 && copy[i] <= copy[i - 1]) {
                throw new InvalidInputException("a curve's times must rise, but " + Checks.show(copy[i]) + " follows "
                        + Checks.show(copy[i - 1]));
            }
        }
        return copy;
    }

    private static InvalidInputException outOfOrder(String what, double time, String rule, double value) {
        return new InvalidInputException(
                what + " at time " + Checks.show(time) + " must be " + rule + ", but is " + Checks.show(value));
    }

    @Override
    public String toString() {
        return "HazardCurve[times=" + Arrays.toString(times) + ", H=" + Arrays.toString(hazards) + ", tail=" + tail
                + "]";
    }
}
