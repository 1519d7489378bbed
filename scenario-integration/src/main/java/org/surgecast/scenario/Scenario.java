package org.surgecast.scenario;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.engine.BaselinePaths;
import org.surgecast.engine.Conditions;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Spelling;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;

/**
 * A named, weighted set of assumptions about the years ahead.
 *
 * <pre>{@code
 * Scenario crisis = Scenario.named("crisis")
 *         .weight(0.2)
 *         .waveStarts(Multiplier.of(3).forOrigins("Syria"))
 *         .waveSize(Multiplier.of(1.5).from(2019))
 *         .admissionsCap(110_000)
 *         .build();
 * }</pre>
 *
 * <p>A scenario sets how often waves start, how large they are and the baseline under them. How long they last is left
 * to the survival model. {@link Conditions} gives the arithmetic. Immutable.
 */
public final class Scenario implements Conditions {
    private record Cap(YearRange years, double arrivals) {}

    private final String name;
    private final OptionalDouble weight;
    private final List<Multiplier> waveStarts;
    private final List<Multiplier> waveSizes;
    private final List<Multiplier> baselineLevels;
    private final Map<SeriesKey, BaselinePaths> baselines;
    private final List<Cap> caps;

    private Scenario(Builder builder) {
        name = builder.name;
        weight = builder.weight;
        waveStarts = List.copyOf(builder.waveStarts);
        waveSizes = List.copyOf(builder.waveSizes);
        baselineLevels = List.copyOf(builder.baselineLevels);
        baselines = Map.copyOf(builder.baselines);
        caps = List.copyOf(builder.caps);
    }

    /** Starts a scenario that changes nothing. Give every scenario of a forecast a weight, or none. */
    public static Builder named(String name) {
        return new Builder(Checks.notBlank("a scenario's name", name));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public OptionalDouble weight() {
        return weight;
    }

    @Override
    public double waveStartMultiplier(SeriesKey series, int year) {
        return Multiplier.product(waveStarts, series, year);
    }

    @Override
    public double waveSizeMultiplier(SeriesKey series, int year) {
        return Multiplier.product(waveSizes, series, year);
    }

    @Override
    public double baselineMultiplier(SeriesKey series, int year) {
        return Multiplier.product(baselineLevels, series, year);
    }

    /** That of the baseline, from the rules that name no origin. */
@Override
public double newcomerMultiplier(String destination, int year) { return Multiplier.product(baselineLevels, new SeriesKey(destination, SeriesKey.TOTAL), year); }

@Override public Optional<BaselinePaths> baseline(SeriesKey series) {
        return Optional.ofNullable(baselines.get(series));
    }

    @Override
    public double admissionsCap(int year) {
        return caps.stream()
                .filter(cap -> cap.years().contains(year))
                .mapToDouble(Cap::arrivals)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Refuses a name that the panel lacks: a misspelt origin would otherwise change nothing, unnoticed. */
    @Override
    public void checkAgainst(ArrivalsPanel panel) {
        Stream.of(waveStarts, waveSizes, baselineLevels).flatMap(List::stream).forEach(multiplier -> {
            requireKnown("origin", multiplier.origins(), panel.origins());
            requireKnown("destination", multiplier.destinations(), panel.destinations());
            if (panel.series().stream().noneMatch(series -> multiplier.reaches(series.key()))) {
                throw new InvalidInputException(this + " has a multiplier from " + multiplier.origins() + " to "
                        + multiplier.destinations() + ", but the panel has no such series");
            }
        });
        for (SeriesKey key : new TreeSet<>(baselines.keySet())) {
            if (!panel.contains(key)) {
                throw new InvalidInputException(this + " has a baseline for " + key + ", which the panel lacks");
            }
        }
    }

    /** Refuses a rule that touches none of the years. */
    @Override
    public void checkYears(int firstYear, int lastYear) {
        YearRange forecast = new YearRange(firstYear, lastYear);
        waveStarts.forEach(rule -> requireOverlap("a multiplier on wave starts", rule.years(), forecast));
        waveSizes.forEach(rule -> requireOverlap("a multiplier on wave size", rule.years(), forecast));
        baselineLevels.forEach(rule -> requireOverlap("a multiplier on the baseline", rule.years(), forecast));
        caps.forEach(cap -> requireOverlap("an admissions cap", cap.years(), forecast));
    }

    @Override
    public String toString() {
        return "scenario '" + name + "'";
    }

    private void requireOverlap(String rule, YearRange years, YearRange forecast) {
        if (!years.overlaps(forecast)) {
            throw new InvalidInputException(this + " has " + rule + " for " + years + ", but the forecast covers "
                    + forecast + "; change the rule or the horizon");
        }
    }

    private void requireKnown(String kind, Set<String> names, Collection<String> known) {
        for (String given : names) {
            if (!known.contains(given)) {
                throw new InvalidInputException(this + " names the " + kind + " '" + given + "', which the panel lacks"
                        + Spelling.hint(given, known));
            }
        }
    }

    /** Collects a scenario's assumptions. Not thread-safe. */
    public static final class Builder {
        private final String name;
        private final List<Multiplier> waveStarts = new ArrayList<>();
        private final List<Multiplier> waveSizes = new ArrayList<>();
        private final List<Multiplier> baselineLevels = new ArrayList<>();
        private final Map<SeriesKey, BaselinePaths> baselines = new HashMap<>();
        private final List<Cap> caps = new ArrayList<>();
        private OptionalDouble weight = OptionalDouble.empty();

        private Builder(String name) {
            this.name = name;
        }

        /** Sets the share of the mix, relative to the sum of all weights. With 0 it is reported but not mixed in. */
        public Builder weight(double value) {
            weight = OptionalDouble.of(Checks.notNegative("the weight of scenario '" + name + "'", value));
            return this;
        }

        /** Scales the rate at which new waves start: a yearly chance p becomes 1 − (1 − p)^factor. */
        public Builder waveStarts(Multiplier multiplier) {
            waveStarts.add(multiplier);
            return this;
        }

        /** Scales what waves, live or new, add to the baseline. */
        public Builder waveSize(Multiplier multiplier) {
            waveSizes.add(multiplier);
            return this;
        }

        /** Scales the baseline. One multiplier for each year traces a path. */
        public Builder baseline(Multiplier multiplier) {
            baselineLevels.add(multiplier);
            return this;
        }

        /** Replaces one series' baseline with these paths, which must not be negative. */
        public Builder baseline(SeriesKey series, BaselinePaths paths) {
            if (baselines.putIfAbsent(series, paths) != null) {
                throw new InvalidInputException("scenario '" + name + "' has two baselines for " + series);
            }
            return this;
        }

        /** Caps the arrivals of all series together, in every year. */
        public Builder admissionsCap(double arrivals) {
            return admissionsCap(arrivals, YearRange.ALWAYS.first(), YearRange.ALWAYS.last());
        }

        /** Caps the arrivals of all series together in each of these years, both included. The lowest cap binds. */
        public Builder admissionsCap(double arrivals, int firstYear, int lastYear) {
            double cap = Checks.notNegative("the admissions cap of scenario '" + name + "'", arrivals);
            caps.add(new Cap(new YearRange(firstYear, lastYear), cap));
            return this;
        }

        /** The scenario as it stands. */
        public Scenario build() {
            return new Scenario(this);
        }
    }
}
