package org.surgecast.model.internal.paths;

import org.surgecast.detection.Wave;
import org.surgecast.model.internal.simulation.FinishedYears;
import org.surgecast.model.internal.simulation.SeriesSimulator;

/** A simulator of series that can also say what it expects of their live waves. */
public interface WaveSimulator extends SeriesSimulator {
    WaveProspect prospect(Wave wave, FinishedYears finished);
}
