package org.surgecast.model.internal.method;

import org.surgecast.model.internal.fit.Estimates;
import org.surgecast.model.internal.waves.WaveDescriber;

/** A method with its estimates: all that it takes to simulate a panel. The public wave model is one. Immutable. */
public abstract class FittedModel {
    final ForecastMethod forecastMethod;
    final Estimates estimates;
    final WaveDescriber describer;

    protected FittedModel(ForecastMethod forecastMethod, Estimates estimates, WaveDescriber describer) {
        this.forecastMethod = forecastMethod;
        this.estimates = estimates;
        this.describer = describer;
    }
}
