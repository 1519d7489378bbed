package org.surgecast.detection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/**
 * The registry of a {@link WaveRule}. However its years came in, its waves are those that its {@link #rule()} detects
 * in its {@link #history()}, and {@code WaveRegistry.empty(rule, firstYear).update(history)} makes it again.
 *
 * <p>The earlier years of a new series count as absent rows of the history. A registry that starts empty has the year
 * basis of its first update, which for a map of counts is the calendar. Immutable and safe to share between threads.
 */
public final class ThresholdRegistry implements WaveRegistry {
    private final WaveRule rule;
    private final History history;
    private final Map<SeriesKey, SeriesWaves> states;
    private final List<Wave> waves;
    private final List<Wave> failedCandidates;

    private ThresholdRegistry(WaveRule rule, History history, Map<SeriesKey, SeriesWaves> sortedStates) {
        this.rule = rule;
        this.history = history;
        this.states = sortedStates;
        this.waves =
                states.values().stream().flatMap(state -> state.waves(rule)).toList();
        this.failedCandidates = states.values().stream()
                .flatMap(state -> state.failed().stream())
                .toList();
    }

    static ThresholdRegistry of(WaveRule rule, ArrivalsPanel panel) {
        return empty(rule.withBaseline(rule.baseline().pinnedTo(panel)), panel.firstYear())
                .update(panel);
    }

    static ThresholdRegistry empty(WaveRule rule, int firstYear) {
        History none = History.before(firstYear);
        if (rule.baseline() instanceof FixedWindowBaseline window && window.firstYear() < firstYear) {
            throw new InvalidInputException(
                    "the baseline years start in " + window.firstYear() + ", before the first year, " + firstYear);
        }
        return new ThresholdRegistry(rule, none, Map.of());
    }

    /** The rule in force, with its baseline pinned if the registry was made from a panel. */
    public WaveRule rule() {
        return rule;
    }

    /** Every count taken so far; empty before the first update. */
    public Optional<ArrivalsPanel> history() {
        return Optional.ofNullable(history.panel());
    }

    @Override
    public int year() {
        return history.year();
    }

    @Override
    public List<Wave> waves() {
        return waves;
    }

    @Override
    public List<Wave> failedCandidates() {
        return failedCandidates;
    }

    @Override
    public ThresholdRegistry update(int nextYear, Map<SeriesKey, Double> counts) {
        return update(history.next(nextYear, counts));
    }

    /**
     * {@inheritDoc}
     *
     * @throws InvalidInputException if the panel skips a year or has another year basis
     * @see ArrivalsPanel#followedBy
     */
    @Override
    public ThresholdRegistry update(ArrivalsPanel panel) {
        if (panel.lastYear() <= year()) {
            return this;
        }
        ArrivalsPanel longer = history.followedBy(panel);
        Map<SeriesKey, SeriesWaves> next = new LinkedHashMap<>();
        for (ArrivalsSeries series : longer.series()) {
            SeriesWaves state = states.get(series.key());
            next.put(series.key(), state == null ? SeriesWaves.of(rule, series) : state.extendTo(rule, series));
        }
        return new ThresholdRegistry(rule, new History(longer.lastYear(), longer), next);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ThresholdRegistry that && rule.equals(that.rule) && history.equals(that.history);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rule, history);
    }

    @Override
    public String toString() {
        return "ThresholdRegistry[" + year() + ", " + waves.size() + " waves and candidates, " + rule + "]";
    }
}
