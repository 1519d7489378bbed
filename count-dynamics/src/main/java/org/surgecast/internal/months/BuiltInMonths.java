package org.surgecast.internal.months;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.surgecast.internal.json.Json;

/** The built-in models of months, quarters and half-years, which {@code bin/fit-pooled-model} makes. */
final class BuiltInMonths {
    private static final Map<Integer, MonthModel> READ = new ConcurrentHashMap<>();

    private BuiltInMonths() {}

    static MonthModel of(int perYear) {
        return READ.computeIfAbsent(perYear, BuiltInMonths::read);
    }

    private static MonthModel read(int perYear) {
        String name = "built-in-" + perYear + ".json";
        try (InputStream stored = Objects.requireNonNull(BuiltInMonths.class.getResourceAsStream(name), name)) {
            return MonthModel.read(Json.parse(new String(stored.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
