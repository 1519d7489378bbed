package org.surgecast.internal;

import java.util.List;
import java.util.regex.Pattern;

/** The end of a message that names the methods behind its options. Readers add it, and commands take it off. */
public final class JavaHint {
    private static final Pattern HINT = Pattern.compile(" \\[in Java: [\\w., ]++]$");

    private JavaHint() {}

    /** The message with a hint at these methods, if there are any. */
    public static String addTo(String message, List<String> methods) {
        return methods.isEmpty() ? message : message + " [in Java: " + String.join(", ", methods) + "]";
    }

    /** The message as a command shows it. */
    public static String removeFrom(String message) {
        return HINT.matcher(message).replaceFirst("");
    }
}
