package org.surgecast.io.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.surgecast.internal.Digest;

/**
 * The shell of every report: one HTML file that holds its style, scripts and data, and may load nothing.
 *
 * <p>A page is a body, {@code NAME.html}, and scripts that fill it with the helpers of {@code page.js}. Users' text
 * enters only as JSON data, never as markup.
 */
final class Page {
    /** Hashing the chart library afresh would slow every command. A test keeps this in step with it. */
    static final String CHARTS_HASH = "'sha256-7Qu4SPpe9EqqOE29bm/nMQXxtWno0cDnmcBde0g9KJk='";

    private final String title;
    private final String body;
    private final List<String> scripts;

    /** The title is markup, and the rest are names of resources in this package. */
    Page(String title, String body, String... scripts) {
        this.title = title;
        this.body = body;
        this.scripts = List.of(scripts);
    }

    /** Writes the page, whose scripts see the data as {@code data}. The writer stays open. */
    void write(Map<String, Object> data, Writer out) throws IOException {
        StringBuilder own = new StringBuilder(resource("page.js"));
        scripts.forEach(name -> own.append('\n').append(resource(name)));
        String script = own.toString();
        String[] parts = resource("page.html").split("\\{\\{|}}", -1);
        for (int i = 0; i < parts.length; i++) {
            if (i % 2 == 0) {
                out.write(parts[i]);
                continue;
            }
            switch (parts[i]) {
                case "title" -> out.write(title);
                case "body" -> out.write(resource(body));
                case "data" -> PageData.write(data, out);
                case "script" -> out.write(script);
                case "hashes" -> out.write(CHARTS_HASH + " " + hashOf(script));
                default -> out.write(resource(parts[i]));
            }
        }
    }

    /** How a Content-Security-Policy names a script that may run. */
    static String hashOf(String script) {
        byte[] hash = Digest.sha256().digest(script.getBytes(UTF_8));
        return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
    }

    /** Line ends become LF, as they do in a browser before it checks a hash. */
    static String resource(String name) {
        try (InputStream in = Page.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("the build left out the report's " + name);
            }
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
