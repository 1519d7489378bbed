package org.surgecast.corridor;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.surgecast.corridor.internal.data.Columns;
import org.surgecast.corridor.internal.features.Circumstances;
import org.surgecast.corridor.internal.features.Shock;
import org.surgecast.internal.Checks;

/**
 * Multipliers on a pathway's drivers, in every projected period. The ensemble's learnt response gives their effect on
 * flows, except for displacement, which is added on top. Immutable: each {@code with} gives a copy.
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

    private CorridorScenario(String name, Map<Driver, Double> multipliers) {
        this.name = name;
        this.multipliers = multipliers;
    }

    /** A scenario with every multiplier at 1, displacement's too. */
    public static CorridorScenario named(String name) {
        return new CorridorScenario(Checks.notBlank("a scenario's name", name), new EnumMap<>(Driver.class));
    }

    /** The ensemble alone, with no displacement. */
    public static CorridorScenario baseline() {
        return named("baseline").with(Driver.DISPLACEMENT, 0);
    }

    /** The ensemble with displacement. */
    public static CorridorScenario baselinePlus() {
        return named("baseline+");
    }

    /** The five published scenarios: baseline, baseline+, adaptation, fragmentation and climate-extreme. */
    public static List<CorridorScenario> published() {
        return List.of(
                baseline(),
                baselinePlus(),
                of("adaptation", 0.8, 0.7, 1.1, 0.9, 0.9, 1, 1, 0.8),
                of("fragmentation", 1, 1.5, 0.8, 1, 1, 1, 1.3, 1.2),
                of("climate-extreme", 1.5, 1, 0.9, 1.5, 1.4, 1.5, 1, 1.5));
    }

    /** Sets a multiplier, from 0 to 10¹². That of income also divides, so it is at least 10⁻¹². */
    public CorridorScenario with(Driver driver, double multiplier) {
        String what = "the " + driver.name().toLowerCase(Locale.ROOT) + " multiplier of '" + name + "'";
        Map<Driver, Double> copy = new EnumMap<>(multipliers);
        double least = driver == Driver.INCOME ? 1 / Checks.MAX_FACTOR : 0;
        copy.put(driver, Checks.between(what, multiplier, least, Checks.MAX_FACTOR));
        return new CorridorScenario(name, copy);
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

    /** A period's circumstances under this scenario. */
    Circumstances applyTo(Circumstances plain) {
        Circumstances state = plain.copy();
        state.scale(Columns.TEMPERATURE_ANOMALY, multiplier(Driver.CLIMATE));
        state.scale(Columns.PRECIPITATION_ANOMALY, multiplier(Driver.CLIMATE));
        state.scale(Columns.BATTLE_DEATHS, multiplier(Driver.CONFLICT));
        state.scale(Columns.DROUGHTS, multiplier(Driver.DROUGHT));
        state.scale(Columns.FLOODS, multiplier(Driver.FLOOD));
        state.scale(Columns.STORMS, multiplier(Driver.STORM));
        state.columns().stream()
                .filter(Columns::isIncome)
                .forEach(column -> state.scale(column, multiplier(Driver.INCOME)));
        for (Shock shock : Shock.values()) {
            if (state.has(shock.column())) {
                state.put(shock.column(), i -> Math.min(1, factorOn(shock) * plain.get(shock.column())[i]));
            }
        }
        return state;
    }

    private double factorOn(Shock shock) {
        return switch (shock) {
            case WAR_ONSET, MAJOR_CONFLICT -> multiplier(Driver.CONFLICT);
            case CATASTROPHIC_DROUGHT -> multiplier(Driver.DROUGHT);
            case CATASTROPHIC_FLOOD -> multiplier(Driver.FLOOD);
            case CATASTROPHIC_STORM -> multiplier(Driver.STORM);
            case GDP_CRISIS -> 1 / multiplier(Driver.INCOME);
            case GOVERNANCE_BREAKDOWN -> multiplier(Driver.GOVERNANCE);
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
