package org.surgecast.survival.internal.input;

import java.util.Collection;

/** Lists names in a message. */
public final class Names {
    private Names() {}

    /** The first few in brackets, and a count of the rest. */
    public static String upTo(int most, Collection<String> names) {
        return names.stream().limit(most).toList()
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }
}
