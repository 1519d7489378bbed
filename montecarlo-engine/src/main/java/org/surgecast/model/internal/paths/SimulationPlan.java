package org.surgecast.model.internal.paths;

import java.util.List;
import org.surgecast.detection.Wave;
import org.surgecast.panel.ArrivalsPanel;

/**
 * What one forecast asks of a simulator.
 *
 * @param liveWaves the waves and candidates that are running in the panel's last year
 */
public record SimulationPlan(ArrivalsPanel panel, List<Wave> liveWaves, long seed, int draws, HeldStill heldStill) {}
