package org.surgecast.model.internal.simulation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.util.MathArrays;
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

    /** For each draw, how far a wave's log hazard lies from its point estimate. */
    public double[] logMultipliers(HazardUncertainty uncertainty, String destination) {
        double[] result = uncertainty.frailtySd() > 0
                ? MathArrays.scale(uncertainty.frailtySd(), frailtyNormals(destination))
                : new double[draws];
        double[] loadings = uncertainty.loadings();
        for (int term = 0; term < loadings.length; term++) {
            double[] normals = coefficientNormals(term);
            for (int draw = 0; draw < draws; draw++) {
                result[draw] += loadings[term] * normals[draw];
            }
        }
        return result;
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
