package org.surgecast.internal;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Scanner;

/** The version of Surgecast, which the build writes into a resource and saved models record. */
public final class LibraryVersion {
    private static final String RESOURCE = "/org/surgecast/internal/version.txt";

    private LibraryVersion() {}

    public static String current() {
        try (Scanner text = new Scanner(
                Objects.requireNonNull(LibraryVersion.class.getResourceAsStream(RESOURCE), RESOURCE),
                StandardCharsets.UTF_8)) {
            return text.nextLine();
        }
    }
}
