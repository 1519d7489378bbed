package org.surgecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surgecast.internal.command.MemoryWatch;

class OutOfMemoryTest {
    @TempDir
    Path folder;

    @Test
    void aForecastTooLargeForTheHeapEndsInOneLine() throws IOException, InterruptedException {
        String out = folder.toString();

        assertThat(failureOf(Main.class, "demo", "--draws", "1000000", "--threads", "4", "--out", out))
                .singleElement()
                .asString()
                .startsWith("surgecast: out of memory")
                .contains("JAVA_OPTS=-Xmx", "--draws");
    }

    @Test
    void aThreadThatNobodyAwaitsEndsTheRunInOneLine() throws IOException, InterruptedException {
        assertThat(failureOf(StrayThread.class)).singleElement().asString().contains("out of memory", "buy more");
    }

    private static List<String> failureOf(Class<?> main, String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(args));
        Process run =
                new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).start();
        List<String> lines = run.errorReader(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.startsWith("note: ") && !line.contains("Picked up"))
                .toList();
        assertThat(run.waitFor()).as("%s", lines).isOne();
        return lines;
    }

    static final class StrayThread {
        private StrayThread() {}

        public static void main(String[] args) {
            new MemoryWatch(new PrintWriter(System.err, true, StandardCharsets.UTF_8), "buy more").onEveryThread();
            new Thread(() -> System.out.println(new long[1 << 28].length)).start();
        }
    }
}
