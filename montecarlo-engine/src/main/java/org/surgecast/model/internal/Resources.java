package org.surgecast.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Reads the tables that ship with the model. */
public final class Resources {
    private Resources() {}

    /** The lines that are not comments. */
    public static List<String> lines(String name) {
        try (InputStream in =
                Objects.requireNonNull(Resources.class.getResourceAsStream("/org/surgecast/model/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
