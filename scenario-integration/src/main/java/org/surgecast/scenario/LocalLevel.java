package org.surgecast.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.surgecast.InvalidInputException;
import org.surgecast.engine.BaselinePaths;

/**
 * A local level with heavy-tailed errors: y = level + σε, after which the level moves by ασε, with ε Student's t.
 *
 * <p>The posterior of α and σ is held on a grid, under priors flat in α and in log σ, and each path draws its own pair.
 */
final class LocalLevel implements BaselinePaths {
    private static final int MIN_YEARS = 5;
    /** The heaviest whole-numbered tail that still has a variance. */
    private static final double DEGREES_OF_FREEDOM = 3;

    private static final int GAINS = 10;
    /** The grid of σ runs this many steps to each side of the mean absolute change: a factor of 20. */
    private static final int SCALE_STEPS = 24;

    private static final double LOG_SCALE_STEP = 0.125;

    /** The level after the last year, and each later year's error in units of that year's spread. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Filtered(double level, double[] errors) {}

    private record Candidate(double gain, double scale, double level, double logLikelihood) {}

    private final int[] years;
    private final double[] values;
    private final List<Candidate> candidates = new ArrayList<>();
    private final double[] chances;

    LocalLevel(YearlySeries series, int referenceYear) {
        years = series.yearsKnownBy(referenceYear);
        if (years.length < MIN_YEARS) {
            throw new InvalidInputException("a baseline needs at least " + MIN_YEARS + " known years up to "
                    + referenceYear + ", but the series has " + years.length);
        }
        values = Arrays.stream(years).mapToDouble(series::value).toArray();
        double change = IntStream.range(1, values.length)
                        .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                        .sum()
                / (values.length - 1);
        if (change == 0) {
            throw new InvalidInputException("the series never changes up to " + referenceYear
                    + ", so its spread cannot be estimated; give a constant baseline instead");
        }
        for (int step = 1; step <= GAINS; step++) {
            addCandidates((double) step / GAINS, change);
        }
        double best =
                candidates.stream().mapToDouble(Candidate::logLikelihood).max().orElseThrow();
        double[] weights = candidates.stream()
                .mapToDouble(candidate -> StrictMath.exp(candidate.logLikelihood() - best))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        chances = Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    /** The first year may be the last known one, which then keeps its value, or any later year. */
    @Override
    public void draw(int firstYear, UniformRandomProvider rng, double[] path) {
        Candidate candidate = pick(rng.nextDouble());
        double level = candidate.level();
        double value = values[values.length - 1];
        for (int year = years[years.length - 1]; year < firstYear + path.length; year++) {
            if (year >= firstYear) {
                path[year - firstYear] = value;
            }
            double error = candidate.scale() * studentT(rng);
            value = level + error;
            level += candidate.gain() * error;
        }
    }

    /** The fitted level is a weighted mean of past years. This is the same mean of some part of each year's value. */
    double levelOf(IntToDoubleFunction part) {
        double[] parts = Arrays.stream(years).mapToDouble(part).toArray();
        return IntStream.range(0, chances.length)
                .mapToDouble(i ->
                        chances[i] * filter(parts, candidates.get(i).gain()).level())
                .sum();
    }

    private void addCandidates(double gain, double typicalChange) {
        Filtered filtered = filter(values, gain);
        for (int step = -SCALE_STEPS; step <= SCALE_STEPS; step++) {
            double scale = typicalChange * StrictMath.exp(step * LOG_SCALE_STEP);
            double logLikelihood = 0;
            for (int i = 1; i < years.length; i++) {
                double t = filtered.errors()[i] / scale;
                logLikelihood -= StrictMath.log(scale * Math.sqrt(1 + drift(i, gain)))
                        + (DEGREES_OF_FREEDOM + 1) / 2 * StrictMath.log1p(t * t / DEGREES_OF_FREEDOM);
            }
            candidates.add(new Candidate(gain, scale, filtered.level(), logLikelihood));
        }
    }

    private Filtered filter(double[] series, double gain) {
        double level = series[0];
        double[] errors = new double[series.length];
        for (int i = 1; i < series.length; i++) {
            double drift = drift(i, gain);
            errors[i] = (series[i] - level) / Math.sqrt(1 + drift);
            // The level starts as a running mean, or a small gain would let the first year count for too much.
            level += Math.max(1.0 / (i + 1), (gain + drift) / (1 + drift)) * (series[i] - level);
        }
        return new Filtered(level, errors);
    }

    /** The variance that the level gained in the unknown years before a known one, in units of an error's. */
    private double drift(int index, double gain) {
        return (years[index] - years[index - 1] - 1) * gain * gain;
    }

    private Candidate pick(double chance) {
        int index = 0;
        for (double reached = chances[0]; reached <= chance && index < chances.length - 1; reached += chances[index]) {
            index++;
        }
        return candidates.get(index);
    }

    /** One coordinate of a bivariate t, from its radius and angle. StrictMath keeps the bits alike everywhere. */
    private static double studentT(UniformRandomProvider rng) {
        double radius =
                Math.sqrt(DEGREES_OF_FREEDOM * (StrictMath.pow(1 - rng.nextDouble(), -2 / DEGREES_OF_FREEDOM) - 1));
        return radius * StrictMath.cos(2 * Math.PI * rng.nextDouble());
    }
}
