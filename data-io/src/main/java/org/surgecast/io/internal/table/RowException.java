package org.surgecast.io.internal.table;

import org.surgecast.InvalidInputException;

/** A fault in a row other than the current one. {@link Table#read} puts its line in the message. */
public final class RowException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final int line;

    /** The line is 0 for a fault of the whole file. */
    public RowException(int line, String message) {
        super(message);
        this.line = line;
    }

    int line() {
        return line;
    }
}
