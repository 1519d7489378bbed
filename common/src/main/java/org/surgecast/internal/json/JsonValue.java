package org.surgecast.internal.json;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Digest;

/** A parsed value that knows its place, so that asking it for the wrong thing gives an error that names the place. */
public final class JsonValue {
    private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

    private final Object value;
    private final String path;

    JsonValue(Object value, String path) {
        this.value = value;
        this.path = path;
    }

    public JsonValue get(String name) {
        return find(name).orElseThrow(() -> error("lacks '" + name + "'"));
    }

    public Optional<JsonValue> find(String name) {
        return Optional.ofNullable(members().get(name));
    }

    /** In the order written. */
    public Map<String, JsonValue> members() {
        if (!(value instanceof Map<?, ?> raw)) {
            throw error("must be an object");
        }
        Map<String, JsonValue> members = new LinkedHashMap<>();
        raw.forEach((name, member) ->
                members.put((String) name, new JsonValue(member, (path.isEmpty() ? "" : path + ".") + name)));
        return members;
    }

    public List<JsonValue> items() {
        if (!(value instanceof List<?> raw)) {
            throw error("must be a list");
        }
        return IntStream.range(0, raw.size())
                .mapToObj(i -> new JsonValue(raw.get(i), path + "[" + i + "]"))
                .toList();
    }

    /** The items, of which there must be this many. */
    public List<JsonValue> items(int size) {
        List<JsonValue> items = items();
        if (items.size() != size) {
            throw error("must have " + size + " items, but has " + items.size());
        }
        return items;
    }

    public String text() {
        if (value instanceof String text) {
            return text;
        }
        throw error("must be text");
    }

    public boolean flag() {
        if (value instanceof Boolean flag) {
            return flag;
        }
        throw error("must be true or false");
    }

    /** A finite number. */
    public double number() {
        if (value instanceof Double number && Double.isFinite(number)) {
            return number;
        }
        throw error("must be a finite number");
    }

    /** A number that may be NaN or infinite. */
    public double anyNumber() {
        return value instanceof String text && NOT_FINITE.contains(text) ? Double.parseDouble(text) : number();
    }

    public int whole() {
        if (number() != (int) number()) {
            throw error("must be a whole number");
        }
        return (int) number();
    }

    public double[] numbers() {
        return items().stream().mapToDouble(JsonValue::number).toArray();
    }

    /** The numbers, of which there must be this many. */
    public double[] numbers(int size) {
        return items(size).stream().mapToDouble(JsonValue::number).toArray();
    }

    public double[][] matrix(int rows, int columns) {
        return items(rows).stream().map(row -> row.numbers(columns)).toArray(double[][]::new);
    }

    /** The constant whose name this text is, in any letter case. */
    public <E extends Enum<E>> E constant(Class<E> type) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.name().equalsIgnoreCase(text()))
                .findFirst()
                .orElseThrow(() -> error("must be one of "
                        + Arrays.toString(type.getEnumConstants()).toLowerCase(Locale.ROOT) + ", but is '" + text()
                        + "'"));
    }

    /** Members count in the order of their names. */
    void addTo(Digest digest) {
        if (value instanceof Map<?, ?>) {
            digest.add(members().size());
            new TreeMap<>(members()).forEach((name, member) -> member.addTo(digest.add(name)));
        } else if (value instanceof List<?> items) {
            digest.add(items.size());
            items.forEach(item -> new JsonValue(item, path).addTo(digest));
        } else if (value instanceof Double number) {
            digest.add(number);
        } else {
            digest.add(value.toString());
        }
    }

    /** An error about this value, which the complaint completes as a sentence. */
    public InvalidInputException error(String complaint) {
        return new InvalidInputException((path.isEmpty() ? "the JSON" : path) + " " + complaint);
    }
}
