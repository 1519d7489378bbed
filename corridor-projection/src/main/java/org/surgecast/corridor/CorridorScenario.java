package org.surgecast.corridor;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.internal.data.Columns;
import org.surgecast.corridor.internal.data.Samples;
import org.surgecast.corridor.internal.features.Circumstances;
import org.surgecast.corridor.internal.features.Shock;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Spelling;

/**
 * Multipliers on a pathway's drivers, in every projected period, and {@linkplain CorridorEvent events} in some
 * countries and periods. {@link Elasticities} give their effect on flows, except for displacement, which is added on
 * top. Immutable: each {@code with} gives a copy.
 */
public final class CorridorScenario {
    /** What a scenario can multiply. Chances stay at most 1. Later versions may add drivers. */
    public enum Driver {
        /** The anomalies of temperature and precipitation. */
        CLIMATE,
        /** Battle deaths, and the chances of war and of major conflict. */
        CONFLICT,
        /** GDP a head, by more than 0. The chance of a crisis is divided by it. */
        INCOME,
        /** The number of droughts, and the chance of a catastrophic one. */
        DROUGHT,
        /** The same for floods. */
        FLOOD,
        /** The same for storms. */
        STORM,
        /** The chance that governance breaks down. Scores have a sign, so multiplying them would mean nothing. */
        GOVERNANCE,
        /** The people displaced under the pathway's own climate; 0 switches the overlay off. */
        DISPLACEMENT
    }

    private final String name;
    private final Map<Driver, Double> multipliers;

    private final List<CorridorEvent> events;

    private CorridorScenario(String name, Map<Driver, Double> multipliers, List<CorridorEvent> events) {
        this.events = events;
        this.name = name;
        this.multipliers = multipliers;
    }

    /**
     * A scenario with every multiplier at 1, displacement's too.
     *
     * @throws InvalidInputException if {@code name} is blank
     */
    public static CorridorScenario named(String name) {
        return new CorridorScenario(Checks.notBlank("a scenario's name", name), new EnumMap<>(Driver.class), List.of());
    }

    /** The ensemble alone, with no displacement. */
    public static CorridorScenario baseline() {
        return named("baseline").with(Driver.DISPLACEMENT, 0);
    }

    /** The ensemble with displacement. */
    public static CorridorScenario baselinePlus() {
        return named("baseline+");
    }

    /** The five scenarios of Rogalski (2026): baseline, baseline+, adaptation, fragmentation and climate-extreme. */
    public static List<CorridorScenario> published() {
        return List.of(
                baseline(),
                baselinePlus(),
                of("adaptation", 0.8, 0.7, 1.1, 0.9, 0.9, 1, 1, 0.8),
                of("fragmentation", 1, 1.5, 0.8, 1, 1, 1, 1.3, 1.2),
                of("climate-extreme", 1.5, 1, 0.9, 1.5, 1.4, 1.5, 1, 1.5));
    }

    /**
     * Sets a multiplier, from 0 to 10¹². That of income also divides, so it is at least 10⁻¹².
     *
     * @throws InvalidInputException if the multiplier is out of range
     */
    public CorridorScenario with(Driver driver, double multiplier) {
        String what = "the " + driver.name().toLowerCase(Locale.ROOT) + " multiplier of '" + name + "'";
        Map<Driver, Double> copy = new EnumMap<>(multipliers);
        double least = driver == Driver.INCOME ? 1 / Checks.MAX_FACTOR : 0;
        copy.put(driver, Checks.between(what, multiplier, least, Checks.MAX_FACTOR));
        return new CorridorScenario(name, copy, events);
    }

    /**
     * Adds an event.
     *
     * @since 0.2.0
     */
    public CorridorScenario with(CorridorEvent event) {
        return new CorridorScenario(
                name,
                multipliers,
                Stream.concat(events.stream(), Stream.of(event)).toList());
    }

    /**
     * Its events, in the order given.
     *
     * @since 0.2.0
     */
    public List<CorridorEvent> events() {
        return events;
    }

    public String name() {
        return name;
    }

    public double multiplier(Driver driver) {
        return multipliers.getOrDefault(driver, 1.0);
    }

    @Override
    public String toString() {
        return name + multipliers;
    }

