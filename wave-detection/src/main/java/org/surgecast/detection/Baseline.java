package org.surgecast.detection;

import java.util.Map;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/**
 * The arrivals that a series would have without a wave.
 *
 * <p>The built-in windows give the median of their known years, zeros included, and at least {@link #MINIMUM}. A
 * baseline that moves is frozen at a wave's start for as long as the wave runs, or the wave would raise its own
 * threshold.
 *
 * <p>Your own needs only {@link #level}, which must give the same answer whenever it is asked the same.
 */
@FunctionalInterface
public interface Baseline {
    /** Lower levels are raised to this, so that one arrival in an empty series is no wave and intensity is finite. */
    double MINIMUM = 1;

    /**
     * The median of the given years, the same for every year judged.
     *
     * @throws org.surgecast.InvalidInputException if a year is out of range, or the last is before the first
     */
    static FixedWindowBaseline fixedWindow(int from, int toInclusive) {
        return new FixedWindowBaseline(from, toInclusive, true);
    }

    /** The default: the fixed window over the first half of the panel's years, rounded up. */
    static FirstHalfBaseline firstHalf() {
        return FirstHalfBaseline.INSTANCE;
    }

    /**
     * The median of that many years before the one judged.
     *
     * @throws org.surgecast.InvalidInputException unless {@code years} is from 1 to 300
     */
    static TrailingBaseline trailing(int years) {
        return new TrailingBaseline(years);
    }

    /** One given level for each series. */
    static ConstantBaseline supplied(Map<SeriesKey, Double> levels) {
        return new ConstantBaseline(levels);
    }

    /** A given level for each series and year. */
    static YearlyBaseline supplied(ArrivalsPanel levels) {
        return new YearlyBaseline(levels);
    }

    /**
     * The level against which a year is judged.
     *
     * @param history all that is known of the series, which may go on past {@code year}
     * @return arrivals a year, finite and not negative; or NaN if there is no level, and then no wave starts that year
     */
    double level(ArrivalsSeries history, int year);

    /**
     * Whether the levels of this history's years will stay as they are when years are added. Until then a registry
     * judges the whole series again at each update, which is always right but slower.
     */
    default boolean isSettled(ArrivalsSeries history) {
        return false;
    }

    /**
     * This baseline with whatever depends on the panel fixed for good.
     *
     * @throws org.surgecast.InvalidInputException if it does not suit the panel, as a window outside it
     */
    default Baseline pinnedTo(ArrivalsPanel panel) {
        return this;
    }
}
