package org.surgecast.model.internal.waves;

import org.surgecast.panel.SeriesKey;
import org.surgecast.survival.Covariates;

/** What is known of a wave when it starts, and stays so. */
record WaveStart(SeriesKey key, int year, String region, int lastEarlyYear) {
    Covariates covariates() {
        Covariates x = Covariates.none();
        for (HazardCovariate covariate : HazardCovariate.ALL) {
            if (covariate.trait != null) {
                Object value = covariate.trait.of(this);
                x = value instanceof Number number
                        ? x.with(covariate.name(), number.doubleValue())
                        : x.with(covariate.name(), value.toString());
            }
        }
        return x;
    }
}
