package org.surgecast.internal.waves;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.surgecast.detection.Wave;
import org.surgecast.internal.dynamics.Approximate;
import org.surgecast.internal.dynamics.NextYear;
import org.surgecast.internal.dynamics.SharedShocks;
import org.surgecast.internal.simulation.SeriesDraws;
import org.surgecast.internal.simulation.SharedRisk;
import org.surgecast.internal.simulation.Streams;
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
        Arrays.setAll(years, i -> new Year(outset.years().apply(i), series.key(), i - hidden));
        Path[] paths = new Path[Math.min(BLOCK, draws)];
        Arrays.setAll(paths, i -> outset.path().duplicate());
        for (int first = 0; first < draws; first += BLOCK) {
            int size = Math.min(BLOCK, draws - first);
            for (int i = 0; i < size; i++) {
                paths[i].copy(outset.path());
            }
            for (int ahead = -hidden; ahead < startMultipliers.length; ahead++) {
                Year year = years[hidden + ahead];
                double startFactor = ahead < 0 ? 1 : startMultipliers[ahead];
                for (int i = 0; i < size; i++) {
                    Path path = paths[i];
                    double count = stepper.advance(
                            path, year.law, hidden + ahead, year.chance(path), startFactor, hazardFactors[first + i]);
                    if (ahead >= 0) {
                        into.arrivals()[ahead][first + i] = count;
                        into.fromWaves()[ahead][first + i] = path.wave.age == 0 ? 0 : count - path.wave.baseline;
                    }
                }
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
        UniformRandomProvider rng = streams.at("prospect").at(series.key()).open();
        double spread = Math.sqrt(uncertainty(outset.observedCovariates()).variance());
        double[] running = new double[SurvivalModel.MAX_REMAINING_YEARS];
        NextYear[] years = new NextYear[running.length + outset.hiddenYears()];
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
                years[step] = years[step] != null ? years[step] : outset.years().apply(step);
                double peakSoFar = path.wave.peak;
                lasting *= 1 - stepper.advanceGivenLasting(path, years[step], step, rng.nextDouble(), factor);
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

    /** One year ahead for one series. Series that share a shock read the same stream, draw by draw. */
    private final class Year {
        private final NextYear law;
        private final UniformRandomProvider whole;
        private final UniformRandomProvider origin;
        private final UniformRandomProvider destination;
        private final UniformRandomProvider own;

        Year(NextYear law, SeriesKey key, int ahead) {
            Streams year = streams.at("shock").at(ahead);
            this.law = law;
            this.whole = year.at("panel").open();
            this.origin = year.at("origin").at(key.origin()).open();
            this.destination = year.at("destination").at(key.destination()).open();
            this.own = year.at("series").at(key).open();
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
