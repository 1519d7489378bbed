package org.surgecast.io.internal.corridor;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorData;

/** Finds the pathways that a command names in a folder's data, before the slow fit. */
public final class PathwayChoice {
    private PathwayChoice() {}

    /** Names may be in any letter case, and null stands for all. */
    public static List<String> of(@Nullable List<String> names, CorridorData data, Path folder) {
        List<String> known = data.pathways();
        if (known.isEmpty()) {
            throw new InvalidInputException(folder + ": there is no futures.csv with values, which a projection needs");
        }
        return names == null
                ? known
                : names.stream().map(name -> find(name, known)).distinct().toList();
    }

    private static String find(String name, List<String> known) {
        return known.stream()
                .filter(name.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("there is no pathway '" + name + "', only " + known));
    }
}
