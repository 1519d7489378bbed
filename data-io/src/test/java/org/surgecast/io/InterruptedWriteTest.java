package org.surgecast.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What happens as a JVM ends, so each test starts one. */
class InterruptedWriteTest {
    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalLeavesTheOldFilesAndNoDrafts() throws IOException, InterruptedException {
        Path first = Files.writeString(folder.resolve("first"), "old");
        Process writer = start("stall");
        try {
            assertThat(writer.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("writing");
            assertThat(folder.toFile().list()).hasSize(3);

            writer.toHandle().destroy();
            writer.waitFor();
        } finally {
            writer.destroyForcibly();
        }

        assertThat(folder.toFile().list()).containsExactly("first");
        assertThat(first).hasContent("old");
    }

    @Test
    void writingLeavesNoHookBehind() throws IOException {
        assertThat(start("count").inputReader(StandardCharsets.UTF_8).readLine())
                .isEqualTo("0 more hooks");
    }

    @Test
    void aCallersOwnHookCanWrite() throws IOException, InterruptedException {
        start("hook").waitFor();

        assertThat(folder.resolve("first")).hasContent("new");
    }

    private Process start(String task) throws IOException {
        String classes =
                System.getProperty("java.class.path") + File.pathSeparator + System.getProperty("jdk.module.path", "");
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-opens=java.base/java.lang=ALL-UNNAMED",
                        "-cp",
                        classes + File.pathSeparator + "target/test-classes",
                        Child.class.getName(),
                        task,
                        folder.toString())
                .start();
    }

    static final class Child {
        private Child() {}

        public static void main(String[] args) throws ReflectiveOperationException {
            WholeFiles files = new WholeFiles().text(Path.of(args[1], "first"), out -> out.write("new"));
            switch (args[0]) {
                case "hook" -> Runtime.getRuntime().addShutdownHook(new Thread(files::write));
                case "count" -> {
                    int before = hooks();
                    files.write();
                    System.out.println(hooks() - before + " more hooks");
                }
                default ->
                    files.text(Path.of(args[1], "second"), out -> {
                                System.out.println("writing");
                                out.write(System.in.read());
                            })
                            .write();
            }
        }

        private static int hooks() throws ReflectiveOperationException {
            Field hooks = Class.forName("java.lang.ApplicationShutdownHooks").getDeclaredField("hooks");
            hooks.setAccessible(true);
            return ((Map<?, ?>) hooks.get(null)).size();
        }
    }
}
