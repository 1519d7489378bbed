package org.surgecast.io.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.surgecast.internal.json.Json.object;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;

/** Drives one tab of headless Chromium by the DevTools protocol, over pipes. Needs a POSIX shell. */
final class Chromium {
    /** Chromium reads commands from descriptor 3 and answers on 4. As root it refuses to start in its sandbox. */
    private static final String LAUNCH = """
            [ "$(id -u)" != 0 ] || set -- --no-sandbox "$@"
            exec "${CHROMIUM:-chromium}" --headless --remote-debugging-pipe --no-first-run --disable-gpu \
              --disable-dev-shm-usage --disable-background-networking --disable-component-update --disable-sync \
              --disable-default-apps --disable-extensions --no-pings --host-resolver-rules='MAP * ~NOTFOUND' \
              --hide-scrollbars "$@" about:blank 3<&0 4>&1 </dev/null >&2
            """;

    private final Process process;
    private final Path log;
    private final List<String> complaints = new ArrayList<>();
    private String session = "";
    private int lastId;
    private boolean loaded;

    Chromium(Path scratch) throws IOException {
        log = scratch.resolve("chromium.log");
        process = new ProcessBuilder("sh", "-c", LAUNCH, "sh", "--user-data-dir=" + scratch.resolve("profile"))
                .redirectError(log.toFile())
                .start();
        String tab = call("Target.createTarget", "url", "about:blank")
                .get("targetId")
                .text();
        session = call("Target.attachToTarget", "targetId", tab, "flatten", true)
                .get("sessionId")
                .text();
        List.of("Page", "Runtime", "Log").forEach(domain -> call(domain + ".enable"));
    }

    /** Opens a file in a window of this width, and forgets the complaints about the last. */
    void open(Path page, int width) {
        open("about:blank", width);
        open(page.toUri().toString(), width);
    }

    void open(String address, int width) {
        call(
                "Emulation.setDeviceMetricsOverride",
                "width",
                width,
                "height",
                900,
                "deviceScaleFactor",
                1,
                "mobile",
                false);
        complaints.clear();
        loaded = false;
        call("Page.navigate", "url", address);
        while (!loaded) {
            receive();
        }
    }

    /** Script errors, console messages and breaches of the security policy since the page was opened. */
    List<String> complaints() {
        text("new Promise(requestAnimationFrame)");
        return List.copyOf(complaints);
    }

    /** The value of a script's expression, as text. */
    String text(String expression) {
        String script = "Promise.resolve(" + expression + ").then(String)";
        JsonValue answer = call("Runtime.evaluate", "expression", script, "awaitPromise", true);
        JsonValue result = answer.get("result");
        if (answer.find("exceptionDetails").isPresent()) {
            throw new AssertionError(
                    expression + ": " + result.get("description").text());
        }
        return result.get("value").text();
    }

    /** Picks the option of a select that has this value. */
    void choose(String id, String value) {
        text("(select => { select.value = " + Json.write(value) + "; select.dispatchEvent(new Event('change')); })"
                + "(document.getElementById('" + id + "'))");
    }

    void press(String key, int code) {
        for (String type : List.of("rawKeyDown", "keyUp")) {
            call("Input.dispatchKeyEvent", "type", type, "key", key, "windowsVirtualKeyCode", code);
        }
    }

    void screenshot(Path png) throws IOException {
        Map<String, Object> clip = object("x", 0, "y", 0, "scale", 1);
        clip.put("width", Integer.parseInt(text("innerWidth")));
        clip.put("height", Integer.parseInt(text("document.documentElement.scrollHeight")));
        save(call("Page.captureScreenshot", "captureBeyondViewport", true, "clip", clip), png);
    }

    void print(Path pdf) throws IOException {
        save(call("Page.printToPDF"), pdf);
    }

    void close() throws IOException, InterruptedException {
        process.getOutputStream().close();
        if (!process.waitFor(20, TimeUnit.SECONDS)) {
            process.destroyForcibly();
        }
    }

    private static void save(JsonValue answer, Path file) throws IOException {
        Files.createDirectories(file.getParent());
        Files.write(file, Base64.getDecoder().decode(answer.get("data").text()));
    }

    private JsonValue call(String method, Object... parameters) {
        Map<String, Object> command = object("id", ++lastId, "method", method, "params", object(parameters));
        if (!session.isEmpty()) {
            command.put("sessionId", session);
        }
        try {
            process.getOutputStream().write((Json.write(command) + "\0").getBytes(UTF_8));
            process.getOutputStream().flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        JsonValue message = receive();
        while (message.find("id").isEmpty()) {
            message = receive();
        }
        return message.get("result");
    }

    private JsonValue receive() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            for (int next; (next = process.getInputStream().read()) != 0; bytes.write(next)) {
                if (next < 0) {
                    throw new AssertionError("Chromium stopped: " + Files.readString(log));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        String text = bytes.toString(UTF_8);
        JsonValue message = Json.parse(text);
        switch (message.find("method").map(JsonValue::text).orElse("")) {
            case "Page.loadEventFired" -> loaded = true;
            case "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded" -> complaints.add(text);
            default -> {}
        }
        return message;
    }
}
