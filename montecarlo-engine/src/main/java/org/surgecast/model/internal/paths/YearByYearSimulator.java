package org.surgecast.model.internal.paths;

import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRule;
import org.surgecast.internal.Streams;
import org.surgecast.internal.counts.SharedShocks;
import org.surgecast.internal.counts.Vectorised;
import org.surgecast.model.internal.baseline.MovingBaseline;
import org.surgecast.model.internal.fit.Estimates;
import org.surgecast.model.internal.simulation.FinishedYears;
import org.surgecast.model.internal.simulation.SeriesDraws;
import org.surgecast.model.internal.simulation.SharedRisk;
import org.surgecast.model.internal.waves.WaveDescriber;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.HazardUncertainty;
import org.surgecast.survival.SurvivalModel;

/** Simulates each path from the last known count, a year at a time. Thread-safe. */
public final class YearByYearSimulator implements WaveSimulator {

    private final Estimates estimates;
    private final WaveRule rule;
    private final @Nullable SurvivalModel endsWaves;
    private final ArrivalsPanel panel;
    private final StartingPoints startingPoints;
    private final Shocks shocks;
    private final Streams streams;
    private final SharedRisk risk;
    private final HeldStill heldStill;
    private final int draws;

    /** Without a survival model that ends waves, they end as the moving baseline has it. */
    public YearByYearSimulator(
            Estimates estimates, WaveDescriber describer, @Nullable SurvivalModel endsWaves, SimulationPlan plan) {
        this.estimates = estimates;
        this.rule = describer.rule();
        this.endsWaves = endsWaves;
        this.panel = plan.panel();
        this.startingPoints = new StartingPoints(estimates, describer, panel, plan.liveWaves());
        this.heldStill = plan.heldStill();

        this.streams = Streams.seeded(plan.seed());
        this.draws = plan.draws();
        this.risk = new SharedRisk(streams, draws);
        MovingBaseline baseline = Objects.requireNonNull(estimates.movingBaseline());
        this.shocks = new Shocks(
                heldStill.sharedShocks() ? SharedShocks.none() : baseline.shocks(),
                baseline.lastingShare(),
                streams,
                draws);
    }

    @Override
    public void simulate(ArrivalsSeries series, FinishedYears finished, double[] startMultipliers, SeriesDraws into) {
        StartingPoint start = startingPoints.of(series, finished);
        YearOfPath yearOfPath = yearOfPath(start, Math.min(PathBlock.CAPACITY, into.draws()));
        int hidden = start.hiddenYears();
        YearAhead[] years = new YearAhead[hidden + startMultipliers.length];
        for (int i = 0; i < years.length; i++) {
            years[i] = new YearAhead(
                    start,
                    i == 0 ? null : years[i - 1],
                    shocks.new OfYear(series.key(), i - hidden),
                    i < hidden ? 1 : startMultipliers[i - hidden],
                    yearOfPath);
        }
        PathBlock block = new PathBlock(yearOfPath, hazardFactors(start, series.key(), into.draws()));
        double[] unseen = new double[hidden == 0 ? 0 : draws];
        for (int first = 0; first < into.draws(); first += PathBlock.CAPACITY) {
            block.start(first, Math.min(PathBlock.CAPACITY, into.draws() - first));
            for (int i = 0; i < years.length; i++) {
                double[] arrivals = i < hidden ? unseen : into.arrivals()[i - hidden];
                double[] fromWaves = i < hidden ? unseen : into.fromWaves()[i - hidden];
                double[] decided = finished.in(series.lastYear() + 1 + i - hidden);
                if (decided == null) {
                    block.advance(years[i], arrivals, fromWaves);
                } else {
                    block.observe(years[i], decided, arrivals, fromWaves);
                }
            }
        }
    }

    @Override
    public WaveProspect prospect(Wave wave, FinishedYears finished) {
        StartingPoint start = startingPoints.of(panel.series(wave.key()), finished);

        UniformRandomProvider rng = streams.at("prospect")
                .at(wave.key().destination())
                .at(wave.key().origin())
                .open();
        Lasting lasting = new Lasting(start, yearOfPath(start, Lasting.PATHS));
        lasting.follow(
                finished, Math.sqrt(uncertainty(start.observedCovariates()).variance()), rng);
        return lasting.prospect(wave, startingPoints.trajectory(wave));
    }

    private YearOfPath yearOfPath(StartingPoint start, int paths) {
        return new YearOfPath(
                new PathColumns(paths),
                start,
                rule,
                new EndChances(start, endsWaves, heldStill, paths),
                estimates.shapeWeight(),
                heldStill);
    }

    /** For each draw, the factor on the hazard of all the series' waves that its β and its frailty make. */
    private double[] hazardFactors(StartingPoint start, SeriesKey key, int paths) {
        double[] factors = risk.logMultipliers(uncertainty(start.observedCovariates()), key.destination(), paths);
        Vectorised.exp(factors, paths);
        return factors;
    }

    private HazardUncertainty uncertainty(Covariates x) {
        HazardUncertainty whole = estimates.survival().uncertainty(x);
        return HazardUncertainty.of(
                heldStill.coefficients() ? new double[0] : whole.loadings(),
                heldStill.frailty() ? 0 : whole.frailtySd());
    }
}
