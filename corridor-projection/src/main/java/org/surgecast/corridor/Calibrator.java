package org.surgecast.corridor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.corridor.internal.features.FlowHistory;
import org.surgecast.corridor.internal.fitting.CountryTrends;
import org.surgecast.corridor.internal.fitting.Ipf;

/** Applies the layers of a {@link Calibration}, from what the training periods say of each country. */
final class Calibrator {
    /** A corridor that had no flow may open with this many people. */
    private static final double OPENING_FLOW = 0.25;

    private final Calibration settings;
    private final CountryTrends trends;
    private final List<String> codes;

    Calibrator(Calibration settings, CountryTrends trends, Tables data) {
        this.settings = settings;
        this.trends = trends;
        this.codes = data.codes();
    }

    /**
     * The predictions as flows, each within a factor of its recent ones. An error in y too small to matter to the fit
     * is thousands of people where the origin is large, so small corridors cannot be left to the model alone.
     */
    static Matrix bounded(double[] predictions, FlowHistory history, double[] people, double factor) {
        int size = people.length;
        return Matrix.of(size, (from, to) -> {
            double flow = Period.flow(predictions[Matrix.corridor(size, from, to)], people[from]);
            double usual = history.usualFlow(from, to, people[from]);
            return Double.isNaN(usual) ? flow : Math.max(usual / factor, Math.min(usual * factor + OPENING_FLOW, flow));
        });
    }

    Ipf.Result calibrate(double[] predictions, FlowHistory history, double[] people, int step) {
        double weight = settings.trajectoryWeight() * (1 - Math.scalb(1.0, -step));
        Matrix seed = bounded(predictions, history, people, settings.corridorFactor());
        double[] out = seed.outflows();
        double[] in = seed.inflows();
        double[] outflows = new double[people.length];
        double[] inflows = new double[people.length];
        for (int i = 0; i < people.length; i++) {
            CountryTrends.Trend trend = trends.of(codes.get(history.countries()[i]));
            outflows[i] = Math.min(
                    settings.outflowCap() * people[i],
                    blend(trend.outBias() * out[i], trend.outRate() * people[i], weight));
            inflows[i] = blend(trend.inBias() * in[i], trend.inRate() * people[i], weight);
        }
        double[] room = Arrays.stream(people)
                .map(population -> settings.inflowCap() * population)
                .toArray();
        double[] arrivals = shareOut(Arrays.stream(outflows).sum(), inflows, room);
        return Ipf.fit(seed, shareOut(Arrays.stream(arrivals).sum(), outflows, outflows), arrivals);
    }

    private static double blend(double model, double trajectory, double weight) {
        return trajectory > 0 && model > 0 ? model * FastMath.pow(trajectory / model, weight) : model;
    }

    /** Shares a total in proportion to weights, with none over its limit. What fits nowhere is left out. */
    static double[] shareOut(double total, double[] weights, double[] limits) {
        Integer[] soonestFull = IntStream.range(0, weights.length)
                .filter(i -> weights[i] > 0)
                .boxed()
                .toArray(Integer[]::new);
        Arrays.sort(soonestFull, Comparator.comparingDouble(i -> limits[i] / weights[i]));
        double[] weightLeft = new double[soonestFull.length + 1];
        for (int k = soonestFull.length - 1; k >= 0; k--) {
            weightLeft[k] = weightLeft[k + 1] + weights[soonestFull[k]];
        }
        double[] shares = new double[weights.length];
        double left = total;
        for (int k = 0; k < soonestFull.length; k++) {
            int i = soonestFull[k];
            shares[i] = Math.min(limits[i], Math.max(0, left) * weights[i] / weightLeft[k]);
            left -= shares[i];
        }
        return shares;
    }
}
