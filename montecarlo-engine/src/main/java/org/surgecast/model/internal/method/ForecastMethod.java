package org.surgecast.model.internal.method;

import org.surgecast.detection.Wave;
import org.surgecast.model.internal.fit.Estimates;
import org.surgecast.model.internal.fit.GivenParts;
import org.surgecast.model.internal.fit.HazardFit;
import org.surgecast.model.internal.fit.PanelFit;
import org.surgecast.model.internal.paths.SimulationPlan;
import org.surgecast.model.internal.paths.WaveSimulator;
import org.surgecast.model.internal.waves.WaveDescriber;

/** All that sets one method apart: how it is fitted, and how its paths are simulated. It has no state. */
public interface ForecastMethod {
    /** Estimates every part that was not given. */
    Estimates fit(PanelFit fit, GivenParts given);

    /** The rows of its hazard, and the regression on them. */
    HazardFit hazard(PanelFit fit);

    WaveSimulator simulator(Estimates estimates, WaveDescriber describer, SimulationPlan plan);

    /** Whether its estimates hold a moving baseline. */
    boolean movesYearByYear();

    /** Whether the survival model has a say in its paths. */
    default boolean usesHazard() {
        return true;
    }

    /** Whether it follows this live wave or candidate. */
    default boolean follows(Wave live) {
        return true;
    }
}
