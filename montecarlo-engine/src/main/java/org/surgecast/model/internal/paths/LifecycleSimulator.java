package org.surgecast.model.internal.paths;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.surgecast.InvalidInputException;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.Wave;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Streams;
import org.surgecast.internal.counts.Vectorised;
import org.surgecast.model.internal.baseline.PanelSignals;
import org.surgecast.model.internal.fit.Estimates;
import org.surgecast.model.internal.simulation.FinishedYears;
import org.surgecast.model.internal.simulation.PoissonDraws;
import org.surgecast.model.internal.simulation.SeriesDraws;
import org.surgecast.model.internal.simulation.SharedRisk;
import org.surgecast.model.internal.waves.ObservedWaves;
import org.surgecast.model.internal.waves.WaveDescriber;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/** Arrivals = Poisson(baseline) + Poisson(wave excess), where each live wave draws a duration and then a curve. */
public final class LifecycleSimulator implements WaveSimulator {
    private final DurationRule rule;
    private final Baseline baseline;
    private final Map<SeriesKey, LiveWave> live = new LinkedHashMap<>();
    private final Streams streams;
    private final SharedRisk risk;

    public LifecycleSimulator(Estimates estimates, WaveDescriber describer, DurationRule rule, SimulationPlan plan) {
        if (!plan.heldStill().equals(HeldStill.NOTHING)) {
            throw new InvalidInputException("the method " + rule + " cannot leave out a source of uncertainty");
        }
        ArrivalsPanel panel = plan.panel();
        this.rule = rule;
        this.baseline = describer.rule().baseline().pinnedTo(panel);
        this.streams = Streams.seeded(plan.seed());
        this.risk = new SharedRisk(streams, plan.draws());
        ObservedWaves observed = new ObservedWaves(panel, describer, null, new PanelSignals(panel));
        for (Wave wave : plan.liveWaves()) {
            live.put(panel.series(wave.key()).key(), new LiveWave(wave, estimates, observed, rule));
        }
    }

    @Override
    public WaveProspect prospect(Wave wave, FinishedYears finished) {
        return Objects.requireNonNull(live.get(wave.key())).prospect();
    }

    @Override
    public void simulate(ArrivalsSeries series, FinishedYears finished, double[] startMultipliers, SeriesDraws into) {
        if (Arrays.stream(startMultipliers).anyMatch(multiplier -> multiplier != 1)) {
            throw new InvalidInputException(
                    "a scenario changes the rate of wave starts, but under the method " + rule + " no new waves start");
        }
        LiveWave wave = live.get(series.key());
        double[][] fromWaves = into.fromWaves();
        if (wave != null) {
            drawExcess(wave, fromWaves);
        }
        double level = wave != null ? wave.wave.baseline() : levelOf(series);
        BiConsumer<UniformRandomProvider, double[]> usual = PoissonDraws.filler(level, into.draws());

        Streams noise = streams.at("noise")
                .at(series.key().destination())
                .at(series.key().origin());
        for (int ahead = 0; ahead < fromWaves.length; ahead++) {
            UniformRandomProvider rng = noise.at(ahead).open();
            usual.accept(rng, into.arrivals()[ahead]);
            if (wave == null) {
                Arrays.fill(fromWaves[ahead], 0);
            } else {
                addCounts(fromWaves[ahead], rng, into.arrivals()[ahead]);
            }
        }
    }

    /** Replaces each mean excess by a count, which it adds to the arrivals. */
    private static void addCounts(double[] excess, UniformRandomProvider rng, double[] arrivals) {
        // Listing the draws whose wave still runs spares a branch that would often be guessed wrong.
        int[] running = new int[excess.length];
        int listed = 0;
        for (int draw = 0; draw < excess.length; draw++) {
            running[listed] = draw;
            listed += Vectorised.isAtLeast(excess[draw], Double.MIN_VALUE);
        }
        double[] counts = new double[listed];
        for (int i = 0; i < listed; i++) {
            counts[i] = excess[running[i]];
        }
        PoissonDraws.replaceMeans(counts, rng);
        for (int i = 0; i < listed; i++) {
            excess[running[i]] = counts[i];
            arrivals[running[i]] += counts[i];
        }
    }

    private void drawExcess(LiveWave wave, double[][] excess) {
        SeriesKey key = wave.wave.key();
        UniformRandomProvider rng =
                streams.at("wave").at(key.destination()).at(key.origin()).open();
        int[] durations = drawDurations(wave, rng, excess[0].length);
        Arrays.stream(excess).forEach(year -> Arrays.fill(year, 0));
        String name = "the shape model's excess for wave " + wave.wave.id();
        double[] course = new double[excess.length];
        for (int draw = 0; draw < excess[0].length; draw++) {
            int remaining = durations[draw] - wave.wave.age();
            if (remaining > 0) {
                wave.course.drawExcess(durations[draw], rng, course);
                for (int ahead = 0; ahead < Math.min(remaining, course.length); ahead++) {
                    excess[ahead][draw] = Checks.notNegative(name, course[ahead]);
                }
            }
        }
    }

    private int[] drawDurations(LiveWave wave, UniformRandomProvider rng, int draws) {
        int[] durations = new int[draws];
        if (wave.outlived) {
            Arrays.fill(durations, wave.wave.age());
            return durations;
        }
        IntUnaryOperator source = rule.durations(
                wave,
                wave.sampler(),
                () -> risk.logMultipliers(
                        wave.survival.uncertainty(wave.covariates),
                        wave.wave.key().destination(),
                        draws),
                rng);
        Arrays.setAll(durations, draw -> source.applyAsInt(draw) - wave.overshoot);
        return durations;
    }

    /** Where unknown years leave no baseline, the last known count stands in. */
    private double levelOf(ArrivalsSeries series) {
        double level = baseline.level(series, series.lastYear());
        return Math.max(
                Baseline.MINIMUM, Double.isNaN(level) ? series.lastKnownCount().orElse(0) : level);
    }
}
