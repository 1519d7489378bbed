package org.surgecast.io;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.surgecast.InvalidInputException;
import org.surgecast.model.Regions;

/** Reads a table of regions of your own. */
public final class RegionTables {
    private RegionTables() {}

    /**
     * Reads a file with the columns {@code origin} and {@code region}.
     *
     * @throws InvalidInputException if the file cannot be read, lacks either column, or gives an origin two regions
     */
    public static Regions read(Path file) {
        Map<String, String> byOrigin = new HashMap<>();
        NamePairs.read(file, "origin", "region", (origin, region) -> {
            if (!byOrigin.computeIfAbsent(origin, unused -> region).equals(region)) {
                throw new InvalidInputException("the origin '" + origin + "' is given two regions");
            }
        });
        return Regions.of(byOrigin);
    }
}
