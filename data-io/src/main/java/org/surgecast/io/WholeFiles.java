package org.surgecast.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.surgecast.InvalidInputException;

/**
 * Writes files whole and together: each beside its place first, and only when all are complete into it. So a failure
 * or an interrupt leaves no half-written file, and no mix of two results.
 */
final class WholeFiles {
    @FunctionalInterface
    interface Content<S> {
        void writeTo(S out) throws IOException;
    }

    private final Map<Path, Content<OutputStream>> contents = new LinkedHashMap<>();

    WholeFiles bytes(Path file, Content<OutputStream> content) {
        contents.put(file, content);
        return this;
    }

    WholeFiles text(Path file, Content<Writer> content) {
        return bytes(file, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            content.writeTo(out);
            out.flush();
        });
    }

    void write() {
        try (Drafts drafts = new Drafts()) {
            contents.forEach((file, content) -> attempt(file, place -> {
                try (OutputStream out = new BufferedOutputStream(drafts.open(place))) {
                    content.writeTo(out);
                }
            }));
            // Holding the lock keeps a shutdown from coming between two moves.
            synchronized (drafts) {
                contents.keySet().forEach(file -> attempt(file, drafts::moveInto));
            }
        }
    }

    private static void attempt(Path file, Content<Path> action) {
        try {
            action.writeTo(file);
        } catch (IOException | UncheckedIOException failure) {
            throw new InvalidInputException("cannot write " + file + ": " + failure, failure);
        }
    }
}
