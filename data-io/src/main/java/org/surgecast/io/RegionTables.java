package org.surgecast.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.surgecast.InvalidInputException;
import org.surgecast.model.Regions;

/** Reads a table of regions of your own. */
public final class RegionTables {
    private static final List<String> HEADER = List.of("origin", "region");

    private RegionTables() {}

    /** Reads a file with the two columns {@code origin,region}. */
    public static Regions read(Path file) {
        List<List<String>> rows = new ArrayList<>();
        Map<String, String> regions = new HashMap<>();
        CsvRows.forEach(file, cells -> {
            if (rows.isEmpty()) {
                if (!cells.stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .toList()
                        .equals(HEADER)) {
                    throw new InvalidInputException("the header must be origin,region, but is " + cells);
                }
            } else if (cells.size() != HEADER.size() || cells.contains("")) {
                throw new InvalidInputException("a row must have an origin and a region, but is " + cells);
            } else if (!regions.computeIfAbsent(cells.get(0), origin -> cells.get(1))
                    .equals(cells.get(1))) {
                throw new InvalidInputException("the origin '" + cells.get(0) + "' is given two regions");
            }
            rows.add(cells);
        });
        if (regions.isEmpty()) {
            throw new InvalidInputException(file + ": the table has no regions");
        }
        return Regions.of(regions);
    }
}
