package org.surgecast.io;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.TableFormat;
import org.surgecast.model.Regions;

/** Reads a table of regions of your own. */
public final class RegionTables {
    private RegionTables() {}

    /** Reads a file with the columns {@code origin} and {@code region}. */
    public static Regions read(Path file) {
        return Table.read(file, TableFormat.detected(), Table.naming("origin", "region"), table -> {
            int origins = table.column("origin");
            int regions = table.column("region");
            Map<String, String> byOrigin = new HashMap<>();
            table.forEachRow(cells -> {
                String origin = Text.tidy(cells.get(origins));
                String region = Text.tidy(cells.get(regions));
                if (origin.isEmpty() || region.isEmpty()) {
                    throw incomplete(origin + region);
                }
                if (!byOrigin.computeIfAbsent(origin, unused -> region).equals(region)) {
                    throw new InvalidInputException("the origin '" + origin + "' is given two regions");
                }
            });
            // In a table without numbers, an origin that lacks its region looks like a heading.
            for (String remark : table.remarks()) {
                if (!remark.contains(":")) {
                    throw incomplete(remark);
                }
            }
            return Regions.of(byOrigin);
        });
    }

    private static InvalidInputException incomplete(String row) {
        return new InvalidInputException("a row must have an origin and a region, but is " + Text.quote(row));
    }
}
