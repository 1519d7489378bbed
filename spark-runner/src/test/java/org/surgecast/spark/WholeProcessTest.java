package org.surgecast.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.io.Panels;

/** What a user sees of the command in a JVM of its own, with Spark's default log. */
class WholeProcessTest {
    @TempDir
    Path folder;

    private final List<String> properties = new ArrayList<>();

    @Test
    void damagedParquetGivesOneLineAndNoLog() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("bad.parquet"), "not what its name says");

        assertThat(linesOf(start("bad.parquet"), 2)).singleElement().asString().contains("cannot be read as Parquet");
    }

    @Test
    void aTaskThatIsOutOfMemoryGivesOneLineThoughAnotherEndsLate() throws IOException, InterruptedException {
        Panels.write(SimulatedPanels.demo(), folder.resolve("panel.csv"));
        plugIn(LateTask.class);

        assertThat(linesOf(start("panel.csv", "--draws", "1000000", "--horizon", "20"), 1))
                .singleElement()
                .asString()
                .contains("out of memory", "--executor-memory");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalLeavesNoDraft() throws IOException, InterruptedException {
        Panels.write(SimulatedPanels.demo(), folder.resolve("panel.csv"));
        Process run = start("panel.csv", "--draws", "10");
        while (run.isAlive() && !hasDraft()) {
            Thread.sleep(5);
        }

        run.toHandle().destroy();
        run.waitFor();

        assertThat(hasDraft()).isFalse();
    }

    private void plugIn(Class<?> plugin) throws IOException {
        for (Class<?> part : plugin.getNestMembers()) {
            String name = part.getName().replace('.', '/') + ".class";
            Files.createDirectories(folder.resolve(name).getParent());
            try (InputStream bytes = plugin.getResourceAsStream("/" + name)) {
                Files.copy(bytes, folder.resolve(name));
            }
        }
        properties.add("-Dspark.plugins=" + plugin.getName());
    }

    private boolean hasDraft() {
        return Arrays.stream(folder.toFile().list()).anyMatch(name -> name.endsWith(".part"));
    }

    private List<String> linesOf(Process run, int exitCode) throws IOException, InterruptedException {
        int code = run.waitFor();
        List<String> lines = Files.readAllLines(folder.resolve("log"), StandardCharsets.UTF_8).stream()
                .filter(line ->
                        !line.startsWith("note: ") && !line.contains("Picked up") && !line.startsWith("WARNING: "))
                .toList();
        assertThat(code).as("%s", lines).isEqualTo(exitCode);
        return lines;
    }

    private Process start(String... args) throws IOException {
        // The tests' own folder has a log profile, which would count as the user's.
        String classes = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.isEmpty() && !entry.endsWith("test-classes"))
                .collect(Collectors.joining(File.pathSeparator, folder + File.pathSeparator, ""));
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(properties);
        command.addAll(List.of("-Xmx520m", "-Dspark.master=local[2]", "-Dspark.ui.enabled=false"));
        command.addAll(List.of("-Dspark.driver.host=127.0.0.1", "-cp", classes, Main.class.getName()));
        command.addAll(List.of("forecast", "--out", "out"));
        command.addAll(List.of(args));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }
}
