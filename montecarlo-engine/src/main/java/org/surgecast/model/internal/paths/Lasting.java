package org.surgecast.model.internal.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.surgecast.detection.Wave;
import org.surgecast.internal.counts.Approximate;
import org.surgecast.model.internal.baseline.SeriesState;
import org.surgecast.model.internal.simulation.FinishedYears;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.SurvivalModel;

/**
 * What the paths imply for a live wave. Through the years that months decide, every draw is followed. After them a few
 * paths are followed given that the wave lasts, each weighted by the chance that it has, which is far less noisy than
 * counting the paths on which it does. For one use.
 */
final class Lasting {
    static final int PATHS = 128;
    private static final double NEGLIGIBLE_CHANCE = 1e-3;

    private final StartingPoint start;
    private final YearOfPath yearOfPath;
    private final double[] running = new double[SurvivalModel.MAX_REMAINING_YEARS];
    private final PathColumns paths;

    /** By draw, the chance that its wave has lasted so far. */
    private final double[] lasting = new double[PATHS];

    /** By place, how the wave stood before this year. */
    private final double[] peaks = new double[PATHS];

    private final boolean[] confirmed = new boolean[PATHS];
    private double real;
    private double addedPeak;

    private record Survivor(SeriesState series, Path path) {}

    Lasting(StartingPoint start, YearOfPath yearOfPath) {
        this.start = start;
        this.yearOfPath = yearOfPath;
        this.paths = yearOfPath.paths();
        this.real = start.path().wave.isConfirmed() ? 1 : 0;
    }

    /** The spread is that of the log of the wave's hazard. */
    void follow(FinishedYears finished, double spread, UniformRandomProvider rng) {
        int decided = finished.counts().length;
        List<Survivor> survivors =
                decided == 0 ? List.of(new Survivor(start.series(), start.path())) : survivors(finished.counts());
        double share = decided == 0 ? 1 : (double) survivors.size() / finished.counts()[0].length;

        double[] factors = new double[PATHS];
        for (int draw = 0; draw < PATHS && share > NEGLIGIBLE_CHANCE; draw++) {
            Survivor survivor = survivors.get(draw * survivors.size() / PATHS);
            yearOfPath.add(survivor.series, survivor.path, 1);
            paths.draws[draw] = draw;
            // Evenly spaced quantiles of the normal, taken from the top bits.
            factors[draw] = Approximate.exp(spread * Approximate.normal((2L * draw + 1) * (Long.MAX_VALUE / PATHS)));
        }

        Arrays.fill(lasting, share);
        for (int step = decided; step < running.length + start.hiddenYears() && paths.size() > 0; step++) {
            begin(stratifiedRanks(rng));
            weigh(step, yearOfPath.advanceGivenLasting(start.years().apply(step), step, factors));
        }
    }

    private void begin(double[] ranks) {
        for (int place = 0; place < paths.size(); place++) {
            paths.chances[place] = ranks[paths.draws[place]];
            peaks[place] = paths.paths[place].wave.peak();
            confirmed[place] = paths.paths[place].wave.isConfirmed();
        }
    }

    /** A path is dropped once its chance of lasting is negligible. */
    private void weigh(int step, double[] ending) {
        for (int place = paths.size() - 1; place >= 0; place--) {
            int draw = paths.draws[place];
            lasting[draw] *= 1 - ending[place];
            count(paths.paths[place], step, peaks[place], confirmed[place], lasting[draw] / PATHS);
            if (lasting[draw] <= NEGLIGIBLE_CHANCE) {
                paths.remove(place);
            }
        }
    }

    WaveProspect prospect(Wave wave, Trajectory seen) {
        double[] stillRunning = Arrays.stream(running)
                .takeWhile(chance -> chance > 0)
                .map(chance -> Math.min(1, chance))
                .toArray();
        return new WaveProspect(
                wave, seen, start.observedCovariates(), Math.min(1, real), stillRunning, wave.peak() + addedPeak);
    }

    private List<Survivor> survivors(double[][] counts) {
        List<Survivor> survivors = new ArrayList<>();
        int draws = counts[0].length;
        for (int draw = 0; draw < draws; draw++) {
            Survivor survivor =
                    new Survivor(start.series().duplicate(), start.path().duplicate());
            Path path = survivor.path;
            for (int step = 0; step < counts.length && path.inObservedWave; step++) {
                double peak = path.wave.peak();
                boolean confirmedBefore = path.wave.isConfirmed();
                yearOfPath.observe(path, counts[step][draw]);
                survivor.series.observe(counts[step][draw]);
                count(path, step, peak, confirmedBefore, path.inObservedWave ? 1.0 / draws : 0);
            }
            if (path.inObservedWave) {
                survivors.add(survivor);
            }
        }
        return survivors;
    }

    /** Counts a step that the wave has lasted with this chance. */
    private void count(Path path, int step, double peakBefore, boolean confirmedBefore, double chance) {
        addedPeak += chance * (path.wave.peak() - peakBefore);
        real += !confirmedBefore && path.wave.isConfirmed() ? chance : 0;
        if (step >= start.hiddenYears()) {
            running[step - start.hiddenYears()] += chance;
        }
    }

    /** One uniform number in each equal part of 0 to 1, in random order, so that a few paths cover a year evenly. */
    private static double[] stratifiedRanks(UniformRandomProvider rng) {
        double[] ranks = new double[PATHS];
        Arrays.setAll(ranks, part -> (part + rng.nextDouble()) / PATHS);
        return ArraySampler.shuffle(rng, ranks);
    }
}
