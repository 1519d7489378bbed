package org.surgecast.model.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.surgecast.detection.Wave;
import org.surgecast.model.internal.baseline.NextYear;
import org.surgecast.model.internal.baseline.SeriesState;
import org.surgecast.model.internal.waves.ObservedWaves;
import org.surgecast.model.internal.waves.WaveDescriber;
import org.surgecast.model.internal.waves.WaveState;
import org.surgecast.shape.ShapeModel;
import org.surgecast.survival.SurvivalModel;

/** Estimates how far the shape model should move a lasting wave from where the moving baseline would take it. */
public final class ShapeWeightFit {
    /** A posterior for every year of every wave would take longer than the rest of the fit. */
    private static final int MOST_YEARS = 300;

    private static final int STEPS = 20;
    /** The sample is small and the error nearly flat in the weight, so the estimate is averaged with this. */
    private static final double PRIOR_WEIGHT = 1.0 / 3;

    private record WaveYear(Wave wave, int age) {}

    private ShapeWeightFit() {}

    /** Rests on the weight with the least absolute error in level, in an even sample of years that waves went on. */
    public static double of(ObservedWaves observed, List<Wave> waves, SurvivalModel survival, ShapeModel shape) {
        List<WaveYear> years = yearsThatWentOn(waves, observed.describer());
        double[] errors = new double[STEPS + 1];
        int stride = 1 + years.size() / MOST_YEARS;
        for (int i = 0; i < years.size(); i += stride) {
            Wave wave = years.get(i).wave();
            int age = years.get(i).age();
            NextYear next = observed.nextYear(wave, age);
            WaveState state = observed.state(wave, age);
            double growth = observed.course(wave, age, survival, shape).growth(0);
            double gap = state.shapeGap(growth, next);
            double miss = SeriesState.levelOf(wave.arrivals()[age]) - state.medianIfLasting(next);
            Arrays.setAll(errors, step -> errors[step] + Math.abs(miss - gap * step / STEPS));
        }
        int best = 0;
        for (int step = 1; step <= STEPS; step++) {
            best = errors[step] < errors[best] ? step : best;
        }
        return ((double) best / STEPS + PRIOR_WEIGHT) / 2;
    }

    private static List<WaveYear> yearsThatWentOn(List<Wave> waves, WaveDescriber describer) {
        List<WaveYear> years = new ArrayList<>();
        for (Wave wave : waves) {
            double[] counts = wave.arrivals();
            double threshold = describer.rule().levelFor(wave.baseline());
            for (int age = 1; age < counts.length; age++) {
                if (counts[age - 1] >= threshold && counts[age] >= threshold) {
                    years.add(new WaveYear(wave, age));
                }
            }
        }
        return years;
    }
}
