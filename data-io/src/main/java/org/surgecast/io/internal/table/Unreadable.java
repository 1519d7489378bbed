package org.surgecast.io.internal.table;

import java.io.EOFException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.surgecast.InvalidInputException;

/** Says in plain words why a file could not be read. */
public final class Unreadable {
    private Unreadable() {}

    public static InvalidInputException file(Path file, Exception cause) {
        return file(Input.of(file), cause);
    }

    /** For a sound file of a kind that is not read, such as "a PDF document". */
    static InvalidInputException kind(String kind) {
        return new InvalidInputException("it is " + kind + "; save the table as CSV or xlsx");
    }

    static InvalidInputException file(Input file, Exception cause) {
        String fault = "it cannot be read: " + cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            fault = "there is no such file";
        } else if (cause instanceof AccessDeniedException) {
            fault = "permission to read it is denied";
        } else if (cause instanceof ZipException || cause instanceof EOFException) {
            fault = "it is damaged or cut short; download or save it again";
        }
        return new InvalidInputException(file + ": " + fault, cause);
    }
}
