package org.surgecast.model.internal.method;

import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.surgecast.model.internal.fit.Estimates;
import org.surgecast.model.internal.fit.GivenParts;
import org.surgecast.model.internal.fit.HazardFit;
import org.surgecast.model.internal.fit.PanelFit;
import org.surgecast.model.internal.paths.DurationRule;
import org.surgecast.model.internal.paths.LifecycleSimulator;
import org.surgecast.model.internal.paths.LiveWave;
import org.surgecast.model.internal.paths.SimulationPlan;
import org.surgecast.model.internal.paths.WaveSimulator;
import org.surgecast.model.internal.waves.HazardCovariate;
import org.surgecast.model.internal.waves.WaveDescriber;
import org.surgecast.shape.LifecycleModel;
import org.surgecast.shape.ShapeModel;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.DurationSampler;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.regression.GroupedTimeRegression;

/** Each live wave draws a duration and a curve, over a fixed baseline. The waves of one draw share β and frailty. */
public sealed class LifecycleMethod implements ForecastMethod, DurationRule permits PlainMethod {
    @Override
    public Estimates fit(PanelFit fit, GivenParts given) {
        return new Estimates(
                Objects.requireNonNullElseGet(
                        given.survival(), () -> hazard(fit).fit(fit::note)),
                Objects.requireNonNullElseGet(given.shape(), () -> shape(fit.finishedWaves())),
                1,
                fit.candidateChance(),
                null);
    }

    @Override
    public HazardFit hazard(PanelFit fit) {
        GroupedTimeRegression regression =
                HazardFit.groupedTime(fit.describer().rule().minRun());
        return fit.hazard(
                fit.rowsByAge(fit.observed(null), wave -> true),
                HazardCovariate.Use.WHOLE_DURATION,
                (data, origins) -> HazardFit.clustered(regression.fit(data), origins));
    }

    ShapeModel shape(List<Trajectory> finished) {
        return LifecycleModel.fit(finished);
    }

    @Override
    public WaveSimulator simulator(Estimates estimates, WaveDescriber describer, SimulationPlan plan) {
        return new LifecycleSimulator(estimates, describer, this, plan);
    }

    @Override
    public boolean movesYearByYear() {
        return false;
    }

    @Override
    public int overshoot(int age, SurvivalModel survival, Covariates x) {
        return 0;
    }

    @Override
    public IntUnaryOperator durations(
            LiveWave wave,
            DurationSampler sampler,
            Supplier<double[]> sharedLogMultipliers,
            UniformRandomProvider rng) {
        double[] logMultipliers = sharedLogMultipliers.get();
        ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(rng);
        return draw -> rng.nextDouble() < wave.chanceReal()
                ? sampler.durationAt(exponential.sample(), FastMath.exp(logMultipliers[draw]))
                : wave.age();
    }

    @Override
    public String toString() {
        return "LIFECYCLE";
    }
}
