package org.surgecast.model.internal.simulation;

import org.surgecast.panel.ArrivalsSeries;

/** Simulates any series of one forecast, on any thread, with the same result each time. */
@FunctionalInterface
public interface SeriesSimulator {
    /**
     * Overwrites {@code into} with the series' draws, of which it may ask for fewer than the forecast has.
     *
     * @param startMultipliers for each year ahead, the factor on the rate at which new waves start
     */
    void simulate(ArrivalsSeries series, FinishedYears finished, double[] startMultipliers, SeriesDraws into);
}
