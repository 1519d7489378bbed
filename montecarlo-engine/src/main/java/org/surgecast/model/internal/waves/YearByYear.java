package org.surgecast.model.internal.waves;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.surgecast.detection.Wave;
import org.surgecast.internal.Streams;
import org.surgecast.model.internal.dynamics.Approximate;
import org.surgecast.model.internal.dynamics.NextYear;
import org.surgecast.model.internal.dynamics.SharedShocks;
import org.surgecast.model.internal.simulation.SeriesDraws;
import org.surgecast.model.internal.simulation.SharedRisk;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.HazardUncertainty;
import org.surgecast.survival.SurvivalModel;

/** Simulates each path from the last known count, a year at a time. Thread-safe. */
public final class YearByYear implements WaveSimulator {
    /** Paths that move together, so that the processor overlaps their steps while their states stay in its cache. */
    private static final int BLOCK = 64;

    private static final int PROSPECT_PATHS = 128;
    private static final double NEGLIGIBLE_CHANCE = 1e-3;

    private final WaveParts parts;
    private final ArrivalsPanel panel;
    private final Outsets outsets;
    private final SharedShocks shocks;
    private final Streams streams;
    private final SharedRisk risk;
    private final Frozen frozen;
    private final int draws;

    public YearByYear(WaveParts parts, ArrivalsPanel panel, List<Wave> live, long seed, int draws, Frozen frozen) {
        this.parts = parts;
        this.panel = panel;
        this.outsets = new Outsets(parts, panel, live);
        this.shocks = frozen.sharedShocks()
                ? SharedShocks.none()
                : Objects.requireNonNull(parts.dynamics()).shocks();
        this.streams = Streams.seeded(seed);
        this.risk = new SharedRisk(streams, draws);
        this.frozen = frozen;
        this.draws = draws;
    }

    @Override
    public void simulate(ArrivalsSeries series, double[] startMultipliers, SeriesDraws into) {
        SeriesOutset outset = outsets.of(series);
        Stepper stepper = new Stepper(outset, parts, frozen);
        double[] hazardFactors = hazardFactors(outset, series.key());
        int hidden = outset.hiddenYears();
        Year[] years = new Year[hidden + startMultipliers.length];
        Path empty = outset.path().duplicate();
        for (int i = 0; i < years.length; i++) {
            double startFactor = i < hidden ? 1 : startMultipliers[i - hidden];
            years[i] = new Year(
                    outset.years().apply(i), series.key(), i - hidden, startFactor, empty.duplicate(), stepper);
            empty.observe(0);
        }
        Block block = new Block(stepper, outset.path());
        double[] unseen = new double[hidden == 0 ? 0 : draws];
        for (int first = 0; first < draws; first += BLOCK) {
            Arrays.fill(block.awake, false);
            for (int i = 0; i < years.length; i++) {
                double[] arrivals = i < hidden ? unseen : into.arrivals()[i - hidden];
                double[] fromWaves = i < hidden ? unseen : into.fromWaves()[i - hidden];
                block.advance(years[i], i, first, hazardFactors, arrivals, fromWaves);
            }
        }
    }

    /**
     * What the paths imply for a live wave. A few paths are followed given that it lasts, each weighted by the chance
     * that it has, which is far less noisy than counting the paths on which it does.
     */
    @Override
    public WaveProspect prospect(Wave wave) {
        ArrivalsSeries series = panel.series(wave.key());
        SeriesOutset outset = outsets.of(series);
        Stepper stepper = new Stepper(outset, parts, frozen);
        UniformRandomProvider rng = streams.at("prospect")
                .at(series.key().destination())
                .at(series.key().origin())
                .open();
        double spread = Math.sqrt(uncertainty(outset.observedCovariates()).variance());
        double[] running = new double[SurvivalModel.MAX_REMAINING_YEARS];
        NextYear[] years = new NextYear[running.length + outset.hiddenYears()];
        double[][] ranks = new double[years.length][];
        double real = 0;
        double peak = 0;
        for (int draw = 0; draw < PROSPECT_PATHS; draw++) {
            Path path = outset.path().duplicate();
            // Evenly spaced quantiles of the normal, taken from the top bits.
            double factor =
                    Approximate.exp(spread * Approximate.normal((2L * draw + 1) * (Long.MAX_VALUE / PROSPECT_PATHS)));
            double lasting = 1;
            double confirmed = path.wave.confirmed ? 1 : 0;
            for (int step = 0; step < years.length && lasting > NEGLIGIBLE_CHANCE; step++) {
                if (years[step] == null) {
                    years[step] = outset.years().apply(step);
                    ranks[step] = stratifiedRanks(rng);
                }
                double peakSoFar = path.wave.peak;
                lasting *= 1 - stepper.advanceGivenLasting(path, years[step], step, ranks[step][draw], factor);
                peak += lasting * (path.wave.peak - peakSoFar) / PROSPECT_PATHS;
                confirmed = confirmed == 0 && path.wave.confirmed ? lasting : confirmed;
                if (step >= outset.hiddenYears()) {
                    running[step - outset.hiddenYears()] += lasting / PROSPECT_PATHS;
                }
            }
            real += confirmed / PROSPECT_PATHS;
        }
        double[] stillRunning =
                Arrays.stream(running).takeWhile(chance -> chance > 0).toArray();
        return new WaveProspect(wave, outset.observedCovariates(), real, stillRunning, wave.peak() + peak);
    }

