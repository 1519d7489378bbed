package org.surgecast.model.internal.simulation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.Streams;
import org.surgecast.survival.HazardUncertainty;

/** The draws of β that all waves share, and of the frailty that a destination's waves share. Thread-safe. */
public final class SharedRisk {
    private final Streams streams;
    private final int draws;
    private final Map<Integer, double[]> coefficientNormals = new ConcurrentHashMap<>();

    private volatile Map.@Nullable Entry<String, double[]> latestFrailty;

    public SharedRisk(Streams streams, int draws) {
        this.streams = streams;
        this.draws = draws;
    }

    /** For each of the first draws, how far a wave's log hazard lies from its point estimate. */
    public double[] logMultipliers(HazardUncertainty uncertainty, String destination, int paths) {
        double[] result = new double[paths];
        if (uncertainty.frailtySd() > 0) {
            add(uncertainty.frailtySd(), frailtyNormals(destination), result);
        }
        double[] loadings = uncertainty.loadings();
        for (int term = 0; term < loadings.length; term++) {
            add(loadings[term], coefficientNormals(term), result);
        }
        return result;
    }

    private static void add(double loading, double[] normals, double[] sums) {
        for (int draw = 0; draw < sums.length; draw++) {
            sums[draw] += loading * normals[draw];
        }
    }

    /** Series come in the order of their destinations, so the latest is worth keeping. */
    private double[] frailtyNormals(String destination) {
        Map.Entry<String, double[]> kept = latestFrailty;
        if (kept == null || !kept.getKey().equals(destination)) {
            kept = Map.entry(destination, streams.at("frailty").at(destination).normals(new double[draws]));
            latestFrailty = kept;
        }
        return kept.getValue();
    }

    /** One standard normal for each draw. The array is shared, not copied. */
    private double[] coefficientNormals(int term) {
        return coefficientNormals.computeIfAbsent(
                term, index -> streams.at("coefficient").at(index).normals(new double[draws]));
    }
}
