package org.surgecast.detection;

import org.jspecify.annotations.Nullable;
import org.surgecast.internal.Checks;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;

/**
 * The median of the years just before the one judged. Early in a panel it uses those that there are, so the first year
 * has no level and starts no wave.
 */
public final class TrailingBaseline implements Baseline {
    private final int years;

    TrailingBaseline(int years) {
        this.years = Checks.between("the trailing baseline's years", years, 1, ArrivalsPanel.MAX_YEARS);
    }

    /** The window's length. */
    public int years() {
        return years;
    }

    @Override
    public double level(ArrivalsSeries history, int year) {
        return Medians.level(history, year - years, year - 1, true);
    }

    @Override
    public boolean isSettled(ArrivalsSeries history) {
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TrailingBaseline that && years == that.years;
    }

    @Override
    public int hashCode() {
        return years;
    }

    @Override
    public String toString() {
        return "median of the " + years + " years before";
    }
}
