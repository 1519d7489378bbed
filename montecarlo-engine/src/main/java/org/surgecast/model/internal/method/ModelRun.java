package org.surgecast.model.internal.method;

import java.util.List;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.model.internal.paths.HeldStill;
import org.surgecast.model.internal.paths.SimulationPlan;
import org.surgecast.model.internal.paths.WaveSimulator;
import org.surgecast.model.internal.waves.OwnCovariates;
import org.surgecast.panel.ArrivalsPanel;

/** A fitted model, set to simulate one panel. */
public final class ModelRun {
    private final List<Wave> liveWaves;
    private final WaveSimulator simulator;
    private final boolean usesHazard;

    public ModelRun(
            FittedModel model, ArrivalsPanel panel, WaveRegistry registry, long seed, int draws, HeldStill heldStill) {
        ForecastMethod method = model.forecastMethod;
        OwnCovariates.requireAllOf(model.estimates.survival(), panel);
        liveWaves = registry.live().stream().filter(method::follows).toList();
        simulator = method.simulator(
                model.estimates, model.describer, new SimulationPlan(panel, liveWaves, seed, draws, heldStill));
        usesHazard = method.usesHazard();
    }

    /** Those that its method follows. */
    public List<Wave> liveWaves() {
        return liveWaves;
    }

    public WaveSimulator simulator() {
        return simulator;
    }

    /** Whether the survival model has a say in the paths. */
    public boolean usesHazard() {
        return usesHazard;
    }
}
