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
        Block block = new Block(start.path());
        double[] unseen = new double[hidden == 0 ? 0 : draws];
        for (int first = 0; first < into.draws(); first += Block.SIZE) {
            block.reset(Math.min(Block.SIZE, into.draws() - first));
            System.arraycopy(hazardFactors, first, block.hazardFactors, 0, block.size);
            for (int i = 0; i < years.length; i++) {
                double[] decided = finished.in(series.lastYear() + 1 + i - hidden);
                if (decided == null) {
                    years[i].draw(block, i, first);
                } else {
                    years[i].observe(block, first, decided);
                }
                block.record(
                        first,
                        i < hidden ? unseen : into.arrivals()[i - hidden],
                        i < hidden ? unseen : into.fromWaves()[i - hidden]);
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

    /** One year ahead for one series. Series that share a shock read the same stream, draw by draw. */
    private final class Year {
        private final NextYear[] laws = new NextYear[Block.SIZE];
        private final YearOfPath yearOfPath;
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
            Arrays.setAll(laws, path -> law.another());
            this.yearOfPath = yearOfPath;
            this.startFactor = startFactor;
            this.empty = empty;
            this.staysEmpty = yearOfPath.chanceOfPlainZero(empty, law, startFactor);
            this.whole = panelShocks.computeIfAbsent(ahead, unused -> shared(ahead, time -> time.at("panel")));
            this.origin = year.at("origin").at(key.origin()).open();
            this.destination = destinationShocks(key.destination(), ahead);
            this.own = year.at("series").at(key.destination()).at(key.origin()).open();
        }

        void draw(Block block, int step, int first) {
            double[] chances = block.chances;

            for (int i = 0; i < block.size; i++) {
                chances[i] = shocks.chance(
                        step == 0 ? empty.series.count() : block.counts[i],
                        whole[first + i],
                        Approximate.normal(origin.nextLong()),
                        destination[first + i],
                        Approximate.normal(own.nextLong()));
            }
            for (int place = block.awake; place < block.size; place++) {
                if (chances[block.order[place]] >= staysEmpty) {
                    block.wake(place, empty);
                }
            }
            yearOfPath.advance(block, laws, step, startFactor);
        }

        /** The same for a year that months have decided. */
        void observe(Block block, int first, double[] decided) {
            System.arraycopy(decided, first, block.counts, 0, block.size);
            for (int place = block.awake; place < block.size; place++) {
                if (block.counts[block.order[place]] > 0 || empty.wave.age() > 0) {
                    block.wake(place, empty);
                }
            }
            for (int place = 0; place < block.awake; place++) {
                int i = block.order[place];
                yearOfPath.observe(block.paths[i], block.counts[i]);
            }
        }
    }
}
