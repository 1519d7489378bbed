package org.surgecast.model.internal.method;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.surgecast.model.internal.baseline.MovingBaseline;
import org.surgecast.model.internal.fit.Estimates;
import org.surgecast.model.internal.fit.GivenParts;
import org.surgecast.model.internal.fit.HazardFit;
import org.surgecast.model.internal.fit.Hazards;
import org.surgecast.model.internal.fit.PanelFit;
import org.surgecast.model.internal.fit.PooledModel;
import org.surgecast.model.internal.fit.ShapeWeightFit;
import org.surgecast.model.internal.paths.SimulationPlan;
import org.surgecast.model.internal.paths.WaveSimulator;
import org.surgecast.model.internal.paths.YearByYearSimulator;
import org.surgecast.model.internal.waves.HazardCovariate;
import org.surgecast.model.internal.waves.ObservedWaves;
import org.surgecast.model.internal.waves.WaveDescriber;
import org.surgecast.shape.LifecycleModel;
import org.surgecast.shape.ShapeModel;
import org.surgecast.survival.Frailty;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.regression.GroupedTimeRegression;

/** The default method: a moving baseline, with waves that the survival model ends and the shape model steers. */
public sealed class YearByYearMethod implements ForecastMethod permits BaselineOnlyMethod {
    /** The ridge on terms that only correct the risk of a fall. Waves share shocks, so rows overstate the evidence. */
    private static final double CORRECTION_RIDGE = 100;

    /** The spread assumed of a destination's log hazard about that of the pooled model. */
    private static final double TRANSFER_SD = 0.5;

    @Override
    public Estimates fit(PanelFit fit, GivenParts given) {
        MovingBaseline movingBaseline = fit.movingBaseline();
        ObservedWaves observed = fit.observed(movingBaseline);
        HazardFit hazard = hazard(fit, observed);
        boolean few = hazard.rows().areFew();
        SurvivalModel survival =
                Objects.requireNonNullElseGet(given.survival(), () -> few ? pooledHazard(fit) : hazard.fit(fit::note));
        ShapeModel shape = Objects.requireNonNullElseGet(
                given.shape(),
                () -> few ? fit.pooled("what course they take").shape() : LifecycleModel.fit(fit.finishedWaves()));
        double shapeWeight = shapeWeight(
                given,
                () -> few
                        ? PooledModel.parts().shapeWeight()
                        : ShapeWeightFit.of(observed, fit.waves(), survival, shape));
        return new Estimates(survival, shape, shapeWeight, fit.candidateChance(), movingBaseline);
    }

    @Override
    public HazardFit hazard(PanelFit fit) {
        return hazard(fit, fit.observed(fit.movingBaseline()));
    }

    @Override
    public WaveSimulator simulator(Estimates estimates, WaveDescriber describer, SimulationPlan plan) {
        return new YearByYearSimulator(estimates, describer, usesHazard() ? estimates.survival() : null, plan);
    }

    @Override
    public boolean movesYearByYear() {
        return true;
    }

    double shapeWeight(GivenParts given, DoubleSupplier estimate) {
        return given.shapeWeight().orElseGet(given.shape() == null ? estimate : () -> 1);
    }

    /** The hazard is asked only after a high year. */
    private static HazardFit hazard(PanelFit fit, ObservedWaves observed) {
        return fit.hazard(
                fit.rowsByAge(observed, wave -> !wave.isInGap()),
                HazardCovariate.Use.YEAR_BY_YEAR,
                (data, origins) -> regress(fit, data, origins));
    }

    private static ProportionalHazards regress(PanelFit fit, SurvivalData data, String[] origins) {
        GroupedTimeRegression regression =
                HazardFit.groupedTime(fit.describer().rule().minRun()).withRidge(CORRECTION_RIDGE);
        for (String own : fit.panel().covariates().names()) {
            // It may know what the history cannot, so it is not taken for a small correction.
            regression = data.terms().contains(own) ? regression.withRidge(own, HazardFit.RIDGE) : regression;
        }
        if (!data.terms().contains(HazardCovariate.FALL_RISK)) {
            return HazardFit.clustered(regression.fit(data), origins);
        }
        // As an offset too, the risk of a fall has its coefficient drawn towards 1, where it is taken at face value.
        double[] risks = new double[data.size()];
        Arrays.setAll(risks, row -> data.covariates(row).number(HazardCovariate.FALL_RISK));
        double mean = Arrays.stream(risks).average().orElseThrow();
        Arrays.setAll(risks, row -> risks[row] - mean);
        return Hazards.withOffsetAsTerm(
                HazardFit.clustered(regression.fit(data.withOffset(risks)), origins), HazardCovariate.FALL_RISK, mean);
    }

    private static ProportionalHazards pooledHazard(PanelFit fit) {
        ProportionalHazards pooled =
                (ProportionalHazards) fit.pooled("how long waves last").survival();
        return Hazards.coveringRegions(
                pooled.withFrailty(
                        Frailty.of(Math.max(TRANSFER_SD, pooled.frailty().sd()))),
                fit.regions());
    }
}
