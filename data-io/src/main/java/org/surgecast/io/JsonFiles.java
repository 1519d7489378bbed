package org.surgecast.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Unreadable;

/** Reads and writes the text of JSON files. */
final class JsonFiles {
    private JsonFiles() {}

    /** Puts the file's name on whatever the parser refuses. */
    static <T> T read(Path file, Function<String, T> parser) {
        try {
            return parser.apply(TextFile.read(file));
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(file + ": " + refused.getMessage(), refused);
        } catch (IOException failure) {
            throw Unreadable.file(file, failure);
        }
    }

    static void write(Path file, String json) {
        new WholeFiles().text(file, out -> out.write(json)).write();
    }
}
