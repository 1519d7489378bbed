package org.surgecast.internal.json;

import java.util.Map;
import java.util.TreeMap;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Digest;

/** What every stored file has: the name and version of its format, and a checksum of all the rest. */
public record Envelope(String format, int version) {
    private static final String CHECKSUM = "checksum";

    public String seal(Map<String, Object> body) {
        Map<String, Object> json = Json.object("format", format, "version", version);
        json.putAll(body);
        json.put(CHECKSUM, checksum(Json.parse(Json.write(json))));
        return Json.write(json);
    }

    /** Checks the format, then the version, then the checksum, which someone who edits the file by hand removes. */
    public JsonValue open(String text) {
        JsonValue json = Json.parse(text);
        String found = json.find("format").map(JsonValue::text).orElse("not stated");
        if (!found.equals(format)) {
            throw new InvalidInputException("the format must be " + format + ", but is " + found);
        }
        int stored = json.get("version").whole();
        if (stored > version) {
            throw new InvalidInputException("this is version " + stored + " of " + format
                    + ", but this library reads up to version " + version + "; use a newer Surgecast");
        }
        if (stored < 1
                || json.find(CHECKSUM)
                        .filter(sum -> !sum.text().equals(checksum(json)))
                        .isPresent()) {
            throw new InvalidInputException("the content is damaged: it does not match its version or its checksum");
        }
        return json;
    }

    /** Of the values, not of the text, so that reformatting the file does no harm. */
    private static String checksum(JsonValue json) {
        Digest digest = new Digest();
        new TreeMap<>(json.members()).forEach((name, member) -> {
            if (!name.equals(CHECKSUM)) {
                member.addTo(digest.add(name));
            }
        });
        return digest.hex();
    }
}
