package org.surgecast.io.internal.panel;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.surgecast.io.internal.table.Text;

/** What a column of a panel is for, and the headings by which publishers call it, the surest first. */
public enum Role {
    DESTINATION(
            "destinations?( name)?",
            ".*\\b(destination|asylum|resettlement|host|receiving|reporting|placement|residence|arrival)\\b.*",
            "dest( .*)?|coa( .*)?|geo( labels| codes| time)?|(us )?states?( name)?|to|ziel(land)?|destino|"
                    + "ref(erence)? area|reporter"),
    ORIGIN(
            "origins?( name)?",
            ".*\\b(origin|nationality|nationalities|citizenship|citizen|birth|sending|chargeability)\\b.*",
            "orig( .*)?|coo( .*)?|from|source country|herkunft(sland)?|origine|origen|counterpart area|partner"),
    YEAR(
            "years?|(fiscal|calendar|financial|arrival|reference) ?(year|yr)|year of \\w+|year (fy|cy)|fy|cy|yr",
            "time period|jahr|ann\u00e9e|annee|a\u00f1o|anno|date year",
            "time|period",
            "(arrival )?date",
            "(?!.*\\b(updated?|birth|extract\\w*|publi\\w*|revis\\w*|frequency|as of|first time|\\d{4}|ytd|"
                    + "per|this|last|previous|during|old)\\b)"
                    + ".*\\b(years?|fy|dates?|months?|quarters?|weeks?|day|period|time|ym|yearmonth|monat|"
                    + "mois|mes|datum|fecha|trimestre)\\b.*"),
    COUNT(
            "(refugee )?arrivals",
            "applied( during year)?|(number of |asylum )?applications|obs value",
            "values?|counts?|number|n|persons|people|individuals|anzahl|number of (persons|people|arrivals|refugees)"),
    /** A place that may be either end of the flow. */
    PLACE(
            "country( name| or area| or territory)?",
            "name|od ?name|area|entity|location|province",
            "region|country code|iso3?");

    private static final Pattern CODE = Pattern.compile(".*\\b(iso\\w*|codes?|id|fips|m49)\\b.*");
    private static final Pattern WIDER = Pattern.compile("(?!.*country).*\\b(region|continent)\\b.*");
    private static final Pattern NO_PLACE = Pattern.compile(
            ".*\\b(year|date|month|type|seekers?|applicants?|applications?|decisions?|status|number|total)\\b.*");
    private static final int LONGEST_HEADING = 100;

    /** The rank of a heading that only has a word of time in it, so that its cells must decide. */
    static final int TIME_WORD = 4;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Pattern> headings;

    Role(String... headings) {
        this.headings = Stream.of(headings).map(Pattern::compile).toList();
    }

    static boolean saysCode(String words) {
        return CODE.matcher(words).matches();
    }

    /** The better rank of a heading's code and its label, or else that of the whole. */
    int rankOfHeading(String heading) {
        return Stream.concat(Stream.of(heading), Text.codeAndLabel(heading).stream())
                .mapToInt(text -> rank(Text.words(text)))
                .filter(rank -> rank >= 0)
                .min()
                .orElse(-1);
    }

    /** Lower for a surer heading, and negative for none. Names come before codes, and countries before regions. */
    private int rank(String words) {
        boolean place = this != YEAR && this != COUNT;
        if (words.length() > LONGEST_HEADING
                || (place && NO_PLACE.matcher(words).matches())
                || (this == DESTINATION && ORIGIN.rank(words) >= 0)) {
            return -1;
        }
        for (int i = 0; i < headings.size(); i++) {
            if (headings.get(i).matcher(words).matches()) {
                return i
                        + (CODE.matcher(words).matches() ? 10 : 0)
                        + (WIDER.matcher(words).matches() ? 20 : 0);
            }
        }
        return -1;
    }

    String option() {
        return "--" + this + "-column";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
