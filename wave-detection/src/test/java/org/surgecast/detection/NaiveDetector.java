package org.surgecast.detection;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.surgecast.panel.SeriesKey;

/**
 * Whole-series detection that shares no logic with the registry: years are spelled High, Low or Unknown in exact
 * decimals, and a regular expression finds the spells.
 */
final class NaiveDetector {
    final List<Wave> waves = new ArrayList<>();
    final List<Wave> failed = new ArrayList<>();

    private final WaveRule rule;

    NaiveDetector(WaveRule rule) {
        this.rule = rule;
    }

    static double median(double[] counts, int from, int toExclusive, boolean countZeros) {
        double[] kept = Arrays.stream(counts)
                .limit(toExclusive)
                .skip(Math.max(0, from))
                .filter(count -> countZeros ? count >= 0 : count > 0)
                .sorted()
                .toArray();
        if (kept.length == 0) {
            return Double.NaN;
        }
        int half = kept.length / 2;
        return Math.max(1, kept.length % 2 == 1 ? kept[half] : (kept[half - 1] + kept[half]) / 2);
    }

    void scan(SeriesKey key, double[] counts, IntToDoubleFunction baselineAtIndex) {
        int start = 0;
        while (start < counts.length) {
            double baseline = baselineAtIndex.applyAsDouble(start);
            double[] rest = Arrays.copyOfRange(counts, start, counts.length);
            boolean starts = !Double.isNaN(baseline) && spell(rest, baseline).startsWith("H");
            start += starts ? takeSpell(key, Fixtures.FIRST_YEAR + start, rest, baseline) : 1;
        }
    }

    /** Returns the offset of the year that closes the spell, or the end of the counts. */
    private int takeSpell(SeriesKey key, int startYear, double[] counts, double baseline) {
        String years = spell(counts, baseline);
        String run = "H(U?H){" + (rule.minRun() - 1) + "}";
        boolean hasRun = years.matches(run + ".*");
        int tolerance = hasRun ? rule.gapTolerance() : 0;
        String gap = "(?:(?=L*U)[LU]{1," + (tolerance + 1) + "}|L{0," + tolerance + "})";
        MatchResult spell = Pattern.compile("H(?:" + gap + "H)*")
                .matcher(years)
                .results()
                .findFirst()
                .orElseThrow();
        int duration = spell.end();
        int closing = duration + tolerance;
        if (years.substring(duration, Math.min(years.length(), closing + 1)).contains("U")) {
            closing++;
        }
        boolean real = hasRun && Arrays.stream(counts, 0, duration).anyMatch(count -> count >= rule.minPeak());
        if (closing >= years.length()) {
            WaveStatus status = real ? WaveStatus.ACTIVE : WaveStatus.CANDIDATE;
            waves.add(Wave.of(key, startYear, status, baseline, counts).withEndYear(startYear + duration - 1));
        } else {
            Wave wave = Wave.of(key, startYear, WaveStatus.ENDED, baseline, Arrays.copyOf(counts, duration));
            (real ? waves : failed).add(years.substring(duration, closing).contains("U") ? wave.asCensored() : wave);
        }
        return closing;
    }

    private String spell(double[] counts, double baseline) {
        BigDecimal level =
                BigDecimal.valueOf(rule.threshold()).add(BigDecimal.ONE).multiply(BigDecimal.valueOf(baseline));
        StringBuilder years = new StringBuilder();
        for (double count : counts) {
            years.append(Double.isNaN(count) ? 'U' : BigDecimal.valueOf(count).compareTo(level) >= 0 ? 'H' : 'L');
        }
        return years.toString();
    }
}
