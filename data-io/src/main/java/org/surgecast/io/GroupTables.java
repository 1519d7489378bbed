package org.surgecast.io;

import java.nio.file.Path;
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
     * @throws InvalidInputException naming the file and the line, for a row that lacks either
     */
    public static Map<String, Set<String>> read(Path file) {
        Map<String, Set<String>> groups = new TreeMap<>();
        NamePairs.read(
                file,
                "destination",
                "group",
                (destination, group) ->
                        groups.computeIfAbsent(group, name -> new TreeSet<>()).add(destination));
        return groups;
    }
}
