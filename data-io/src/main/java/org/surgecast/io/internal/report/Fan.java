package org.surgecast.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a fan chart draws of the levels that a forecast has stored.
 *
 * @param bands at most three, the widest first
 * @param levels the ends of the bands, and the median if it is stored, ascending
 */
record Fan(List<Band> bands, List<Double> levels) {
    private static final int MOST_BANDS = 3;
    private static final List<Double> USUAL_LOW_ENDS = List.of(0.05, 0.1, 0.25);
    private static final double ROUNDING = 1e-9;

    record Band(double low, double high) {}

    /** From ascending levels. Those that make no central interval give one band from the lowest to the highest. */
    static Fan of(List<Double> stored) {
        List<Band> bands = new ArrayList<>();
        for (double low : stored) {
            stored.stream()
                    .filter(high -> low < high && Math.abs(low + high - 1) < ROUNDING)
                    .findFirst()
                    .ifPresent(high -> bands.add(new Band(low, high)));
        }
        if (bands.isEmpty() && stored.size() > 1) {
            bands.add(new Band(stored.get(0), stored.get(stored.size() - 1)));
        }
        for (Band band : List.copyOf(bands)) {
            if (bands.size() > MOST_BANDS && !USUAL_LOW_ENDS.contains(band.low())) {
                bands.remove(band);
            }
        }
        Stream<Double> ends = bands.stream().flatMap(band -> Stream.of(band.low(), band.high()));
        Stream<Double> median = stored.stream().filter(level -> level == 0.5);
        return new Fan(
                List.copyOf(bands),
                Stream.concat(ends, median).distinct().sorted().toList());
    }
}
