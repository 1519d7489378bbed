package org.surgecast.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.surgecast.docs.Page.Block;

/**
 * Compiles and runs a page's Java. A block that starts with {@code import} is a whole program or test class. The others
 * are joined into one method, which sees every exported package.
 */
final class JavaBlocks {
    private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");
    private static final Pattern CLASS = Pattern.compile("class (\\w+)");
    private static final String NEXT_BLOCK = "\f";

    private JavaBlocks() {}

    static void run(Page page, Path classes) throws Exception {
        Map<Boolean, List<Block>> isWhole = page.blocks("java").stream()
                .collect(Collectors.partitioningBy(block -> block.code().startsWith("import ")));
        for (Block whole : isWhole.get(true)) {
            check(whole, run(whole.code(), classes));
        }
        List<Block> parts = isWhole.get(false);
        if (!parts.isEmpty()) {
            String[] outputs = run(program(parts), classes).split(NEXT_BLOCK, -1);
            for (int i = 0; i < parts.size(); i++) {
                check(parts.get(i), outputs[i]);
            }
        }
    }

    private static void check(Block block, String output) {
        if (block.output() != null) {
            assertThat(output.stripTrailing())
                    .as(block.code())
                    .isEqualToNormalizingNewlines(block.output().stripTrailing());
        }
    }

    private static String program(List<Block> parts) throws IOException {
        String imports = Stream.concat(
                        Stream.of("java.util", "java.time", "java.nio.file", "org.apache.commons.rng"),
                        exportedPackages())
                .map(name -> "import " + name + ".*;\n")
                .collect(Collectors.joining());
        String body = parts.stream().map(Block::code).collect(Collectors.joining("System.out.print(\"\\f\");\n"));
        return imports + "class Joined {\npublic static void main(String[] args) throws Exception {\n" + body + "}}";
    }

    private static Stream<String> exportedPackages() throws IOException {
        try (Stream<Path> modules = Files.list(Page.ROOT)) {
            return modules
                    .map(module -> module.resolve("src/main/java/module-info.java"))
                    .filter(Files::exists)
                    .flatMap(info -> EXPORT.matcher(Page.read(info).text()).results())
                    .map(match -> match.group(1))
                    .toList()
                    .stream();
        }
    }

    /** Returns what it printed. */
    private static String run(String source, Path classes) throws Exception {
        String name = CLASS.matcher(source).results().findFirst().orElseThrow().group(1);
        compile(Files.writeString(classes.resolve(name + ".java"), source));
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            Class<?> type = loader.loadClass(name);
            if (name.endsWith("Test")) {
                runTests(type);
            } else {
                var main = type.getMethod("main", String[].class);
                main.setAccessible(true);
                main.invoke(null, (Object) new String[0]);
            }
        } finally {
            System.setOut(original);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }

    private static void compile(Path file) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, "-proc:none", "-encoding", "UTF-8", file.toString());
        assertThat(code).as("%s", messages).isZero();
    }

    private static void runTests(Class<?> type) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(type))
                                .build(),
                        listener);
        assertThat(listener.getSummary().getFailures())
                .extracting(failure -> failure.getException())
                .isEmpty();
        assertThat(listener.getSummary().getTestsSucceededCount()).isPositive();
    }
}
