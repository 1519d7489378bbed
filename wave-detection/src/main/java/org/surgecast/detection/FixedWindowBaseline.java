package org.surgecast.detection;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;

/**
 * The median of a fixed window of years. While a registry is still filling the window, it is the median of the years
 * so far. A series with no known year in the window has no level, and so no waves.
 */
public final class FixedWindowBaseline implements Baseline {
    private final int from;
    private final int to;
    private final boolean countsZeros;

    FixedWindowBaseline(int from, int to, boolean countsZeros) {
        this.from = Checks.between("the baseline's first year", from, ArrivalsPanel.MIN_YEAR, ArrivalsPanel.MAX_YEAR);
        this.to = Checks.between("the baseline's last year", to, from, ArrivalsPanel.MAX_YEAR);
        this.countsZeros = countsZeros;
    }

    /**
     * The original study's variant: the median of only the window's years with arrivals, or, if it has none, of all
     * the series' years with arrivals. That fallback judges a wave by its own and later years, so prefer the plain
     * window for forecasting.
     */
    public FixedWindowBaseline withoutZeros() {
        return new FixedWindowBaseline(from, to, false);
    }

    /** The window's first year. */
    public int firstYear() {
        return from;
    }

    /** The window's last year. */
    public int lastYear() {
        return to;
    }

    /** False for {@link #withoutZeros()}. */
    public boolean countsZeros() {
        return countsZeros;
    }

    @Override
    public double level(ArrivalsSeries history, int year) {
        double level = Medians.level(history, from, to, countsZeros);
        if (countsZeros || !Double.isNaN(level)) {
            return level;
        }
        level = Medians.level(history, history.firstYear(), history.lastYear(), false);
        return Double.isNaN(level) ? Medians.level(history, from, to, true) : level;
    }

    @Override
    public boolean isSettled(ArrivalsSeries history) {
        return history.lastYear() >= to && (countsZeros || !Double.isNaN(Medians.level(history, from, to, false)));
    }

    @Override
    public Baseline pinnedTo(ArrivalsPanel panel) {
        if (from < panel.firstYear() || to > panel.lastYear()) {
            throw new InvalidInputException("the baseline years, " + from + " to " + to
                    + ", must lie within the panel's, " + panel.firstYear() + " to " + panel.lastYear());
        }
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FixedWindowBaseline that
                && from == that.from
                && to == that.to
                && countsZeros == that.countsZeros;
    }

    @Override
    public int hashCode() {
        return Objects.hash(from, to, countsZeros);
    }

    @Override
    public String toString() {
        return "median of " + from + " to " + to + (countsZeros ? "" : " without zeros");
    }
}
