package org.surgecast.io.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A page's data as compact JSON that is safe inside a script element. It takes maps, lists, streams, arrays of doubles
 * and scalars. A stream is written as it is read, so large data need not be held. NaN and the infinities become null.
 */
final class PageData {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .characterEscapes(new MarkupEscapes())
            .highestNonEscapedChar('~')
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER) // The same digits on every JDK.
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private PageData() {}

    static void write(Map<String, Object> data, Writer out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            write(data, json);
        }
    }

    /** A count as pages show it: whole, or to one decimal below 10. */
    static double rounded(double count) {
        return count < 10 ? Math.rint(10 * count) / 10 : Math.rint(count);
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                json.writeFieldName((String) member.getKey());
                write(member.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Iterable<?> items) {
            writeAll(items.iterator(), json);
        } else if (value instanceof Stream<?> items) {
            writeAll(items.iterator(), json);
        } else if (value instanceof double[] numbers) {
            json.writeStartArray();
            for (double number : numbers) {
                writeNumber(number, json);
            }
            json.writeEndArray();
        } else if (value instanceof Double number) {
            writeNumber(number, json);
        } else {
            json.writeObject(value);
        }
    }

    private static void writeAll(Iterator<?> items, JsonGenerator json) throws IOException {
        json.writeStartArray();
        while (items.hasNext()) {
            write(items.next(), json);
        }
        json.writeEndArray();
    }

    private static void writeNumber(double number, JsonGenerator json) throws IOException {
        if (!Double.isFinite(number)) {
            json.writeNull();
        } else if (number == (int) number) {
            json.writeNumber((int) number);
        } else {
            json.writeNumber(number);
        }
    }

    /** Without a "&lt;", no text can close the script element or open a comment in it. */
    private static final class MarkupEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes['<'] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int character) {
            return null;
        }
    }
}
