package org.surgecast.detection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.surgecast.InvalidInputException;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.curve.KaplanMeier;

/**
 * The waves known at the end of some year. It takes one year at a time, and moves each wave from candidate to active
 * to ended.
 *
 * <pre>{@code
 * WaveRegistry registry = WaveRegistry.of(WaveRule.defaults(), panel);
 * registry = registry.update(2018, Map.of(new SeriesKey("North Dakota", "Bhutan"), 95.0));
 * }</pre>
 *
 * <p>For your own definition of a wave, give {@link #of(Function, ArrivalsPanel)} a function that finds them, or
 * implement this interface. A registry must be immutable. A wave holds the counts that its series was given. The waves
 * of a series do not overlap, none reaches past {@link #year()}, and a live one runs up to it. So a series has at most
 * one live wave.
 */
public interface WaveRegistry {
    /**
     * The registry at the end of a panel, with the rule's baseline {@linkplain Baseline#pinnedTo pinned} to it.
     *
     * @throws InvalidInputException if the baseline's window is not within the panel
     */
    static ThresholdRegistry of(WaveRule rule, ArrivalsPanel panel) {
        return ThresholdRegistry.of(rule, panel);
    }

    /**
     * The registry of your own definition of a wave, at the end of a panel.
     *
     * @param detector gives a series' waves and its live candidate, made with {@link Wave#of}, from all its years so
     *     far. It is asked again at each update
     */
    static WaveRegistry of(Function<ArrivalsSeries, List<Wave>> detector, ArrivalsPanel panel) {
        return empty(detector, panel.firstYear()).update(panel);
    }

    /**
     * A registry that waits for its first year. A fixed baseline window may still lie ahead: until it is full, the
     * baseline uses the years so far, and waves are judged again at each update.
     */
    static ThresholdRegistry empty(WaveRule rule, int firstYear) {
        return ThresholdRegistry.empty(rule, firstYear);
    }

    /** A registry of {@linkplain #of(Function, ArrivalsPanel) your own definition} that waits for its first year. */
    static WaveRegistry empty(Function<ArrivalsSeries, List<Wave>> detector, int firstYear) {
        return new DetectorRegistry(detector, History.before(firstYear), List.of());
    }

    /** The last year taken; for an empty registry, the year before its first. */
    int year();

    /** Ended and active waves and live candidates, sorted by key and start. */
    List<Wave> waves();

    /**
     * A new registry that has taken one more year.
     *
     * @param year the year after {@link #year()}
     * @param counts that year's arrivals: an absent series had none, NaN is unknown, and new series are welcome
     */
    WaveRegistry update(int year, Map<SeriesKey, Double> counts);

    /**
     * Candidates that ended unconfirmed, sorted by key and start; by default none. They are not waves, but tell the
     * chance that a candidate is real. A censored one was lost in unknown years rather than seen to fail.
     */
    default List<Wave> failedCandidates() {
        return List.of();
    }

    /** The ended and the active waves, without candidates, sorted by key and start. */
    default List<Wave> confirmed() {
        return waves().stream()
                .filter(wave -> wave.status() != WaveStatus.CANDIDATE)
                .toList();
    }

    /** The active waves and the candidates, sorted by key. */
    default List<Wave> live() {
        return waves().stream().filter(Wave::isLive).toList();
    }

    /**
     * The Kaplan–Meier curve of confirmed waves' durations, if there are any. A wave whose end was not seen shows only
     * that it outlasted the year before its last high one.
     */
    default Optional<KaplanMeier> durations() {
        List<Wave> confirmed = confirmed();
        double[] times = new double[confirmed.size()];
        boolean[] ended = new boolean[times.length];
        for (int i = 0; i < times.length; i++) {
            ended[i] = !confirmed.get(i).isCensored();
            times[i] = confirmed.get(i).duration() - (ended[i] ? 0 : 1);
        }
        return confirmed.isEmpty() ? Optional.empty() : Optional.of(KaplanMeier.fit(SurvivalData.of(times, ended)));
    }

    /**
     * A registry that has taken the panel's years after {@link #year()}, if any. Years already taken stay as they
     * were, even where the panel revises them.
     */
    default WaveRegistry update(ArrivalsPanel panel) {
        WaveRegistry registry = this;
        for (int year = year() + 1; year <= panel.lastYear(); year++) {
            History.requireNext(year, Math.max(year, panel.firstYear()));
            Map<SeriesKey, Double> counts = new HashMap<>(panel.countsIn(year));
            if (panel.isAbsentUnknown()) {
                panel.series().forEach(series -> counts.putIfAbsent(series.key(), Double.NaN));
                registry.live().forEach(wave -> counts.putIfAbsent(wave.key(), Double.NaN));
            }
            registry = registry.update(year, counts);
        }
        return registry;
    }
}
