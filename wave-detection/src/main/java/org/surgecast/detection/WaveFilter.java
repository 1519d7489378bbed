package org.surgecast.detection;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.util.FastMath;
import org.surgecast.internal.Checks;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalModel;

/**
 * The chance that a series is in a wave, given its counts so far: a semi-Markov forward filter.
 *
 * <p>The hidden state is quiet, or a wave of some age and intensity. After a quiet year a wave starts with a fixed
 * chance and draws its intensity; it ends as a survival model says, and a quiet year follows. Counts are negative
 * binomial, about the baseline when quiet and about intensity × the baseline of the wave's first year in a wave. An
 * unknown year moves the state on and says nothing of it.
 *
 * <p>Unlike the threshold rule it weighs evidence: 3 arrivals over a baseline of 1 are likely noise, and 300 are not.
 * Time grows as years² × intensities. Immutable.
 */
public final class WaveFilter {
    private final Baseline baseline;
    private final double onsetChance;
    private final SurvivalModel durations;
    private final double[] intensities;
    private final double[] intensityShares;
    private final NegativeBinomial quietCounts;
    private final NegativeBinomial waveCounts;

    private WaveFilter(
            Baseline baseline,
            double onsetChance,
            SurvivalModel durations,
            double[] intensities,
            double[] intensityShares,
            NegativeBinomial quietCounts,
            NegativeBinomial waveCounts) {
        this.baseline = baseline;
        this.onsetChance = onsetChance;
        this.durations = durations;
        this.intensities = intensities;
        this.intensityShares = intensityShares;
        this.quietCounts = quietCounts;
        this.waveCounts = waveCounts;
    }

    /**
     * A filter with given parameters.
     *
     * @param onsetChance the chance that a wave follows a quiet year, above 0 and below 1
     * @param durations a model that needs no covariates
     * @param weightByIntensity how often a wave's mean is each of these multiples of the baseline
     * @param quietSize the negative binomial size of quiet years: the variance is mean + mean² / size
     * @param waveSize the same in waves
     */
    static WaveFilter of(
            Baseline baseline,
            double onsetChance,
            SurvivalModel durations,
            Map<Double, Double> weightByIntensity,
            double quietSize,
            double waveSize) {
        Map<Double, Double> sorted = new TreeMap<>(weightByIntensity);
        double[] weights = sorted.values().stream()
                .mapToDouble(weight -> Checks.notNegative("an intensity's weight", weight))
                .toArray();
        double total = Checks.positive(
                "the sum of the intensities' weights", Arrays.stream(weights).sum());
        return new WaveFilter(
                baseline,
                Checks.level("the onset chance", onsetChance),
                durations,
                sorted.keySet().stream()
                        .mapToDouble(ratio -> Checks.positive("an intensity", ratio))
                        .toArray(),
                Arrays.stream(weights).map(weight -> weight / total).toArray(),
                new NegativeBinomial(Checks.positive("the size of quiet years", quietSize)),
                new NegativeBinomial(Checks.positive("the size of wave years", waveSize)));
    }

    /**
     * Estimates the parameters from a panel's years as its registry labels them, with failed candidates as quiet years.
     * Each estimate is drawn towards a vague default with the weight of ten cases, so any panel will do.
     */
    public static WaveFilter fit(ArrivalsPanel panel, WaveRegistry registry, WaveRule rule) {
        return FilterFit.of(panel, registry, rule);
    }

    /** The chance for the series' last year. */
    public double chanceInWave(ArrivalsSeries series) {
        double[] chances = chancesInWave(series);
        return chances[chances.length - 1];
    }

    /** The chance for each year of the series, given the counts up to that year and the baseline. */
    public double[] chancesInWave(ArrivalsSeries series) {
        double[] counts = series.toArray();
        double[] levels = new double[counts.length];
        Arrays.setAll(levels, year -> Math.max(Baseline.MINIMUM, baseline.level(series, series.firstYear() + year)));
        double[] endChances = endChances(counts.length);
        double[] chances = new double[counts.length];
        // By the year in which the wave began, and then by intensity.
        double[][] waves = new double[counts.length][intensities.length];
        double quiet = 1;
        for (int year = 0; year < counts.length; year++) {
            double starting = Double.isNaN(levels[year]) ? 0 : quiet * onsetChance;
            quiet += age(waves, year, endChances) - starting;
            Arrays.setAll(waves[year], i -> starting * intensityShares[i]);
            if (!Double.isNaN(counts[year]) && !Double.isNaN(levels[year])) {
                quiet = weigh(quiet, waves, year, counts[year], levels);
            }
            chances[year] = Math.max(0, 1 - quiet);
        }
        return chances;
    }

    private double[] endChances(int ages) {
        double[] chances = new double[ages];
        for (int age = 1; age < ages; age++) {
            chances[age] = chances[age - 1] == 1 ? 1 : durations.endProbability(age, Covariates.none());
        }
        return chances;
    }

    /** Takes the waves that end out of the table, and returns their chance. */
    private static double age(double[][] waves, int year, double[] endChances) {
        double ended = 0;
        for (int start = 0; start < year; start++) {
            for (int i = 0; i < waves[start].length; i++) {
                ended += waves[start][i] * endChances[year - start];
                waves[start][i] *= 1 - endChances[year - start];
            }
        }
        return ended;
    }

    /** Bayes' rule, in logs, since a large count makes every likelihood underflow. Returns the chance of quiet. */
    private double weigh(double quiet, double[][] waves, int year, double count, double[] levels) {
        double logQuiet = FastMath.log(quiet)
                + quietCounts.logMassApartFromMean(count)
                + quietCounts.logMassFromMean(count, levels[year]);
        double shared = waveCounts.logMassApartFromMean(count);
        double largest = logQuiet;
        for (int start = 0; start <= year; start++) {
            for (int i = 0; i < intensities.length; i++) {
                waves[start][i] = waves[start][i] == 0
                        ? Double.NEGATIVE_INFINITY
                        : FastMath.log(waves[start][i])
                                + shared
                                + waveCounts.logMassFromMean(count, intensities[i] * levels[start]);
                largest = Math.max(largest, waves[start][i]);
            }
        }
        double total = FastMath.exp(logQuiet - largest);
        for (int start = 0; start <= year; start++) {
            for (int i = 0; i < intensities.length; i++) {
                waves[start][i] = FastMath.exp(waves[start][i] - largest);
                total += waves[start][i];
            }
        }
        for (int start = 0; start <= year; start++) {
            for (int i = 0; i < intensities.length; i++) {
                waves[start][i] /= total;
            }
        }
        return FastMath.exp(logQuiet - largest) / total;
    }
}
