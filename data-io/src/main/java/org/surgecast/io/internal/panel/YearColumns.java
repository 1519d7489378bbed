package org.surgecast.io.internal.panel;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Text;

/** The columns of a header that stand for years, by the text before the year: none, or such as BIRTHS. */
final class YearColumns {
    private static final Pattern PREFIXED = Pattern.compile("(\\D{1,80}?)[ _.-]?((?:19|20|21)\\d\\d)");
    private static final Pattern NEARLY_A_YEAR =
            Pattern.compile("(?i)([fc]y ?)?(19|20)\\d\\d(?! ?(-|\\u2013|to) ?\\d).*");
    private static final Pattern SPAN = Pattern.compile("(?i)([fc]y ?)?(19|20)\\d\\d ?[-/\\u2013] ?\\d\\d");

    private final List<String> header;
    private final Map<String, NavigableMap<Integer, Period>> byPrefix = new LinkedHashMap<>();

    YearColumns(List<String> header) {
        this.header = header;
        for (int column = 0; column < header.size(); column++) {
            Period period = Period.of(header.get(column));
            Matcher prefixed = PREFIXED.matcher(header.get(column));
            String prefix = "";
            if ((period == null || period.year() < 1500 || period.year() > 2300) && !prefixed.matches()) {
                continue;
            }
            if (period == null) {
                prefix = Text.words(prefixed.group(1));
                period = Period.of(prefixed.group(2));
            }
            if (period != null) {
                byPrefix.computeIfAbsent(prefix, unused -> new TreeMap<>()).put(column, period);
            }
        }
    }

    /** How many columns have this prefix; the empty one counts plain years. */
    int count(String prefix) {
        return byPrefix.getOrDefault(Text.words(prefix), Collections.emptyNavigableMap())
                .size();
    }

    /** The prefixes that come with more than one year. */
    List<String> prefixes() {
        return byPrefix.keySet().stream().filter(prefix -> count(prefix) > 1).toList();
    }

    /** The first column of any year. */
    int start() {
        return byPrefix.values().stream().mapToInt(NavigableMap::firstKey).min().orElse(header.size());
    }

    /** The one column, if it is headed by a year. */
    Map<Integer, Period> only(int column) {
        return byPrefix.values().stream()
                .filter(years -> years.containsKey(column))
                .findFirst()
                .<Map<Integer, Period>>map(years -> years.subMap(column, true, column, true))
                .orElse(Map.of());
    }

    /** The years with this prefix, by column. */
    Map<Integer, Period> with(String prefix) {
        NavigableMap<Integer, Period> years = byPrefix.get(Text.words(prefix));
        if (years == null) {
            throw new InvalidInputException("no column is headed " + Text.quote(prefix)
                    + " and a year; the prefixes of years are " + (prefixes().isEmpty() ? "none" : listPrefixes()));
        }
        Set<String> seen = new HashSet<>();
        years.forEach((column, period) -> {
            if (!seen.add(period.year() + period.part())) {
                throw new InvalidInputException("more than one column is headed " + Text.quote(header.get(column)));
            }
        });
        for (int column = 0; column < header.size() && prefix.isEmpty(); column++) {
            String heading = header.get(column);
            if (!years.containsKey(column)
                    && (NEARLY_A_YEAR.matcher(heading).matches()
                            || SPAN.matcher(heading).matches())) {
                throw new InvalidInputException("the heading " + Text.quote(heading)
                        + " stands among years but is not one; write it as a year, or remove the column");
            }
        }
        return years;
    }

    String listPrefixes() {
        return Text.list(prefixes().stream()
                .map(prefix -> prefix.toUpperCase(Locale.ROOT))
                .toList());
    }

    /** The Census Bureau's estimates start from a census in April, which it heads ESTIMATESBASE2020. 0 otherwise. */
    int censusYear() {
        NavigableMap<Integer, Period> base = byPrefix.get("estimatesbase");
        return base == null ? 0 : base.firstEntry().getValue().year();
    }
}
