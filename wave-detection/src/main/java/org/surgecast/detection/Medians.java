package org.surgecast.detection;

import java.util.Arrays;
import org.surgecast.panel.ArrivalsSeries;

/** The baseline that a window of years gives. */
final class Medians {
    private Medians() {}

    /** The median of the window's known years, at least {@link Baseline#MINIMUM}; NaN if no year counts. */
    static double level(ArrivalsSeries series, int from, int toInclusive, boolean countZeros) {
        double[] counts = new double[toInclusive - from + 1];
        int size = 0;
        for (int year = from; year <= toInclusive; year++) {
            if (series.isKnown(year) && (countZeros || series.count(year) > 0)) {
                counts[size++] = series.count(year);
            }
        }
        if (size == 0) {
            return Double.NaN;
        }
        Arrays.sort(counts, 0, size);
        return Math.max(Baseline.MINIMUM, (counts[(size - 1) / 2] + counts[size / 2]) / 2);
    }
}
