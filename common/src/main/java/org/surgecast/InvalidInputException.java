package org.surgecast;

/**
 * Input that Surgecast cannot use: a bad value, a bad file, or data that cannot support the fit asked for.
 *
 * <p>The message names the cause and its place, and is fit to show to the person who supplied the input.
 */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Reports bad input. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** Reports bad input that showed itself as another failure. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