    /** One uniform number in each equal part of 0 to 1, in random order, so that a few paths cover a year evenly. */
    private static double[] stratifiedRanks(UniformRandomProvider rng) {
        double[] ranks = new double[PROSPECT_PATHS];
        Arrays.setAll(ranks, part -> (part + rng.nextDouble()) / PROSPECT_PATHS);
        return ArraySampler.shuffle(rng, ranks);
    }

    /** For each draw, the factor on the hazard of all the series' waves that its β and its frailty make. */
    private double[] hazardFactors(SeriesOutset outset, SeriesKey key) {
        double[] factors = risk.logMultipliers(uncertainty(outset.observedCovariates()), key.destination());
        Arrays.setAll(factors, draw -> Approximate.exp(factors[draw]));
        return factors;
    }

    private HazardUncertainty uncertainty(Covariates x) {
        HazardUncertainty whole = parts.survival().uncertainty(x);
        return HazardUncertainty.of(
                frozen.coefficients() ? new double[0] : whole.loadings(), frozen.frailty() ? 0 : whole.frailtySd());
    }

    /** Most paths of most series stay empty, and so alike. They sleep, at no cost, until their first arrival. */
    private final class Block {
        private final Stepper stepper;
        private final Path[] paths = new Path[Math.min(BLOCK, draws)];
        private final boolean[] awake = new boolean[paths.length];
        private final double[] chances = new double[paths.length];

        Block(Stepper stepper, Path outset) {
            this.stepper = stepper;
            Arrays.setAll(paths, i -> outset.duplicate());
        }

        void advance(Year year, int step, int first, double[] hazardFactors, double[] arrivals, double[] fromWaves) {
            int size = Math.min(paths.length, draws - first);
            for (int i = 0; i < size; i++) {
                chances[i] = year.chance(awake[i] ? paths[i] : year.empty);
            }
            for (int i = 0; i < size; i++) {
                double count = 0;
                Path path = paths[i];
                if (!awake[i] && chances[i] >= year.staysEmpty) {
                    path.copy(year.empty);
                    awake[i] = true;
                }
                if (awake[i]) {
                    count = stepper.advance(
                            path, year.law, step, chances[i], year.startFactor, hazardFactors[first + i]);
                }
                arrivals[first + i] = count;
                fromWaves[first + i] = count == 0 || path.wave.age == 0 ? 0 : count - path.wave.baseline;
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
        private final UniformRandomProvider whole;
        private final UniformRandomProvider origin;
        private final UniformRandomProvider destination;
        private final UniformRandomProvider own;

        Year(NextYear law, SeriesKey key, int ahead, double startFactor, Path empty, Stepper stepper) {
            Streams year = streams.at("shock").at(ahead);
            this.law = law;
            this.startFactor = startFactor;
            this.empty = empty;
            this.staysEmpty = stepper.chanceOfPlainZero(empty, law, startFactor);
            this.whole = year.at("panel").open();
            this.origin = year.at("origin").at(key.origin()).open();
            this.destination = year.at("destination").at(key.destination()).open();
            this.own = year.at("series").at(key.destination()).at(key.origin()).open();
        }

        double chance(Path path) {
            return shocks.chance(
                    path.series.count(),
                    Approximate.normal(whole.nextLong()),
                    Approximate.normal(origin.nextLong()),
                    Approximate.normal(destination.nextLong()),
                    Approximate.normal(own.nextLong()));
        }
    }
}
