package org.surgecast.model.internal.waves;

import org.jspecify.annotations.Nullable;
import org.surgecast.detection.WaveRule;
import org.surgecast.model.internal.dynamics.Dynamics;
import org.surgecast.shape.ShapeModel;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalModel;

/**
 * What a simulator needs of a fitted model.
 *
 * @param dynamics absent unless the method moves year by year
 * @param hazardApplies whether the survival model ends waves, or they end as the dynamics have it
 * @param shapeWeight the share, from 0 to 1, of a lasting wave's median level that the shape model sets
 */
public record WaveParts(
        @Nullable Dynamics dynamics,
        WaveTraits traits,
        SurvivalModel survival,
        boolean hazardApplies,
        ShapeModel shape,
        double shapeWeight) {

    WaveRule rule() {
        return traits.rule();
    }

    @Nullable
    WaveHazard hazard(Covariates x) {
        return hazardApplies ? WaveHazard.of(survival, x) : null;
    }
}
