package org.surgecast.model.internal.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.surgecast.detection.Wave;
import org.surgecast.internal.counts.Approximate;
import org.surgecast.model.internal.baseline.NextYear;
import org.surgecast.model.internal.simulation.FinishedYears;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.SurvivalModel;

/**
 * What the paths imply for a live wave. Through the years that months decide, every draw is followed. After them a few
 * paths are followed given that the wave lasts, each weighted by the chance that it has, which is far less noisy than
 * counting the paths on which it does. For one use.
 */
final class Lasting {
    private static final int PATHS = 128;
    private static final double NEGLIGIBLE_CHANCE = 1e-3;

    private final StartingPoint start;
    private final YearOfPath yearOfPath;
    private final double[] running = new double[SurvivalModel.MAX_REMAINING_YEARS];
    private double real;
    private double addedPeak;

    Lasting(StartingPoint start, YearOfPath yearOfPath) {
        this.start = start;
        this.yearOfPath = yearOfPath;
        this.real = start.path().wave.isConfirmed() ? 1 : 0;
    }

    /** The spread is that of the log of the wave's hazard. */
    void follow(FinishedYears finished, double spread, UniformRandomProvider rng) {
        int decided = finished.counts().length;
        List<Path> survivors = decided == 0 ? List.of(start.path()) : survivors(finished.counts());
        double share = decided == 0 ? 1 : (double) survivors.size() / finished.counts()[0].length;
        NextYear[] years = new NextYear[running.length + start.hiddenYears()];
        double[][] ranks = new double[years.length][];
        for (int draw = 0; draw < PATHS && share > 0; draw++) {
            Path path = survivors.get(draw * survivors.size() / PATHS).duplicate();
            // Evenly spaced quantiles of the normal, taken from the top bits.
            double factor = Approximate.exp(spread * Approximate.normal((2L * draw + 1) * (Long.MAX_VALUE / PATHS)));
            double lasting = share;
            for (int step = decided; step < years.length && lasting > NEGLIGIBLE_CHANCE; step++) {
                if (years[step] == null) {
                    years[step] = start.years().apply(step);
                    ranks[step] = stratifiedRanks(rng);
                }
                double peak = path.wave.peak();
                boolean confirmed = path.wave.isConfirmed();
                lasting *= 1 - yearOfPath.advanceGivenLasting(path, years[step], step, ranks[step][draw], factor);
                count(path, step, peak, confirmed, lasting / PATHS);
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

    private List<Path> survivors(double[][] counts) {
        List<Path> survivors = new ArrayList<>();
        int draws = counts[0].length;
        for (int draw = 0; draw < draws; draw++) {
            Path path = start.path().duplicate();
            for (int step = 0; step < counts.length && path.inObservedWave; step++) {
                double peak = path.wave.peak();
                boolean confirmed = path.wave.isConfirmed();
                yearOfPath.observe(path, counts[step][draw]);
                count(path, step, peak, confirmed, path.inObservedWave ? 1.0 / draws : 0);
            }
            if (path.inObservedWave) {
                survivors.add(path);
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
