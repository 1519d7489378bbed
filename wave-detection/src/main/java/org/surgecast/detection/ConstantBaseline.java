package org.surgecast.detection;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/** One supplied level for each series, raised to {@link #MINIMUM}. To judge a series without one is an error. */
public final class ConstantBaseline implements Baseline {
    private final SortedMap<SeriesKey, Double> levels = new TreeMap<>();

    ConstantBaseline(Map<SeriesKey, Double> given) {
        given.forEach((key, level) -> levels.put(key, Checks.notNegative("the baseline of " + key, level)));
    }

    /** The levels as supplied. */
    public SortedMap<SeriesKey, Double> levels() {
        return Collections.unmodifiableSortedMap(levels);
    }

    @Override
    public double level(ArrivalsSeries history, int year) {
        Double level = levels.get(history.key());
        if (level == null) {
            throw new InvalidInputException("no baseline was supplied for " + history.key());
        }
        return Math.max(MINIMUM, level);
    }

    @Override
    public boolean isSettled(ArrivalsSeries history) {
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ConstantBaseline that && levels.equals(that.levels);
    }

    @Override
    public int hashCode() {
        return levels.hashCode();
    }

    @Override
    public String toString() {
        return "supplied for " + levels.size() + " series";
    }
}
