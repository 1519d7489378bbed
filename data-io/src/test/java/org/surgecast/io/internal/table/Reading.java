package org.surgecast.io.internal.table;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.TableFormat;

/** A table with the columns name and value, as it was read: its rows with bars between cells, and the notes. */
record Reading(List<String> rows, String notes, String sha256) {
    static Reading of(ZipBuilder zip) {
        return of(zip.bytes(), TableFormat.detected());
    }

    static Reading of(ZipBuilder zip, String sheet) {
        return of(zip.bytes(), TableFormat.detected().withSheet(sheet));
    }

    static Reading of(byte[] bytes, TableFormat format) {
        return of(Input.of(new ByteArrayInputStream(bytes)), format);
    }

    static Reading of(Input input, TableFormat format) {
        return Table.read(input, format, JavaHints.FORMAT, Headings.naming("name", "value"), table -> {
            List<String> rows = new ArrayList<>();
            table.forEachRow(cells -> rows.add(String.join("|", cells)));
            String notes =
                    table.account().notes().stream().map(ReadingNote::toString).collect(Collectors.joining("\n"));
            return new Reading(rows, notes, table.sha256());
        });
    }
}
