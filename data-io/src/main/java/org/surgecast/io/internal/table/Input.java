package org.surgecast.io.internal.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a table's bytes come from: a file, or a stream that stays its owner's to close. */
public final class Input {
    private final @Nullable Path file;
    private final @Nullable InputStream stream;
    private String place = "";

    private Input(@Nullable Path file, @Nullable InputStream stream) {
        this.file = file;
        this.stream = stream;
    }

    public static Input of(Path file) {
        return new Input(Objects.requireNonNull(file, "file"), null);
    }

    public static Input of(InputStream stream) {
        return new Input(null, Objects.requireNonNull(stream, "stream"));
    }

    /** Empty for a stream or a pipe, which can be read only once. */
    Optional<Path> plainFile() {
        return Optional.ofNullable(file).filter(Files::isRegularFile);
    }

    InputStream open() throws IOException {
        if (file != null) {
            return Files.newInputStream(file);
        }
        return new FilterInputStream(stream) {
            @Override
            public void close() {}
        };
    }

    /** Has messages name the member or sheet that is being read, or none if this is empty. */
    void narrowTo(String memberOrSheet) {
        place = memberOrSheet;
    }

    /** What messages call it. */
    @Override
    public String toString() {
        return (file == null ? "the stream" : file.toString()) + (place.isEmpty() ? "" : ", " + place);
    }
}
