package org.surgecast.io;

import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.surgecast.io.internal.result.ResultFile;
import org.surgecast.io.internal.result.ResultTable;

/** A result as a folder: a report, and a CSV file for each table. */
final class ResultFolder {
    private ResultFolder() {}

    static void write(Path folder, WholeFiles.Content<Writer> report, ResultTable... tables) {
        write(folder, report, List.of(tables));
    }

    static void write(Path folder, WholeFiles.Content<Writer> report, List<ResultTable> tables) {
        WholeFiles files = new WholeFiles();
        for (ResultTable table : tables) {
            files.text(folder.resolve(table.file().fileName()), out -> CsvTable.write(out, table));
        }
        files.text(folder.resolve(ResultFile.REPORT.fileName()), report).write();
    }
}
