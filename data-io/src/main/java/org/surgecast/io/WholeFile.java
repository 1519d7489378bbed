package org.surgecast.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.surgecast.InvalidInputException;

/** Writes a text file whole or not at all: beside its place first, then moved into it. */
final class WholeFile {
    @FunctionalInterface
    interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private WholeFile() {}

    static void write(Path file, Content content) {
        Path target = file.toAbsolutePath();
        Path draft = target.resolveSibling(".surgecast-" + UUID.randomUUID() + ".part");
        try {
            Files.createDirectories(draft.getParent());
            try {
                try (Writer out = Files.newBufferedWriter(draft)) {
                    content.writeTo(out);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new InvalidInputException("cannot write " + file + ": " + failure, failure);
        }
    }
}
