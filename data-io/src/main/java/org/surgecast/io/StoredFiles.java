package org.surgecast.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Unreadable;

/** Reads and writes the files that are not tables, and puts a file's name on whatever goes wrong. */
final class StoredFiles {
    @FunctionalInterface
    interface Parser<S, T> {
        T parse(S source) throws IOException;
    }

    private StoredFiles() {}

    static <T> T readJson(Path file, Function<String, T> parser) {
        return read(file, place -> parser.apply(TextFile.read(place)));
    }

    static <T> T readBytes(Path file, Parser<InputStream, T> parser) {
        return read(file, place -> {
            try (InputStream in = Files.newInputStream(place)) {
                return parser.parse(in);
            }
        });
    }

    static void writeJson(Path file, String json) {
        new WholeFiles().text(file, out -> out.write(json)).write();
    }

    private static <T> T read(Path file, Parser<Path, T> parser) {
        try {
            return parser.parse(file);
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(file + ": " + refused.getMessage(), refused);
        } catch (IOException failure) {
            throw Unreadable.file(file, failure);
        }
    }
}
