package org.surgecast.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surgecast.internal.command.CommandLines;
import org.surgecast.internal.command.OptionGroup;
import org.surgecast.internal.command.ThreadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

class PortableOptionsTest {
    @TempDir
    Path folder;

    /** Options that the Spark runner has never heard of. */
    static final class NewOptions extends OptionGroup {
        @Option(names = "--tables", split = ",")
        List<Path> tables = List.of();

        @Option(names = "--where")
        List<String> conditions = new ArrayList<>();

        @Option(names = "--flag")
        boolean flag;

        @Mixin
        ThreadOptions threads = new ThreadOptions();

        List<Object> values() {
            return List.of(
                    tables.stream().map(PortableOptionsTest::text).toList(), conditions, flag, threads.threads());
        }
    }

    @Test
    void optionsArriveWithTheirFilesThoughTheDriversAreGone() throws IOException {
        Path first = Files.writeString(folder.resolve("t.csv"), "one");
        Path second =
                Files.writeString(Files.createDirectory(folder.resolve("b")).resolve("t.csv"), "two");
        PortableOptions<NewOptions> sent =
                sent("--tables", first + "," + second, "--where", "a=b, c", "--where", "", "--flag");
        Files.delete(first);
        Files.delete(second);

        List<Object> values = sent.read(Map.of(ThreadOptions.THREADS, "7"), NewOptions::values);
        List<Path> copies = sent.read(Map.of(), options -> options.tables);

        assertThat(values).containsExactly(List.of("one", "two"), List.of("a=b, c", ""), true, 7);
        assertThat(copies).hasSize(2).noneMatch(Files::exists);
    }

    @Test
    void whatIsGivenBeatsADefault() {
        List<Object> values =
                sent("--threads", "3", "--flag=false").read(Map.of(ThreadOptions.THREADS, "7"), NewOptions::values);

        assertThat(values).containsExactly(List.of(), List.of(), false, 3);
    }

    @SuppressWarnings("unchecked")
    private static PortableOptions<NewOptions> sent(String... args) {
        NewOptions options = new NewOptions();
        CommandLines.parserOf(options).parseArgs(args);
        return (PortableOptions<NewOptions>) Bytes.read(Bytes.of(new PortableOptions<>(options)));
    }

    private static String text(Path file) {
        return Assertions.contentOf(file.toFile());
    }
}
