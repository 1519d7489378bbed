package org.surgecast.io.internal.source;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Text;

/** The variables of an IAMC table that are used, and their units. */
enum Quantity {
    POPULATION("Population", "population", "iiasa wic pop"),
    GDP("GDP|PPP", "gdp ppp", "oecd env growth"),
    GDP_A_HEAD("GDP|PPP [per capita]", "gdp ppp per capita|gdp per capita ppp", "oecd env growth"),
    NET_MIGRATION("net migration", "(population )?(net migration|migration net)", "iiasa wic pop");

    private static final Map<String, Double> SCALES = Map.of("thousand", 1e3, "million", 1e6, "billion", 1e9);
    private static final Pattern YEARLY = Pattern.compile("(?<!5|five)( per)? (yr|year|a)$");
    private static final Pattern PEOPLE = Pattern.compile("((thousand|million|billion)s?)? ?(people|persons?)?");

    final String label;
    /** How the name of the model starts that the SSP database recommends. */
    final String usualModel;

    private final String words;

    Quantity(String label, String words, String usualModel) {
        this.label = label;
        this.words = words;
        this.usualModel = usualModel;
    }

    static Optional<Quantity> of(String variable) {
        String given = Text.words(variable);
        return Stream.of(values()).filter(known -> given.matches(known.words)).findFirst();
    }

    static boolean isYearly(String unit) {
        return YEARLY.matcher(Text.words(unit)).find();
    }

    /** What turns a value in this unit into people, people in five years, or single units of a currency. */
    double factor(String unit) {
        String given = Text.words(unit);
        boolean yearly = this == NET_MIGRATION && isYearly(unit);
        String amount = yearly ? YEARLY.matcher(given).replaceFirst("") : given;
        if ((this == POPULATION || this == NET_MIGRATION)
                && (amount.isEmpty() || !PEOPLE.matcher(amount).matches())) {
            throw new InvalidInputException(
                    "the unit of " + label + " must be million, thousand or people, but is " + Text.quote(unit));
        }
        return SCALES.getOrDefault(amount.replaceFirst("s?( .*)?$", ""), 1.0) * (yearly ? Years.IN_PERIOD : 1);
    }
}
