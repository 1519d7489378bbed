package org.surgecast.ensemble;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Reads the numeric tables that additive.R wrote. */
final class ReferenceTable {
    private ReferenceTable() {}

    static Features read(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ReferenceTable.class.getResourceAsStream(name))) {
            List<String[]> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(",", -1))
                    .toList();
            Features table = Features.ofRows(lines.size() - 1);
            for (int i = 0; i < lines.get(0).length; i++) {
                int column = i;
                table = table.with(lines.get(0)[i], row -> Double.parseDouble(lines.get(row + 1)[column]));
            }
            return table;
        }
    }
}
