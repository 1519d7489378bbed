package org.surgecast.io;

import java.util.List;
import java.util.function.Supplier;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.json.JsonValue;

/** Checks of JSON that people write, in which any object may have a note. */
final class JsonChecks {
    private static final String NOTE = "note";

    private JsonChecks() {}

    static List<JsonValue> notEmpty(JsonValue list) {
        if (list.items().isEmpty()) {
            throw list.error("must not be empty");
        }
        return list.items();
    }

    static void allowOnly(JsonValue object, String... keys) {
        for (String key : object.members().keySet()) {
            if (!key.equals(NOTE) && !List.of(keys).contains(key)) {
                throw object.error(
                        "has the unknown key '" + key + "'; its keys are " + String.join(", ", keys) + " and " + NOTE);
            }
        }
    }

    /** Puts the place on a refusal by the library, which knows nothing of files. */
    static <T> T at(JsonValue place, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw place.error("is refused: " + e.getMessage());
        }
    }
}
