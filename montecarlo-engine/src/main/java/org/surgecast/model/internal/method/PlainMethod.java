package org.surgecast.model.internal.method;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveStatus;
import org.surgecast.model.internal.fit.HazardFit;
import org.surgecast.model.internal.fit.HazardRows;
import org.surgecast.model.internal.fit.PanelFit;
import org.surgecast.model.internal.paths.LiveWave;
import org.surgecast.model.internal.waves.HazardCovariate;
import org.surgecast.model.internal.waves.ObservedWaves;
import org.surgecast.shape.ShapeModel;
import org.surgecast.shape.Trajectory;
import org.surgecast.shape.TriangularShape;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.DurationSampler;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.regression.CoxRegression;

/** The lifecycle method as first published. Each override undoes one of the corrections. */
public final class PlainMethod extends LifecycleMethod {
    /** Cox's model on whole waves with their final peaks, where a running wave is censored at its age. */
    @Override
    public HazardFit hazard(PanelFit fit) {
        ObservedWaves observed = fit.observed(null);
        List<HazardRows.Row> rows = fit.waves().stream()
                .map(wave -> new HazardRows.Row(
                        wave, 0, wave.duration(), !wave.isCensored(), observed.latestCovariates(wave, 0)))
                .toList();
        return fit.hazard(
                new HazardRows(rows),
                HazardCovariate.Use.WHOLE_DURATION,
                (data, origins) -> CoxRegression.fitter().fit(data).model());
    }

    @Override
    ShapeModel shape(List<Trajectory> finished) {
        return TriangularShape.fit(finished);
    }

    @Override
    public boolean follows(Wave live) {
        return live.status() == WaveStatus.ACTIVE;
    }

    /** The published ratio S(a + k) / S(a) is the right one for a wave a year older. */
    @Override
    public int overshoot(int age, SurvivalModel survival, Covariates x) {
        return survival.survival(age, x) > 0 ? 1 : 0;
    }

    /** Each wave draws its own β. */
    @Override
    public IntUnaryOperator durations(
            LiveWave wave,
            DurationSampler sampler,
            Supplier<double[]> sharedLogMultipliers,
            UniformRandomProvider rng) {
        return draw -> sampler.sampleWithUncertainty(rng);
    }

    @Override
    public String toString() {
        return "PLAIN";
    }
}
