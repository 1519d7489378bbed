package org.surgecast.engine;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Spelling;
import org.surgecast.panel.SeriesKey;

/** Named sets of destinations, each of which is summed over paths as a destination is. Immutable. */
final class Groups {
    static final Groups NONE = new Groups(Map.of());

    final Map<String, Set<String>> byName = new TreeMap<>();

    Groups(Map<String, ? extends Collection<String>> destinations) {
        destinations.forEach((name, members) -> {
            Checks.atLeast("the number of destinations in group '" + name + "'", members.size(), 1);
            byName.put(Checks.notBlank("a group's name", name), Collections.unmodifiableSet(new TreeSet<>(members)));
        });
    }

    /** A misspelt destination would make a part pass for the whole. */
    void checkAgainst(List<Member> flows) {
        List<String> known =
                flows.stream().map(flow -> flow.key().destination()).distinct().toList();
        byName.forEach((name, members) -> {
            if (known.contains(name) || name.equals(SeriesKey.TOTAL)) {
                throw new InvalidInputException(
                        "the group '" + name + "' has the name of a destination or of the total");
            }
            for (String member : members) {
                if (!known.contains(member)) {
                    throw new InvalidInputException("the group '" + name + "' has the destination '" + member
                            + "', which the panel lacks" + Spelling.hint(member, known));
                }
            }
        });
    }

    List<String> holding(String destination) {
        return byName.keySet().stream()
                .filter(name -> of(name).contains(destination))
                .toList();
    }

    Set<String> of(String name) {
        Set<String> members = byName.get(name);
        if (members == null) {
            throw new InvalidInputException(
                    "the forecast has no group '" + name + "'" + Spelling.hint(name, byName.keySet()));
        }
        return members;
    }
}
