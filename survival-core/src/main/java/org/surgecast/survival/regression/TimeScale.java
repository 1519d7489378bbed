package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.estimation.Columns;
import org.surgecast.survival.internal.estimation.RiskSets;
import org.surgecast.survival.internal.math.Ranks;
import org.surgecast.survival.internal.math.Vectors;

/** The function g(t) along which a {@link ProportionalityTest} looks for a trend. */
public enum TimeScale {
    /** 1 − S(t−), by the unweighted Kaplan–Meier curve of all rows. A few late events cannot dominate it. */
    KAPLAN_MEIER,
    /** The rank of t among the times of all rows, with ties averaged. */
    RANK,
    /** t itself. */
    IDENTITY,
    /** log t, for events after time 0. */
    LOG;

    /** g at each slot. */
    double[] of(SurvivalData data, RiskSets sets) {
        double[] times = times(sets);
        if (this == LOG && Arrays.stream(times).anyMatch(time -> time == 0)) {
            throw new InvalidInputException("an event at time 0 has no logarithm; choose another scale of time");
        }
        return switch (this) {
            case IDENTITY -> times;
            case LOG -> Arrays.stream(times).map(StrictMath::log).toArray();
            case KAPLAN_MEIER, RANK -> {
                RiskSets pooled = pool(data);
                double[] values = this == RANK ? ranks(pooled) : shareEnded(pooled);
                yield Vectors.pick(values, Ranks.among(times(pooled), times));
            }
        };
    }

    /** One stratum with the same tied times. For ranks, every row is an event. */
    private RiskSets pool(SurvivalData data) {
        boolean[] counted = new boolean[data.size()];
        for (int row = 0; row < counted.length; row++) {
            counted[row] = this == RANK || data.event(row);
        }
        SurvivalData pooled = SurvivalData.of(Columns.times(data), counted);
        double[] entries = Columns.entries(data);
        return new RiskSets(entries == null ? pooled : pooled.withEntry(entries));
    }

    private static double[] times(RiskSets sets) {
        return IntStream.range(0, sets.slots()).mapToDouble(sets::time).toArray();
    }

    private static double[] ranks(RiskSets pooled) {
        return IntStream.range(0, pooled.slots())
                .mapToDouble(slot -> pooled.exitStart(slot) + (pooled.events(slot) + 1) / 2.0)
                .toArray();
    }

    private static double[] shareEnded(RiskSets pooled) {
        double[] ended = new double[pooled.slots()];
        double survival = 1;
        for (int slot = 0; slot < ended.length; slot++) {
            ended[slot] = 1 - survival;
            survival *= 1 - (double) pooled.events(slot) / (pooled.entryStart(slot + 1) - pooled.exitStart(slot));
        }
        return ended;
    }
}
