package org.surgecast.io;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.surgecast.InvalidInputException;

/**
 * Reads groups of destinations, for {@link org.surgecast.engine.MonteCarloEngine#withGroups}.
 *
 * @since 0.2.0
 */
public final class GroupTables {
    private GroupTables() {}

    /**
     * Reads a file with the columns {@code destination} and {@code group}. A destination has a row for each of its
     * groups.
     *
     * @throws InvalidInputException naming the file and the line, for a row that lacks either, or a group spelt in two
     *     ways
     */
    public static Map<String, Set<String>> read(Path file) {
        Map<String, Set<String>> groups = new TreeMap<>();
        Map<String, String> spellings = new HashMap<>();
        NamePairs.read(file, "destination", "group", (destination, group) -> {
            // A slip in a group's name would quietly take a destination out of its total.
            String letters = Normalizer.normalize(group, Normalizer.Form.NFKC)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[\\s.]", "");
            String first = spellings.computeIfAbsent(letters, unused -> group);
            if (!first.equals(group)) {
                throw new InvalidInputException(
                        "the group '" + group + "' is also spelt '" + first + "'; use one spelling");
            }
            groups.computeIfAbsent(group, name -> new TreeSet<>()).add(destination);
        });
        return groups;
    }
}
