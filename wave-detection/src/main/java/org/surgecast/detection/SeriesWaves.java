package org.surgecast.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.Checks;
import org.surgecast.panel.ArrivalsSeries;

/** One series' state at the end of its history: the spells that are over, and the one still open, if any. */
record SeriesWaves(
        ArrivalsSeries history,
        List<Wave> ended,
        List<Wave> failed,
        @Nullable Spell open) {

    static SeriesWaves of(WaveRule rule, ArrivalsSeries history) {
        return new SeriesWaves(history, List.of(), List.of(), null).advance(rule, history, history.firstYear());
    }

    /** Takes only the new years, unless they may move the baseline of the earlier ones. */
    SeriesWaves extendTo(WaveRule rule, ArrivalsSeries longer) {
        return rule.baseline().isSettled(history) ? advance(rule, longer, history.lastYear() + 1) : of(rule, longer);
    }

    Stream<Wave> waves(WaveRule rule) {
        if (open == null) {
            return ended.stream();
        }
        Wave live = open.toLiveWave(rule, history.key(), history.firstYear(), history.toArray());
        return Stream.concat(ended.stream(), Stream.of(live));
    }

    private SeriesWaves advance(WaveRule rule, ArrivalsSeries series, int fromYear) {
        List<Wave> nowEnded = new ArrayList<>(ended);
        List<Wave> nowFailed = new ArrayList<>(failed);
        double[] counts = series.toArray();
        Spell spell = open;
        for (int year = fromYear; year <= series.lastYear(); year++) {
            double count = counts[year - series.firstYear()];
            if (spell != null) {
                spell = spell.next(rule, year, count);
                if (spell.isOver(rule, year)) {
                    Wave wave = spell.toEndedWave(series.key(), series.firstYear(), counts);
                    (spell.isConfirmed(rule) ? nowEnded : nowFailed).add(wave);
                    spell = null;
                }
            }
            if (spell == null && count > 0) {
                double baseline = baseline(rule, series, year);
                if (count >= rule.levelFor(baseline)) {
                    spell = Spell.start(year, count, baseline);
                }
            }
        }
        return new SeriesWaves(series, List.copyOf(nowEnded), List.copyOf(nowFailed), spell);
    }

    /** Holds a user's own baseline to the contract. NaN passes, and no count reaches it. */
    private static double baseline(WaveRule rule, ArrivalsSeries series, int year) {
        double level = rule.baseline().level(series, year);
        if (level < 0 || Double.isInfinite(level)) {
            Checks.notNegative("the baseline of " + series.key() + " in " + year, level);
        }
        return Math.max(Baseline.MINIMUM, level);
    }
}
