package org.surgecast.io.internal.panel;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surgecast.io.internal.table.Text;

/** Knows the words by which publishers say what is counted, and in what unit. */
final class Measures {
    private static final Pattern RATE =
            Pattern.compile("\\b(\\w*hab|pc|pch|rt|per (capita|head|inhabitant|\\d+|hundred|thousand|million|cent)|"
                    + "percent\\w*|rate|index)\\b");
    private static final Pattern DERIVED =
            Pattern.compile("\\b(average|mean|share|change|growth|difference|rank|ceiling|target|cumulative|pct)\\b");
    private static final Pattern PART = Pattern.compile(
            "(wo)?men|(fe)?males?|[mfw]|boys|girls|child(ren)?|minors?|adults?|unknown|other|(sub ?)?total|"
                    + "all|both( sexes)?"
                    + "|(aged? |under |over |y)?\\d.*|hommes|femmes|m.nner|frauen");
    private static final Pattern LEAVING =
            Pattern.compile("\\b(emigra\\w+|outflows?|departures|net migration|stocks?)\\b");
    private static final Pattern THOUSANDS =
            Pattern.compile("(in )?(ths|thousands?|1 ?000s?|000s?)( (of )?(per|persons|people))?( thousands?.*)?");
    private static final Pattern MILLIONS =
            Pattern.compile("(in )?(mio|millions?)( (of )?(per|persons|people))?( millions?.*)?");
    private static final Pattern IN_A_TITLE =
            Pattern.compile("(?i)\\((?:in )?(thousands?|millions?|['\\u2019]?000s?)(?: of \\w+)?\\)|\\bin (thousands|"
                    + "millions)\\b|\\b(thousands|millions)$");

    private Measures() {}

    /** Whether the unit is a rate or an index, of which a region's is not the sum of its members'. */
    static boolean isRate(String unit) {
        return unit.contains("%") || RATE.matcher(Text.words(unit)).find();
    }

    /** Whether the heading is of a figure that was worked out from counts. */
    static boolean isDerived(String heading) {
        return isRate(heading) || DERIVED.matcher(Text.words(heading)).find();
    }

    /** Whether it is a sex or an age, whose counts add up. */
    static boolean isPartOfAPopulation(String label) {
        return PART.matcher(Text.words(label)).matches();
    }

    /** Whether it counts something else than people who arrive. */
    static boolean isNoArrival(String label) {
        return isRate(label) || LEAVING.matcher(Text.words(label)).find();
    }

    /** The power of ten that a unit stands for: 3 for THS. */
    static int powerOfUnit(String unit) {
        String words = Text.words(unit);
        return THOUSANDS.matcher(words).matches() ? 3 : MILLIONS.matcher(words).matches() ? 6 : 0;
    }

    /** The same for a title or heading, such as "Arrivals (thousands)". */
    static int powerInTitle(String title) {
        Matcher unit = IN_A_TITLE.matcher(title);
        return !unit.find() || isRate(title) ? 0 : Text.fold(unit.group()).contains("million") ? 6 : 3;
    }
}
