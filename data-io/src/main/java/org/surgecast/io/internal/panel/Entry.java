package org.surgecast.io.internal.panel;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Input;
import org.surgecast.io.internal.time.Period;
import org.surgecast.panel.SeriesKey;

/**
 * The one count of a series in a period, with the place that it came from.
 *
 * @param count NaN if unknown
 */
record Entry(SeriesKey key, Period period, double count, Input file, int line) {
    static final Comparator<Entry> BY_KEY = Comparator.comparing(Entry::key).thenComparing(Entry::period);

    boolean isKnown() {
        return !Double.isNaN(count);
    }

    Entry with(Period newPeriod, double newCount) {
        return new Entry(key, newPeriod, newCount, file, line);
    }

    InvalidInputException fault(String message) {
        return new InvalidInputException(file + ", line " + line + ": " + message);
    }

    /** Hands over each run of sorted items that are alike. */
    static <T> void forEachRun(List<T> sorted, BiPredicate<T, T> alike, Consumer<List<T>> action) {
        for (int from = 0; from < sorted.size(); ) {
            int to = from + 1;
            while (to < sorted.size() && alike.test(sorted.get(from), sorted.get(to))) {
                to++;
            }
            action.accept(sorted.subList(from, to));
            from = to;
        }
    }
}
