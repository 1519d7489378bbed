package org.surgecast.io.internal.panel;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surgecast.io.internal.table.Headings;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.internal.time.Stamp;
import org.surgecast.io.internal.time.Stamps;

/** The headings of one row that name a time, by what they have before it: nothing, or a measure such as BIRTHS. */
final class YearPrefixes {
    private static final Pattern PREFIXED =
            Pattern.compile("(\\D{1,80}?)[ _.-]?((?:19|20|21)\\d\\d(?:[ _-]?[MQmq]\\d\\d?)?)");

    private final Map<String, NavigableMap<Integer, Stamp>> byPrefix = new LinkedHashMap<>();

    YearPrefixes(List<String> header) {
        for (int column = 0; column < header.size(); column++) {
            Stamp stamp = Stamps.of(header.get(column));
            Matcher prefixed = PREFIXED.matcher(header.get(column));
            String prefix = "";
            if (stamp == null && prefixed.matches()) {
                prefix = Text.words(prefixed.group(1));
                stamp = Stamps.of(prefixed.group(2));
            }
            if (stamp != null && stamp.isPlausible()) {
                byPrefix.computeIfAbsent(prefix, unused -> new TreeMap<>()).put(column, stamp);
            }
        }
    }

    /** The times with this prefix, by column. The empty prefix gives plain times. */
    NavigableMap<Integer, Stamp> with(String prefix) {
        return byPrefix.getOrDefault(Text.words(prefix), Collections.emptyNavigableMap());
    }

    /** The prefixes that come with more than one time. */
    List<String> repeated() {
        return byPrefix.keySet().stream()
                .filter(prefix -> with(prefix).size() > 1)
                .toList();
    }

    String list() {
        return repeated().isEmpty()
                ? "none"
                : Text.list(repeated().stream()
                        .map(prefix -> prefix.toUpperCase(Locale.ROOT))
                        .toList());
    }

    /** Every column that has a time, whatever its prefix. */
    NavigableMap<Integer, Stamp> all() {
        NavigableMap<Integer, Stamp> all = new TreeMap<>();
        byPrefix.values().forEach(all::putAll);
        return all;
    }

    /** Whether the name is no heading, but a prefix. */
    boolean isPrefix(String name, List<String> header) {
        return !Headings.has(header, name)
                && !Text.words(name).isEmpty()
                && !with(name).isEmpty();
    }

    /** The Census Bureau's estimates start from a census in April, which it heads ESTIMATESBASE2020. 0 otherwise. */
    int censusYear() {
        return with("estimatesbase").values().stream()
                .mapToInt(Stamp::year)
                .findFirst()
                .orElse(0);
    }
}
