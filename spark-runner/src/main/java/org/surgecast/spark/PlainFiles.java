package org.surgecast.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.surgecast.InvalidInputException;

/** The bytes of files, so that another machine can read them with the same reader. */
final class PlainFiles implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String[] names;
    private final byte[][] contents;

    PlainFiles(List<Path> files) {
        names = files.stream().map(file -> String.valueOf(file.getFileName())).toArray(String[]::new);
        contents = files.stream().map(PlainFiles::contentOf).toArray(byte[][]::new);
    }

    /** Hands the reader a folder that holds the files while it reads. */
    <T> T read(Function<Path, T> reader) throws IOException {
        Path folder = Files.createTempDirectory("surgecast-");
        try {
            for (int i = 0; i < names.length; i++) {
                Files.write(folder.resolve(names[i]), contents[i]);
            }
            return reader.apply(folder);
        } finally {
            for (String name : names) {
                Files.deleteIfExists(folder.resolve(name));
            }
            Files.delete(folder);
        }
    }

    private static byte[] contentOf(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InvalidInputException(file + ": only a plain file can be sent to executors");
        }
        try {
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw new InvalidInputException(file + ": it cannot be read: " + failure.getMessage(), failure);
        }
    }
}
