package org.surgecast.io.internal.corridor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Unreadable;

/** Finds the tables of corridor data in a folder. */
public final class DataFolder {
    /** Every table that is read. */
    private static final List<String> TABLES = List.of("flows", "countries", "pairs", "stocks", "futures", "names");

    private final Path folder;
    private final List<Path> files;

    /** Lists the folder, which must be there. */
    public DataFolder(Path folder) {
        this.folder = folder;
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException(folder + ": "
                    + (Files.exists(folder)
                            ? "it is a file; give the folder that holds the tables"
                            : "there is no such folder"));
        }
        try (Stream<Path> listing = Files.list(folder)) {
            files = listing.sorted().toList();
        } catch (IOException failure) {
            throw Unreadable.file(folder, failure);
        }
    }

    /** The file of each table that is there. */
    public List<Path> tables() {
        return TABLES.stream().flatMap(table -> find(table).stream()).toList();
    }

    /** The one file of a table, such as {@code flows.csv} or {@code Flows.tsv.gz}. */
    Optional<Path> find(String table) {
        Pattern name = Pattern.compile("(?i)" + table + "\\.((csv|tsv|txt)(\\.gz)?|gz|xlsx)");
        List<Path> found = files.stream()
                .filter(file -> name.matcher(file.getFileName().toString()).matches())
                .toList();
        if (found.size() > 1) {
            throw new InvalidInputException(folder + ": both " + found.get(0).getFileName() + " and "
                    + found.get(1).getFileName() + " could be the " + table + "; keep one");
        }
        return found.stream().findFirst();
    }

    Path require(String table) {
        return find(table)
                .orElseThrow(() -> new InvalidInputException(
                        folder + ": there is no " + table + ".csv or " + table + ".csv.gz, which is required"));
    }
}
