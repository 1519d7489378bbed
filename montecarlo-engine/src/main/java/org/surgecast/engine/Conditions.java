package org.surgecast.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;

/**
 * What the engine needs to know of a scenario. Most users build a {@code Scenario} instead of implementing this.
 *
 * <p>A year's arrivals are baseline × {@link #baselineMultiplier} + wave excess × {@link #waveSizeMultiplier}, times
 * {@link #arrivalsMultiplier}, plus {@link #addedArrivals}. They are then scaled to any {@link #plannedTotal}, and down
 * where their total passes the {@link #admissionsCap}. How long waves last is left to the survival model. All
 * scenarios of a forecast share their random numbers, so their differences are not noise. Multipliers are finite and 0
 * or more. Implementations must be thread-safe.
 */
@FunctionalInterface
public interface Conditions {
    /** The scenario's name, unique in a forecast. */
    String name();

    /** Its share of the mix, relative to the sum. All scenarios have one, or none has and they count alike. */
    default OptionalDouble weight() {
        return OptionalDouble.empty();
    }

    /** The factor on the rate at which a series starts new waves in a year. */
    default double waveStartMultiplier(SeriesKey series, int year) {
        return 1;
    }

    /** The factor on what waves add to a series' baseline in a year. */
    default double waveSizeMultiplier(SeriesKey series, int year) {
        return 1;
    }

    /** The factor on a series' baseline in a year. */
    default double baselineMultiplier(SeriesKey series, int year) {
        return 1;
    }

    /**
     * The factor on a destination's arrivals from {@linkplain Forecast#newcomers origins that are new to it}.
     *
     * @since 0.2.0
     */
    default double newcomerMultiplier(String destination, int year) {
        return 1;
    }

    /**
     * The factor on all that is still to come of a series in a year.
     *
     * @since 0.2.0
     */
    default double arrivalsMultiplier(SeriesKey series, int year) {
        return 1;
    }

    /**
     * The series that have {@link #addedArrivals}. The panel need not have them.
     *
     * @since 0.2.0
     */
    default Set<SeriesKey> addedSeries() {
        return Set.of();
    }

    /**
     * The people who come on top of a series' forecast in a year. No multiplier touches them.
     *
     * @since 0.2.0
     */
    default double addedArrivals(SeriesKey series, int year) {
        return 0;
    }

    /**
     * The quantile, at a level from 0 to 1, of the total of all series that a plan leads to in a year. Each path is
     * scaled to one such total, at the same level in every year, and later years keep the last factor.
     *
     * @since 0.2.0
     */
    default OptionalDouble plannedTotal(int year, double level) {
        return OptionalDouble.empty();
    }

    /**
     * Each multiplier or baseline of the scenario alone, named in words. A forecast notes those that barely move what
     * they name.
     *
     * @since 0.2.0
     */
    default List<Conditions> rules() {
        return List.of();
    }

    /** Paths that replace a series' baseline in this scenario. */
    default Optional<BaselinePaths> baseline(SeriesKey series) {
        return Optional.empty();
    }

    /** The most arrivals of all series together in a year, or infinity. Over it, each loses the same share. */
    default double admissionsCap(int year) {
        return Double.POSITIVE_INFINITY;
    }

    /** Called once before simulating: throws if the scenario makes no sense for this panel. */
    default void checkAgainst(ArrivalsPanel panel) {}

    /** Throws if the scenario makes no sense for a forecast of these years, both included. Called often. */
    default void checkYears(int firstYear, int lastYear) {}
}