    /** Refuses an event that names an unknown country, or lies outside these years. */
    void checkAgainst(List<String> countries, int firstYear, int lastYear) {
        for (CorridorEvent event : events) {
            for (String code : event.countries()) {
                if (!countries.contains(code)) {
                    throw new InvalidInputException("scenario '" + name + "' names the country '" + code
                            + "', which is not among the data's codes" + Spelling.hint(code, countries));
                }
            }
            if (!event.touches(firstYear, lastYear)) {
                throw new InvalidInputException("scenario '" + name + "' has an event (" + event
                        + "), but the projection covers " + firstYear + "-" + lastYear);
            }
        }
    }

    boolean changes(Driver driver) {
        return multiplier(driver) != 1
                || events.stream()
                        .anyMatch(event -> event.multiplier(driver) != 1
                                || (driver == Driver.CONFLICT && event.battleDeaths() > 0));
    }

    /** For each of these countries. */
    double[] multipliers(Driver driver, List<String> countries, int period) {
        return countries.stream()
                .mapToDouble(country -> eventsIn(country, period)
                        .mapToDouble(event -> event.multiplier(driver))
                        .reduce(multiplier(driver), (product, next) -> product * next))
                .map(product -> Checks.factor("the product of the multipliers of '" + name + "'", product))
                .toArray();
    }

    /** A period's circumstances under this scenario. */
    Circumstances applyTo(Circumstances plain, List<String> countries, int period) {
        Function<Driver, double[]> factors = driver -> multipliers(driver, countries, period);
        Circumstances state = plain.copy();
        state.scale(Columns.TEMPERATURE_ANOMALY, factors.apply(Driver.CLIMATE));
        state.scale(Columns.PRECIPITATION_ANOMALY, factors.apply(Driver.CLIMATE));
        state.scale(Columns.BATTLE_DEATHS, factors.apply(Driver.CONFLICT));
        state.scale(Columns.DROUGHTS, factors.apply(Driver.DROUGHT));
        state.scale(Columns.FLOODS, factors.apply(Driver.FLOOD));
        state.scale(Columns.STORMS, factors.apply(Driver.STORM));
        state.columns().stream()
                .filter(Columns::isIncome)
                .forEach(column -> state.scale(column, factors.apply(Driver.INCOME)));
        double[] added = countries.stream()
                .mapToDouble(country -> eventsIn(country, period)
                        .mapToDouble(CorridorEvent::battleDeaths)
                        .sum())
                .toArray();
        for (Shock shock : Shock.values()) {
            Driver driver = driverOf(shock);
            double[] factor = factors.apply(driver);
            if (state.has(shock.column())) {
                state.put(
                        shock.column(),
                        i -> driver == Driver.CONFLICT && added[i] > 0
                                ? 1
                                : Math.min(
                                        1,
                                        (driver == Driver.INCOME ? 1 / factor[i] : factor[i])
                                                * plain.get(shock.column())[i]));
            }
        }
        double[] deaths = state.get(Columns.BATTLE_DEATHS);
        if (Arrays.stream(added).sum() > 0) {
            state.put(Columns.BATTLE_DEATHS, i -> added[i] == 0 ? deaths[i] : Samples.orElse(deaths[i], 0) + added[i]);
        }
        return state;
    }

    private Stream<CorridorEvent> eventsIn(String country, int period) {
        return events.stream().filter(event -> event.reaches(country, period));
    }

    private static Driver driverOf(Shock shock) {
        return switch (shock) {
            case WAR_ONSET, MAJOR_CONFLICT -> Driver.CONFLICT;
            case CATASTROPHIC_DROUGHT -> Driver.DROUGHT;
            case CATASTROPHIC_FLOOD -> Driver.FLOOD;
            case CATASTROPHIC_STORM -> Driver.STORM;
            case GDP_CRISIS -> Driver.INCOME;
            case GOVERNANCE_BREAKDOWN -> Driver.GOVERNANCE;
        };
    }

    private static CorridorScenario of(String name, double... inOrderOfDrivers) {
        CorridorScenario scenario = named(name);
        for (int i = 0; i < inOrderOfDrivers.length; i++) {
            scenario = scenario.with(Driver.values()[i], inOrderOfDrivers[i]);
        }
        return scenario;
    }
}
