package org.surgecast.engine;

import java.util.Optional;
import java.util.OptionalDouble;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;

/**
 * What the engine needs to know of a scenario. Most users build a {@code Scenario} instead of implementing this.
 *
 * <p>A year's arrivals are baseline × {@link #baselineMultiplier} + wave excess × {@link #waveSizeMultiplier}, scaled
 * down where their total passes the {@link #admissionsCap}. How long waves last is left to the survival model. All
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
default double newcomerMultiplier(String destination, int year) { return 1; }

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
