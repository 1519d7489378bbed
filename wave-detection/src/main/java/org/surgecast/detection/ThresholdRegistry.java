package org.surgecast.detection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.PanelBuilder;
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
    private final int year;
    private final @Nullable ArrivalsPanel history;
    private final Map<SeriesKey, SeriesWaves> states;
    private final List<Wave> waves;
    private final List<Wave> failedCandidates;

    private ThresholdRegistry(
            WaveRule rule, int year, @Nullable ArrivalsPanel history, Map<SeriesKey, SeriesWaves> sortedStates) {
        this.rule = rule;
        this.year = year;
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
        Checks.between("the first year", firstYear, ArrivalsPanel.MIN_YEAR, ArrivalsPanel.MAX_YEAR);
        if (rule.baseline() instanceof FixedWindowBaseline window && window.firstYear() < firstYear) {
            throw new InvalidInputException(
                    "the baseline years start in " + window.firstYear() + ", before the first year, " + firstYear);
        }
        return new ThresholdRegistry(rule, firstYear - 1, null, Map.of());
    }

    static void requireNext(int expected, int year) {
        if (year != expected) {
            throw new InvalidInputException("the registry's next year must be " + expected + ", but is " + year);
        }
    }

    /** The rule in force, with its baseline pinned if the registry was made from a panel. */
    public WaveRule rule() {
        return rule;
    }

    /** Every count taken so far; empty before the first update. */
    public Optional<ArrivalsPanel> history() {
        return Optional.ofNullable(history);
    }

    @Override
    public int year() {
        return year;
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
        requireNext(year + 1, nextYear);
        PanelBuilder next = ArrivalsPanel.builder().years(nextYear, nextYear);
        history().map(ArrivalsPanel::yearBasis).ifPresent(next::yearBasis);
        counts.forEach((key, count) -> {
            if (count.isNaN()) {
                next.addUnknown(key.destination(), key.origin(), nextYear);
            } else {
                next.add(key.destination(), key.origin(), nextYear, count);
            }
        });
        return update(next.build());
    }

    /**
     * {@inheritDoc}
     *
     * @throws InvalidInputException if the panel skips a year or has another year basis
     * @see ArrivalsPanel#followedBy
     */
    @Override
    public ThresholdRegistry update(ArrivalsPanel panel) {
        if (panel.lastYear() <= year) {
            return this;
        }
        requireNext(year + 1, Math.max(year + 1, panel.firstYear()));
        ArrivalsPanel longer = history == null ? panel.from(year + 1) : history.followedBy(panel);
        Map<SeriesKey, SeriesWaves> next = new LinkedHashMap<>();
        for (ArrivalsSeries series : longer.series()) {
            SeriesWaves state = states.get(series.key());
            next.put(series.key(), state == null ? SeriesWaves.of(rule, series) : state.extendTo(rule, series));
        }
        return new ThresholdRegistry(rule, longer.lastYear(), longer, next);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ThresholdRegistry that
                && year == that.year
                && rule.equals(that.rule)
                && Objects.equals(history, that.history);
    }

    @Override
    public int hashCode() {
        return Objects.hash(year, rule, history);
    }

    @Override
    public String toString() {
        return "ThresholdRegistry[" + year + ", " + waves.size() + " waves and candidates, " + rule + "]";
    }
}
