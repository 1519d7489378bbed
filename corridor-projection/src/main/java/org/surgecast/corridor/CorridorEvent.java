package org.surgecast.corridor;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorScenario.Driver;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.internal.Checks;

/**
 * Something that a scenario has happen in some countries and periods, such as a war.
 *
 * <p>For example, {@code CorridorEvent.in("XAX").between(2030, 2034).withBattleDeaths(50_000)}. It acts on every period
 * that has one of its years. Immutable: each {@code with…} gives a copy.
 *
 * @since 0.2.0
 */
public final class CorridorEvent {
    private final SortedSet<String> countries;
    private final int firstYear;
    private final int lastYear;
    private final CorridorScenario multipliers;
    private final double battleDeaths;

    private CorridorEvent(
            SortedSet<String> countries,
            int firstYear,
            int lastYear,
            CorridorScenario multipliers,
            double battleDeaths) {
        this.countries = countries;
        this.firstYear = firstYear;
        this.lastYear = lastYear;
        this.multipliers = multipliers;
        this.battleDeaths = battleDeaths;
    }

    /**
     * An event that changes nothing yet, in all periods. Countries are given by code; with none it is in all of them.
     */
    public static CorridorEvent in(String... countries) {
        return new CorridorEvent(
                new TreeSet<>(List.of(countries)),
                Integer.MIN_VALUE,
                Integer.MAX_VALUE,
                CorridorScenario.named("an event"),
                0);
    }

    /**
     * Sets its years, both included.
     *
     * @throws InvalidInputException if the first is after the last
     */
    public CorridorEvent between(int first, int last) {
        return new CorridorEvent(
                countries, first, Checks.atLeast("an event's last year", last, first), multipliers, battleDeaths);
    }

    /**
     * Sets a multiplier, on top of the scenario's own.
     *
     * @throws InvalidInputException if the multiplier is out of range
     */
    public CorridorEvent with(Driver driver, double multiplier) {
        return new CorridorEvent(countries, firstYear, lastYear, multipliers.with(driver, multiplier), battleDeaths);
    }

    /**
     * Adds this many battle deaths in each of its countries and periods. A multiplier cannot start a war where none is.
     *
     * @throws InvalidInputException unless {@code deaths} is from 0 to 10¹²
     */
    public CorridorEvent withBattleDeaths(double deaths) {
        return new CorridorEvent(
                countries,
                firstYear,
                lastYear,
                multipliers,
                Checks.between("an event's battle deaths", deaths, 0, Checks.MAX_FACTOR));
    }

    /** In words, as in "50000 battle deaths in XAX from 2030 until 2034". */
    @Override
    public String toString() {
        Stream<String> changes = Arrays.stream(Driver.values())
                .filter(driver -> multiplier(driver) != 1)
                .map(driver -> driver.name().toLowerCase(Locale.ROOT) + " times " + Checks.show(multiplier(driver)));
        return Stream.concat(
                                battleDeaths > 0
                                        ? Stream.of(Checks.show(battleDeaths) + " battle deaths")
                                        : Stream.empty(),
                                changes)
                        .collect(Collectors.joining(", "))
                + " in " + (countries.isEmpty() ? "all countries" : String.join(", ", countries))
                + (firstYear == Integer.MIN_VALUE ? "" : " from " + firstYear)
                + (lastYear == Integer.MAX_VALUE ? "" : " until " + lastYear);
    }

    Set<String> countries() {
        return countries;
    }

    boolean touches(int firstOfYears, int lastOfYears) {
        return firstYear <= lastOfYears && firstOfYears <= lastYear;
    }

    boolean reaches(String country, int period) {
        return touches(period, period + Period.YEARS - 1) && (countries.isEmpty() || countries.contains(country));
    }

    double multiplier(Driver driver) {
        return multipliers.multiplier(driver);
    }

    double battleDeaths() {
        return battleDeaths;
    }
}
