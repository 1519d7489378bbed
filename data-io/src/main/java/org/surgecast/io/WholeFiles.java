package org.surgecast.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.surgecast.InvalidInputException;

/**
 * Writes files whole and together: each beside its place first, and only when all are complete into it. So a failure
 * leaves no half-written file, and no mix of two results.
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
        Map<Path, Path> drafts = new LinkedHashMap<>();
        try {
            contents.forEach((file, content) -> {
                Path draft = file.toAbsolutePath().resolveSibling(".surgecast-" + UUID.randomUUID() + ".part");
                drafts.put(file, draft);
                attempt(file, place -> draft(place, draft, content));
            });
            drafts.forEach(
                    (file, draft) -> attempt(file, place -> Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE)));
        } finally {
            drafts.values().stream().filter(Files::exists).forEach(draft -> attempt(draft, Files::delete));
        }
    }

    /** A move would replace a device or a pipe, and fail on a folder after other files had been moved. */
    private static void draft(Path place, Path draft, Content<OutputStream> content) throws IOException {
        if (Files.exists(place) && !Files.isRegularFile(place)) {
            throw new InvalidInputException("cannot write " + place + ": it is there already, and is not a plain file");
        }
        Path folder = draft.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
            content.writeTo(out);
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
