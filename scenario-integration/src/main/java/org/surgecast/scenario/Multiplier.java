package org.surgecast.scenario;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.surgecast.internal.Checks;
import org.surgecast.panel.SeriesKey;

/**
 * A factor, and the years, origins and destinations that it applies to: all of them, until narrowed.
 *
 * <p>For example, {@code Multiplier.of(2).forOrigins("Syria").between(2019, 2021)}. Where several apply they multiply.
 * Immutable.
 */
public final class Multiplier {
    private final double factor;
    private final YearRange years;
    private final Set<String> origins;
    private final Set<String> destinations;

    private Multiplier(double factor, YearRange years, Set<String> origins, Set<String> destinations) {
        this.factor = factor;
        this.years = years;
        this.origins = origins;
        this.destinations = destinations;
    }

    /**
     * A factor from 0 to 10¹², for every series and year.
     *
     * @throws org.surgecast.InvalidInputException if the factor is out of range
     */
    public static Multiplier of(double factor) {
        return new Multiplier(Checks.factor("a multiplier", factor), YearRange.ALWAYS, Set.of(), Set.of());
    }

    /**
     * Applies in these years only, both included.
     *
     * @throws org.surgecast.InvalidInputException if the last year is before the first
     */
    public Multiplier between(int firstYear, int lastYear) {
        return new Multiplier(factor, new YearRange(firstYear, lastYear), origins, destinations);
    }

    /** Applies from this year on. */
    public Multiplier from(int firstYear) {
        return between(firstYear, years.last());
    }

    /** Applies up to and including this year. */
    public Multiplier until(int lastYear) {
        return between(years.first(), lastYear);
    }

    /**
     * Applies to these origins only.
     *
     * @throws org.surgecast.InvalidInputException if no name is given
     */
    public Multiplier forOrigins(String... names) {
        return new Multiplier(factor, years, namesOf("origins", names), destinations);
    }

    /**
     * Applies to these destinations only.
     *
     * @throws org.surgecast.InvalidInputException if no name is given
     */
    public Multiplier forDestinations(String... names) {
        return new Multiplier(factor, years, origins, namesOf("destinations", names));
    }

    /** As a note names it. */
    String inWords() {
        return "the factor " + Checks.show(factor) + (origins.isEmpty() ? "" : " from " + String.join(", ", origins))
                + (destinations.isEmpty() ? "" : " to " + String.join(", ", destinations))
                + (years.equals(YearRange.ALWAYS) ? "" : " for " + years);
    }

    YearRange years() {
        return years;
    }

    boolean reaches(SeriesKey series) {
        return admits(origins, series.origin()) && admits(destinations, series.destination());
    }

    Set<String> origins() {
        return origins;
    }

    Set<String> destinations() {
        return destinations;
    }

    static double product(List<Multiplier> multipliers, SeriesKey series, int year) {
        double product = 1;
        for (Multiplier multiplier : multipliers) {
            if (multiplier.years.contains(year) && multiplier.reaches(series)) {
                product *= multiplier.factor;
            }
        }
        return product;
    }

    private static boolean admits(Set<String> names, String name) {
        return names.isEmpty() || names.contains(name);
    }

    private static Set<String> namesOf(String kind, String[] names) {
        Checks.atLeast("the number of " + kind, names.length, 1);
        return new TreeSet<>(List.of(names));
    }
}
