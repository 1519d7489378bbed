package org.surgecast.engine;

import java.util.Set;
import org.surgecast.model.internal.paths.HeldStill;

/**
 * A source of a forecast's spread, which {@link MonteCarloEngine#without} can hold still. The spread between scenarios
 * is the remaining source: compare {@link Forecast#scenario}s for it.
 */
public enum Uncertainty {
    /** Whether a live candidate is real. Held still, the likelier outcome happens. */
    DETECTION,
    /** The estimate of the hazard's coefficients β. */
    COEFFICIENTS,
    /** How a destination's hazard differs from the pooled one. */
    FRAILTY,
    /** How high a wave runs while it lasts. Held still, each year takes its median. */
    WAVE_COURSE,
    /** How a series moves outside waves. Held still, each year takes its median. */
    BASELINE,
    /** Waves that have not begun. Held still, none starts. */
    NEW_WAVES,
    /** Shocks that series share. Without them each series is as uncertain as before, but totals are less so. */
    SHARED_SHOCKS,

    /**
     * Origins that are new to a destination. Held still, none comes, and a total is the sum of its series.
     *
     * @since 0.2.0
     */
    NEWCOMERS;

    static HeldStill heldStill(Set<Uncertainty> sources) {
        return new HeldStill(
                sources.contains(DETECTION),
                sources.contains(COEFFICIENTS),
                sources.contains(FRAILTY),
                sources.contains(WAVE_COURSE),
                sources.contains(BASELINE),
                sources.contains(NEW_WAVES),
                sources.contains(SHARED_SHOCKS));
    }
}
