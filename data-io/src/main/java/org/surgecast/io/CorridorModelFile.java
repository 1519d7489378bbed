package org.surgecast.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorModel;
import org.surgecast.io.internal.table.Unreadable;

/** Loads a corridor model, and puts the file's name on whatever goes wrong. */
final class CorridorModelFile {
    private CorridorModelFile() {}

    static CorridorModel read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return CorridorModel.read(in);
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(file + ": " + refused.getMessage(), refused);
        } catch (IOException e) {
            throw Unreadable.file(file, e);
        }
    }
}
