package org.surgecast.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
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

    private record Added(SeriesKey series, YearRange years, List<Double> arrivals) {
        double in(int year) {
            return years.contains(year) ? arrivals.get(year - years.first()) : 0;
        }
    }

    private final String name;
    private final OptionalDouble weight;
    private final List<Multiplier> waveStarts;
    private final List<Multiplier> waveSizes;
    private final List<Multiplier> baselineLevels;
    private final Map<SeriesKey, BaselinePaths> baselines;
    private final List<Cap> caps;
    private final List<Multiplier> wholeCounts;
    private final List<Added> added;
    private final Set<SeriesKey> addedSeries;
    private final List<Plan> plans;

    private Scenario(Builder builder) {
        name = builder.name;
        weight = builder.weight;
        waveStarts = List.copyOf(builder.waveStarts);
        waveSizes = List.copyOf(builder.waveSizes);
        baselineLevels = List.copyOf(builder.baselineLevels);
        baselines = Map.copyOf(builder.baselines);
        caps = List.copyOf(builder.caps);
        wholeCounts = List.copyOf(builder.wholeCounts);
        added = List.copyOf(builder.added);
        addedSeries = added.stream().map(Added::series).collect(Collectors.toUnmodifiableSet());
        plans = List.copyOf(builder.plans);
    }

    /**
     * Starts a scenario that changes nothing. Give every scenario of a forecast a weight, or none.
     *
     * @throws InvalidInputException if {@code name} is blank
     */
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

    @Override
    public double arrivalsMultiplier(SeriesKey series, int year) {
        return Multiplier.product(wholeCounts, series, year);
    }

    /** That of the baseline and of all arrivals, from the rules that name no origin. */
    @Override
    public double newcomerMultiplier(String destination, int year) {
        SeriesKey any = new SeriesKey(destination, SeriesKey.TOTAL);
        return baselineMultiplier(any, year) * arrivalsMultiplier(any, year);
    }

    @Override
    public Set<SeriesKey> addedSeries() {
        return addedSeries;
    }

    @Override
    public double addedArrivals(SeriesKey series, int year) {
        return added.stream()
                .filter(flow -> flow.series().equals(series))
                .mapToDouble(flow -> flow.in(year))
                .sum();
    }

    @Override
    public OptionalDouble plannedTotal(int year, double level) {
        return plans.stream()
                .filter(plan -> plan.years().contains(year))
                .mapToDouble(plan -> plan.quantile(level))
                .findFirst();
    }

    @Override
    public List<Conditions> rules() {
        List<Conditions> rules = new ArrayList<>();
        waveStarts.forEach(rule -> rules.add(
                named(rule.inWords() + " on 'wave_starts'").waveStarts(rule).build()));
        waveSizes.forEach(rule -> rules.add(
                named(rule.inWords() + " on 'wave_size'").waveSize(rule).build()));
        baselineLevels.forEach(rule -> rules.add(
                named(rule.inWords() + " on 'baseline'").baseline(rule).build()));
        wholeCounts.forEach(rule -> rules.add(
                named(rule.inWords() + " on 'arrivals'").arrivals(rule).build()));
        new TreeMap<>(baselines)
                .forEach((series, paths) -> rules.add(named("the baseline given for " + series)
                        .baseline(series, paths)
                        .build()));
        return List.copyOf(rules);
    }

    @Override
    public Optional<BaselinePaths> baseline(SeriesKey series) {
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
        Stream.of(waveStarts, waveSizes, baselineLevels, wholeCounts)
                .flatMap(List::stream)
                .forEach(multiplier -> {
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
        wholeCounts.forEach(rule -> requireOverlap("a multiplier on arrivals", rule.years(), forecast));
        added.forEach(flow -> requireOverlap("added arrivals", flow.years(), forecast));
        plans.forEach(plan -> requireOverlap("a planned total", plan.years(), forecast));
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
        private final List<Multiplier> wholeCounts = new ArrayList<>();
        private final List<Added> added = new ArrayList<>();
        private final List<Plan> plans = new ArrayList<>();
        private OptionalDouble weight = OptionalDouble.empty();

        private Builder(String name) {
            this.name = name;
        }

        /**
         * Sets the share of the mix, relative to the sum of all weights. With 0 it is reported but not mixed in.
         *
         * @throws InvalidInputException if {@code value} is negative or not finite
         */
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

        /**
         * Replaces one series' baseline with these paths, which must not be negative.
         *
         * @throws InvalidInputException if the series has a baseline already
         */
        public Builder baseline(SeriesKey series, BaselinePaths paths) {
            if (baselines.putIfAbsent(series, paths) != null) {
                throw new InvalidInputException("scenario '" + name + "' has two baselines for " + series);
            }
            return this;
        }

        /**
         * Scales the whole count, in waves or not. A factor of 0 closes a route.
         *
         * @since 0.2.0
         */
        public Builder arrivals(Multiplier multiplier) {
            wholeCounts.add(multiplier);
            return this;
        }

        /**
         * Adds these people, a number for each year from the first, on top of a series' forecast. The series may be
         * new. In the year under way they come in the months that are left.
         *
         * @throws InvalidInputException for no number, a negative one, or a total in place of a series
         * @since 0.2.0
         */
        public Builder addedArrivals(SeriesKey series, int firstYear, double... arrivals) {
            String what = "the arrivals that scenario '" + name + "' adds to " + series;
            Checks.atLeast("the number of years of " + what, arrivals.length, 1);
            if (List.of(series.destination(), series.origin()).contains(SeriesKey.TOTAL)) {
                throw new InvalidInputException(what + " need a destination and an origin, not a total");
            }
            added.add(new Added(
                    series,
                    new YearRange(firstYear, firstYear + arrivals.length - 1),
                    Arrays.stream(arrivals)
                            .mapToObj(count -> Checks.between(what, count, 0, ArrivalsPanel.MAX_COUNT))
                            .toList()));
            return this;
        }

        /**
         * Scales each path's total of all series to this plan, up or down, in each of these years, both included. Later
         * years go on from there.
         *
         * @throws InvalidInputException if one of the years has a plan already
         * @since 0.2.0
         */
        public Builder plannedTotal(double arrivals, int firstYear, int lastYear) {
            return plannedTotal(arrivals, arrivals, arrivals, firstYear, lastYear);
        }

        /**
         * The same for a plan that may be missed. The total is triangular: likeliest at the plan, and never outside low
         * and high.
         *
         * @throws InvalidInputException also unless 0 ≤ low ≤ arrivals ≤ high
         * @since 0.2.0
         */
        public Builder plannedTotal(double low, double arrivals, double high, int firstYear, int lastYear) {
            String what = "the planned total of scenario '" + name + "'";
            Checks.between(what, arrivals, 0, ArrivalsPanel.MAX_COUNT);
            Checks.between("the low end of " + what, low, 0, arrivals);
            Checks.between("the high end of " + what, high, arrivals, ArrivalsPanel.MAX_COUNT);
            YearRange years = new YearRange(firstYear, lastYear);
            if (plans.stream().anyMatch(plan -> plan.years().overlaps(years))) {
                throw new InvalidInputException("scenario '" + name + "' has two planned totals for one year");
            }
            plans.add(new Plan(years, low, arrivals, high));
            return this;
        }

        /**
         * Caps the arrivals of all series together, in every year.
         *
         * @throws InvalidInputException if {@code arrivals} is negative or not finite
         */
        public Builder admissionsCap(double arrivals) {
            return admissionsCap(arrivals, YearRange.ALWAYS.first(), YearRange.ALWAYS.last());
        }

        /**
         * Caps the arrivals of all series together in each of these years, both included. The lowest cap binds.
         *
         * @throws InvalidInputException if the cap is negative or not finite, or the last year is before the first
         */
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
