package org.surgecast.detection;

import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;

/**
 * A supplied level for each series and year, raised to {@link #MINIMUM}. No wave starts in a year whose level is
 * unknown. To judge a series or year outside the supplied panel is an error.
 */
public final class YearlyBaseline implements Baseline {
    private final ArrivalsPanel levels;

    YearlyBaseline(ArrivalsPanel levels) {
        this.levels = levels;
    }

    /** The levels as supplied. */
    public ArrivalsPanel levels() {
        return levels;
    }

    @Override
    public double level(ArrivalsSeries history, int year) {
        if (!levels.contains(history.key()) || year < levels.firstYear() || year > levels.lastYear()) {
            throw new InvalidInputException("no baseline was supplied for " + history.key() + " in " + year);
        }
        ArrivalsSeries supplied = levels.series(history.key());
        return supplied.isKnown(year) ? Math.max(MINIMUM, supplied.count(year)) : Double.NaN;
    }

    @Override
    public boolean isSettled(ArrivalsSeries history) {
        return true;
    }

    @Override
    public Baseline pinnedTo(ArrivalsPanel panel) {
        if (panel.yearBasis() != levels.yearBasis()) {
            throw new InvalidInputException("the supplied baseline has " + levels.yearBasis()
                    + " years, but the panel has " + panel.yearBasis() + " years");
        }
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof YearlyBaseline that && levels.equals(that.levels);
    }

    @Override
    public int hashCode() {
        return levels.hashCode();
    }

    @Override
    public String toString() {
        return "supplied as " + levels;
    }
}
