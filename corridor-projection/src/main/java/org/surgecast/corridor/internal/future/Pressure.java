package org.surgecast.corridor.internal.future;

import static org.surgecast.corridor.internal.data.Samples.orElse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.surgecast.corridor.internal.data.Columns;
import org.surgecast.corridor.internal.data.Samples;
import org.surgecast.corridor.internal.features.Circumstances;
import org.surgecast.corridor.internal.features.Shock;

/**
 * The Migration Pressure Index of one pathway: 0.25 climate + 0.25 conflict + 0.20 disasters + 0.15 governance + 0.15
 * economy, as a percentile rank among all its countries and periods with no scenario applied.
 *
 * <p>Degrees and millimetres cannot be added, so each anomaly is divided by its root mean square in the pathway, and
 * the climate term by its largest value, which puts it on the scale of the chances. An unknown term counts as 0.
 */
public final class Pressure {
    public static final List<String> PARTS = List.of("climate", "conflict", "disasters", "governance", "economy");

    private final double temperatureUnit;
    private final double precipitationUnit;
    private final double climateUnit;
    private final double[] reference;

    public Pressure(List<Circumstances> pathway) {
        temperatureUnit = rootMeanSquare(pathway, Columns.TEMPERATURE_ANOMALY);
        precipitationUnit = rootMeanSquare(pathway, Columns.PRECIPITATION_ANOMALY);
        double largest = pathway.stream()
                .flatMapToDouble(state -> Arrays.stream(climate(state)))
                .max()
                .orElse(0);
        climateUnit = largest > 0 ? largest : 1;
        reference = Samples.sortedKnown(pathway.stream().flatMapToDouble(state -> Arrays.stream(raw(state))));
    }

    /** From 0 to 1, for each country. */
    public double[] index(Circumstances state) {
        return Arrays.stream(raw(state))
                .map(raw -> Samples.rank(reference, raw))
                .toArray();
    }

    /** The weighted terms of each country, in the order of {@link #PARTS}. */
    public double[][] parts(Circumstances state) {
        double[] climate = climate(state);
        double[] conflict = mean(state, Shock.WAR_ONSET, Shock.MAJOR_CONFLICT);
        double[] disasters =
                mean(state, Shock.CATASTROPHIC_DROUGHT, Shock.CATASTROPHIC_FLOOD, Shock.CATASTROPHIC_STORM);
        double[] governance = mean(state, Shock.GOVERNANCE_BREAKDOWN);
        double[] economy = mean(state, Shock.GDP_CRISIS);
        return IntStream.range(0, climate.length)
                .mapToObj(i -> new double[] {
                    0.25 * climate[i] / climateUnit,
                    0.25 * conflict[i],
                    0.2 * disasters[i],
                    0.15 * governance[i],
                    0.15 * economy[i]
                })
                .toArray(double[][]::new);
    }

    double[] raw(Circumstances state) {
        return Arrays.stream(parts(state))
                .mapToDouble(terms -> Arrays.stream(terms).reduce(0, Double::sum))
                .toArray();
    }

    private double[] climate(Circumstances state) {
        double[] heat = state.get(Columns.TEMPERATURE_ANOMALY);
        double[] rain = state.get(Columns.PRECIPITATION_ANOMALY);
        return IntStream.range(0, heat.length)
                .mapToDouble(i ->
                        FastMath.hypot(orElse(heat[i], 0) / temperatureUnit, orElse(rain[i], 0) / precipitationUnit))
                .toArray();
    }

    private static double[] mean(Circumstances state, Shock... shocks) {
        double[] mean = new double[state.populations().length];
        for (Shock shock : shocks) {
            double[] chances = state.get(shock.column());
            Arrays.setAll(mean, i -> mean[i] + orElse(chances[i], 0) / shocks.length);
        }
        return mean;
    }

    private static double rootMeanSquare(List<Circumstances> pathway, String column) {
        double meanSquare = Samples.mean(pathway.stream()
                .flatMapToDouble(state -> Arrays.stream(state.get(column)))
                .map(value -> value * value));
        return meanSquare > 0 ? Math.sqrt(meanSquare) : 1;
    }
}
