package org.surgecast.shape;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.Checks;

/**
 * How high the waves of one region peak, in logs: a level for all, and a shift for each intensity class.
 *
 * <p>A wave's intensity class is set by its first year's count over its baseline (taken as at least 1): below 2.5,
 * below 5, below 15, below 50, and the rest. {@link PeakPrior} gives the formula. Immutable.
 */
public final class PeakLevel {
    /** The number of intensity classes. */
    public static final int INTENSITY_CLASSES = 5;

    static final int NO_CLASS = -1;

    private static final double[] CLASS_LIMITS = {2.5, 5, 15, 50};

    private final double logRatio;
    private final double[] intensityShifts;

    private PeakLevel(double logRatio, double[] intensityShifts) {
        this.logRatio = logRatio;
        this.intensityShifts = intensityShifts;
    }

    /**
     * A level.
     *
     * @param logRatio the mean log of peak excess over baseline, for a wave of 3 years on a baseline of 1
     * @param intensityShifts what each intensity class adds to it, from the mildest up
     */
    public static PeakLevel of(double logRatio, double[] intensityShifts) {
        double[] shifts = intensityShifts.clone();
        Checks.between("the length of intensityShifts", shifts.length, INTENSITY_CLASSES, INTENSITY_CLASSES);
        for (int i = 0; i < shifts.length; i++) {
            Checks.finite("intensityShifts[" + i + "]", shifts[i]);
        }
        return new PeakLevel(Checks.finite("logRatio", logRatio), shifts);
    }

    public double logRatio() {
        return logRatio;
    }

    public double[] intensityShifts() {
        return intensityShifts.clone();
    }

    /** The shift of a wave's class, or 0 if its first year is unknown. */
    double shift(Trajectory wave) {
        int intensityClass = intensityClass(wave);
        return intensityClass == NO_CLASS ? 0 : intensityShifts[intensityClass];
    }

    static int intensityClass(Trajectory wave) {
        double intensity = wave.arrivalsAt(1) / Math.max(1, wave.baseline());
        if (Double.isNaN(intensity)) {
            return NO_CLASS;
        }
        int intensityClass = 0;
        while (intensityClass < CLASS_LIMITS.length && intensity >= CLASS_LIMITS[intensityClass]) {
            intensityClass++;
        }
        return intensityClass;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PeakLevel that
                && Double.compare(logRatio, that.logRatio) == 0
                && Arrays.equals(intensityShifts, that.intensityShifts);
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(logRatio) + Arrays.hashCode(intensityShifts);
    }

    @Override
    public String toString() {
        return "PeakLevel[logRatio=" + logRatio + ", intensityShifts=" + Arrays.toString(intensityShifts) + "]";
    }
}
