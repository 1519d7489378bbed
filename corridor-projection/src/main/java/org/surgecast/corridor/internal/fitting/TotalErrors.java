package org.surgecast.corridor.internal.fitting;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Samples;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Quantiles;
import org.surgecast.internal.Streams;

/**
 * The multiplicative bootstrap of totals. A replicate picks a past period, and multiplies all corridors of each country
 * by observed over predicted for a country of like total in that period. Corridors resampled one by one would cancel,
 * and leave intervals far too narrow. Replicates are pivoted so that their median is the projected total.
 */
public final class TotalErrors {
    public static final int REPLICATES = 500;

    /** A country's like are those within this share of all countries on either side of it, by size. */
    private static final double NEIGHBOURHOOD = 0.1;

    private static final int MOST_VALUES = 10_000;

    /** By period, log(observed / predicted) of each country, in ascending order of the predicted total. */
    private final List<double[]> logRatios;

    private TotalErrors(List<double[]> logRatios) {
        this.logRatios = logRatios;
    }

    /** A corridor whose flow is unknown counts in neither total. */
    public static TotalErrors of(List<Matrix> predicted, List<Matrix> observed, Function<Matrix, double[]> totals) {
        List<double[]> logRatios = new ArrayList<>();
        for (int period = 0; period < predicted.size(); period++) {
            double[] model = totals.apply(predicted.get(period).whereKnownIn(observed.get(period)));
            double[] truth = totals.apply(observed.get(period));
            logRatios.add(IntStream.range(0, model.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> model[i]))
                    .mapToDouble(i -> FastMath.log((1 + truth[i]) / (1 + model[i])))
                    .toArray());
        }
        return new TotalErrors(logRatios);
    }

    /** Ascending replicates of one country's total, among all countries' totals. */
    public double[] replicatesOf(int country, double[] totals, double widening) {
        return replicates(new int[] {country}, totals, widening);
    }

    /** Ascending replicates of the sum of all countries' totals. */
    public double[] replicatesOfAll(double[] totals, double widening) {
        return replicates(IntStream.range(0, totals.length).toArray(), totals, widening);
    }

    /** The widening applies to the sum, so that it does not hand the world total to a few wild countries. */
    private double[] replicates(int[] countries, double[] totals, double widening) {
        double[] sorted = Samples.sortedKnown(Arrays.stream(totals));
        double[] sums = new double[REPLICATES];
        double total = 0;
        for (int country : countries) {
            UniformRandomProvider rng = Streams.seeded(0).at(country).open();
            double rank = Samples.rank(sorted, totals[country]);
            double from = Math.max(0, Math.min(1 - 2 * NEIGHBOURHOOD, rank - NEIGHBOURHOOD));
            for (int replicate = 0; replicate < REPLICATES; replicate++) {
                double[] donors = logRatios.get(replicate % logRatios.size());
                int donor = (int) (donors.length * (from + 2 * NEIGHBOURHOOD * rng.nextDouble()));
                sums[replicate] += totals[country] * FastMath.exp(donors[Math.min(donor, donors.length - 1)]);
            }
            total += totals[country];
        }
        Arrays.sort(sums);
        double pivot = Quantiles.interpolated(sums, 0.5);
        double point = total;
        return Arrays.stream(sums)
                .map(sum -> pivot == 0 ? 0 : point * FastMath.pow(sum / pivot, widening))
                .toArray();
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(logRatios.size());
        for (double[] period : logRatios) {
            out.writeInt(period.length);
            for (double logRatio : period) {
                out.writeDouble(logRatio);
            }
        }
    }

    public static TotalErrors read(DataInput in) throws IOException {
        List<double[]> logRatios = new ArrayList<>();
        for (int left = Checks.between("the number of periods", in.readInt(), 1, MOST_VALUES); left > 0; left--) {
            double[] period = new double[Checks.between("the number of countries", in.readInt(), 1, MOST_VALUES)];
            for (int i = 0; i < period.length; i++) {
                period[i] = Checks.finite("an error of a total", in.readDouble());
            }
            logRatios.add(period);
        }
        return new TotalErrors(logRatios);
    }
}
