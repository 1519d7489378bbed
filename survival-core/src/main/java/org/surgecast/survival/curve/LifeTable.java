package org.surgecast.survival.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.HazardCurve;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.estimation.Columns;
import org.surgecast.survival.internal.estimation.RiskSets;
import org.surgecast.survival.internal.estimation.RiskSweep;
import org.surgecast.survival.internal.estimation.StepCurves;
import org.surgecast.survival.internal.estimation.TextTable;
import org.surgecast.survival.internal.math.Ranks;

/**
 * The counts behind a curve: at each time with an event, the weight at risk and the weight that ends. Its steps are
 * indexed from 0 in order of time. Immutable.
 */
public final class LifeTable {
    private static final int STEPS_SHOWN = 30;

    private final double[] times;
    private final double[] atRisk;
    private final double[] ending;
    private final double lastTime;

    private final double[] entries;
    private final double[] exits;
    private final double[] weights;

    LifeTable(SurvivalData data) {
        RiskSets sets = new RiskSets(data);
        if (sets.strata() > 1) {
            throw new InvalidInputException("this fit is one curve, but the data have several strata of '"
                    + data.strataName().orElseThrow() + "'; fit each of the data's byStratum() apart");
        }
        lastTime = sets.lastTime(0);
        times = new double[sets.slots()];
        atRisk = new double[times.length];
        ending = new double[times.length];
        RiskSweep sweep = new RiskSweep(sets, sets.weights(data), new double[0][]);
        for (int slot = sweep.previous(); slot >= 0; slot = sweep.previous()) {
            times[slot] = sets.time(slot);
            ending[slot] = sweep.ending.total;
            // Rounding in the sums must not leave a survivor where all end.
            atRisk[slot] = sweep.count() == sets.events(slot) ? ending[slot] : sweep.atRisk.total;
        }
        entries = IntStream.range(0, data.size()).mapToDouble(data::entry).toArray();
        exits = Columns.times(data);
        weights = IntStream.range(0, data.size()).mapToDouble(data::weight).toArray();
    }

    /** The number of distinct event times. */
    public int size() {
        return times.length;
    }

    /** The time of a step. */
    public double time(int step) {
        return times[step];
    }

    /** The weight of the rows at risk at a step, which includes those that end or are censored then. */
    public double atRisk(int step) {
        return atRisk[step];
    }

    /**
     * The weight of the rows at risk at any time of 0 or more: those that entered before it, or at 0, and have not left
     * before it. It reads all rows.
     *
     * @since 0.2.0
     */
    public double atRiskAt(double time) {
        Checks.notNegative("time", time);
        return weightOf(row -> (entries[row] < time || entries[row] == 0) && exits[row] >= time);
    }

    /** The weight of the rows that end at a step. */
    public double events(int step) {
        return ending[step];
    }

    /** The end of follow-up: the last time of any row. */
    public double lastTime() {
        return lastTime;
    }

    /** The last step at or before a time of 0 or more; −1 if there is none. */
    public int stepAt(double time) {
        return Ranks.countAtOrBelow(times, 0, times.length, Checks.notNegative("time", time)) - 1;
    }

    /** The curve to the end of follow-up, from the cumulative hazard at each step. */
    HazardCurve curve(double[] hazards) {
        return StepCurves.followedTo(lastTime, times, hazards);
    }

    /** The exact binomial upper limit of H before the first event, from the rows watched all the way to this time. */
    double hazardLimitWithoutEvents(double time, double confidence) {
        double start = Arrays.stream(entries).min().orElseThrow();
        return hazardLimitWithoutEventsAmong(weightOf(row -> entries[row] == start && exits[row] >= time), confidence);
    }

    private double weightOf(IntPredicate counts) {
        return IntStream.range(0, weights.length)
                .filter(counts)
                .mapToDouble(row -> weights[row])
                .sum();
    }

    /** −log p, where p is the chance at which so many rows would all go the same way in (1 − level) / 2 of samples. */
    static double hazardLimitWithoutEventsAmong(double rows, double confidence) {
        return -StrictMath.log((1 - confidence) / 2) / rows;
    }

    void requireWithinFollowUp(double time) {
        if (time > lastTime) {
            throw new InvalidInputException("follow-up ends at time " + Checks.show(lastTime)
                    + ", so the data give no estimate or error at time " + Checks.show(time));
        }
    }

    /** The first steps, laid out for reading. */
    @Override
    public String toString() {
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of("time", "at risk", "events"));
        for (int step = 0; step < Math.min(size(), STEPS_SHOWN); step++) {
            lines.add(List.of(Checks.show(times[step]), Checks.show(atRisk[step]), Checks.show(ending[step])));
        }
        return TextTable.align(lines) + (size() > STEPS_SHOWN ? "\nand " + (size() - STEPS_SHOWN) + " more" : "");
    }
}
