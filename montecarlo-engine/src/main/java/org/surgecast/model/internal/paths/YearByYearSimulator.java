package org.surgecast.model.internal.paths;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRule;
import org.surgecast.internal.Streams;
import org.surgecast.internal.counts.Approximate;
import org.surgecast.internal.counts.SharedShocks;
import org.surgecast.model.internal.baseline.NextYear;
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
    /** Paths that move together, so that the processor overlaps their steps while their states stay in its cache. */
    private static final int BLOCK = 64;

    private final Estimates estimates;
    private final WaveRule rule;
    private final @Nullable SurvivalModel endsWaves;
    private final ArrivalsPanel panel;
    private final StartingPoints startingPoints;
    private final SharedShocks shocks;
    private final Streams streams;
    private final SharedRisk risk;
    private final HeldStill heldStill;
    private final int draws;
    private final Map<Integer, double[]> panelShocks = new ConcurrentHashMap<>();
    private final Map<Integer, Map.Entry<String, double[]>> latestDestination = new ConcurrentHashMap<>();

    /** Without a survival model that ends waves, they end as the moving baseline has it. */
    public YearByYearSimulator(
            Estimates estimates, WaveDescriber describer, @Nullable SurvivalModel endsWaves, SimulationPlan plan) {
        this.estimates = estimates;
        this.rule = describer.rule();
        this.endsWaves = endsWaves;
        this.panel = plan.panel();
        this.startingPoints = new StartingPoints(estimates, describer, panel, plan.liveWaves());
        this.heldStill = plan.heldStill();
        this.shocks = heldStill.sharedShocks()
                ? SharedShocks.none()
                : Objects.requireNonNull(estimates.movingBaseline()).shocks();
        this.streams = Streams.seeded(plan.seed());
        this.draws = plan.draws();
        this.risk = new SharedRisk(streams, draws);
    }

    @Override
    public void simulate(ArrivalsSeries series, FinishedYears finished, double[] startMultipliers, SeriesDraws into) {
        StartingPoint start = startingPoints.of(series, finished);
        YearOfPath yearOfPath = new YearOfPath(start, rule, endsWaves, estimates.shapeWeight(), heldStill);
        double[] hazardFactors = hazardFactors(start, series.key());
        int hidden = start.hiddenYears();
        Year[] years = new Year[hidden + startMultipliers.length];
        Path empty = start.path().duplicate();
        for (int i = 0; i < years.length; i++) {
            double startFactor = i < hidden ? 1 : startMultipliers[i - hidden];
            years[i] = new Year(
                    start.years().apply(i), series.key(), i - hidden, startFactor, empty.duplicate(), yearOfPath);
            empty.observe(0);
        }
        Block block = new Block(yearOfPath, start.path(), into.draws());
        double[] unseen = new double[hidden == 0 ? 0 : draws];
        for (int first = 0; first < into.draws(); first += BLOCK) {
            Arrays.fill(block.awake, false);
            for (int i = 0; i < years.length; i++) {
                double[] arrivals = i < hidden ? unseen : into.arrivals()[i - hidden];
                double[] fromWaves = i < hidden ? unseen : into.fromWaves()[i - hidden];
                double[] decided = finished.in(series.lastYear() + 1 + i - hidden);
                if (decided == null) {
                    block.advance(years[i], i, first, hazardFactors, arrivals, fromWaves);
                } else {
                    block.observe(years[i].empty, first, decided, arrivals, fromWaves);
                }
            }
        }
    }

    @Override
    public WaveProspect prospect(Wave wave, FinishedYears finished) {
        StartingPoint start = startingPoints.of(panel.series(wave.key()), finished);
        YearOfPath yearOfPath = new YearOfPath(start, rule, endsWaves, estimates.shapeWeight(), heldStill);
        UniformRandomProvider rng = streams.at("prospect")
                .at(wave.key().destination())
                .at(wave.key().origin())
                .open();
        Lasting lasting = new Lasting(start, yearOfPath);
        lasting.follow(
                finished, Math.sqrt(uncertainty(start.observedCovariates()).variance()), rng);
        return lasting.prospect(wave, startingPoints.trajectory(wave));
    }

    /** For each draw, the factor on the hazard of all the series' waves that its β and its frailty make. */
    private double[] hazardFactors(StartingPoint start, SeriesKey key) {
        double[] factors = risk.logMultipliers(uncertainty(start.observedCovariates()), key.destination());
        Arrays.setAll(factors, draw -> Approximate.exp(factors[draw]));
        return factors;
    }

    /** Series come in the order of their destinations, so each year's latest shocks are worth keeping. */
    private double[] destinationShocks(String destination, int ahead) {
        Map.Entry<String, double[]> kept = latestDestination.get(ahead);
        if (kept == null || !kept.getKey().equals(destination)) {
            kept = Map.entry(
                    destination, shared(ahead, year -> year.at("destination").at(destination)));
            latestDestination.put(ahead, kept);
        }
        return kept.getValue();
    }

    /** A shared shock of one year, of which a part is the same in every year. */
    private double[] shared(int ahead, UnaryOperator<Streams> whose) {
        double[] fresh = normals(whose.apply(streams.at("shock").at(ahead)).open());
        double[] lasting = normals(whose.apply(streams.at("lasting shock")).open());
        double share = Objects.requireNonNull(estimates.movingBaseline()).lastingShare();
        Arrays.setAll(fresh, draw -> Math.sqrt(1 - share) * fresh[draw] + Math.sqrt(share) * lasting[draw]);
        return fresh;
    }

    private double[] normals(UniformRandomProvider rng) {
        double[] normals = new double[draws];
        Arrays.setAll(normals, draw -> Approximate.normal(rng.nextLong()));
        return normals;
    }

    private HazardUncertainty uncertainty(Covariates x) {
        HazardUncertainty whole = estimates.survival().uncertainty(x);
        return HazardUncertainty.of(
                heldStill.coefficients() ? new double[0] : whole.loadings(),
                heldStill.frailty() ? 0 : whole.frailtySd());
    }

    /** Most paths of most series stay empty, and so alike. They sleep, at no cost, until their first arrival. */
    private static final class Block {
        private final YearOfPath yearOfPath;
        private final int draws;
        private final Path[] paths = new Path[BLOCK];
        private final boolean[] awake = new boolean[paths.length];
        private final double[] chances = new double[paths.length];

        Block(YearOfPath yearOfPath, Path start, int draws) {
            this.draws = draws;
            this.yearOfPath = yearOfPath;
            Arrays.setAll(paths, i -> start.duplicate());
        }

        void advance(Year year, int step, int first, double[] hazardFactors, double[] arrivals, double[] fromWaves) {
            int size = Math.min(paths.length, draws - first);
            for (int i = 0; i < size; i++) {
                chances[i] = year.chance(awake[i] ? paths[i] : year.empty, first + i);
            }
            for (int i = 0; i < size; i++) {
                double count = 0;
                Path path = paths[i];
                if (!awake[i] && chances[i] >= year.staysEmpty) {
                    path.copy(year.empty);
                    awake[i] = true;
                }
                if (awake[i]) {
                    count = yearOfPath.advance(
                            path, year.law, step, chances[i], year.startFactor, hazardFactors[first + i]);
                }
                arrivals[first + i] = count;
                fromWaves[first + i] = path.fromWave(count);
            }
        }

        /** The same for a year that months have decided. */
        void observe(Path empty, int first, double[] decided, double[] arrivals, double[] fromWaves) {
            for (int i = 0; i < Math.min(paths.length, draws - first); i++) {
                double count = decided[first + i];
                if (!awake[i] && (count > 0 || empty.wave.age() > 0)) {
                    paths[i].copy(empty);
                    awake[i] = true;
                }
                if (awake[i]) {
                    yearOfPath.observe(paths[i], count);
                }
                arrivals[first + i] = count;
                fromWaves[first + i] = paths[i].fromWave(count);
            }
        }
    }

    /** One year ahead for one series. Series that share a shock read the same stream, draw by draw. */
    private final class Year {
        private final NextYear law;
        private final double startFactor;
        /** Where a path stands that has had no arrival in any year ahead so far, and its chance of none again. */
        private final Path empty;

        private final double staysEmpty;
        private final double[] whole;
        private final UniformRandomProvider origin;
        private final double[] destination;
        private final UniformRandomProvider own;

        Year(NextYear law, SeriesKey key, int ahead, double startFactor, Path empty, YearOfPath yearOfPath) {
            Streams year = streams.at("shock").at(ahead);
            this.law = law;
            this.startFactor = startFactor;
            this.empty = empty;
            this.staysEmpty = yearOfPath.chanceOfPlainZero(empty, law, startFactor);
            this.whole = panelShocks.computeIfAbsent(ahead, unused -> shared(ahead, time -> time.at("panel")));
            this.origin = year.at("origin").at(key.origin()).open();
            this.destination = destinationShocks(key.destination(), ahead);
            this.own = year.at("series").at(key.destination()).at(key.origin()).open();
        }

        double chance(Path path, int draw) {
            return shocks.chance(
                    path.series.count(),
                    whole[draw],
                    Approximate.normal(origin.nextLong()),
                    destination[draw],
                    Approximate.normal(own.nextLong()));
        }
    }
}
