package org.surgecast.detection;

import java.util.Arrays;
import org.surgecast.panel.SeriesKey;

/**
 * A candidate or wave, part-way through the states that {@link WaveRule} describes.
 *
 * @param highYears how many of its years were high
 * @param unknownSinceEnd whether a year after {@code endYear}, its last high one, was unknown
 */
record Spell(int startYear, int endYear, double baseline, int highYears, double peak, boolean unknownSinceEnd) {
    static Spell start(int year, double count, double baseline) {
        return new Spell(year, year, baseline, 1, count, false);
    }

    Spell next(WaveRule rule, int year, double count) {
        if (count >= rule.levelFor(baseline)) {
            return new Spell(startYear, year, baseline, highYears + 1, Math.max(peak, count), false);
        }
        return new Spell(startYear, endYear, baseline, highYears, peak, unknownSinceEnd || Double.isNaN(count));
    }

    boolean isConfirmed(WaveRule rule) {
        return highYears >= rule.minRun() && peak >= rule.minPeak();
    }

    boolean isOver(WaveRule rule, int year) {
        int tolerated = highYears >= rule.minRun() ? rule.gapTolerance() : 0;
        return year - endYear > tolerated + (unknownSinceEnd ? 1 : 0);
    }

    Wave toLiveWave(WaveRule rule, SeriesKey key, int firstYear, double[] counts) {
        WaveStatus status = isConfirmed(rule) ? WaveStatus.ACTIVE : WaveStatus.CANDIDATE;
        double[] arrivals = Arrays.copyOfRange(counts, startYear - firstYear, counts.length);
        return Wave.of(key, startYear, status, baseline, arrivals).withEndYear(endYear);
    }

    Wave toEndedWave(SeriesKey key, int firstYear, double[] counts) {
        double[] arrivals = Arrays.copyOfRange(counts, startYear - firstYear, endYear - firstYear + 1);
        Wave wave = Wave.of(key, startYear, WaveStatus.ENDED, baseline, arrivals);
        return unknownSinceEnd ? wave.asCensored() : wave;
    }
}
