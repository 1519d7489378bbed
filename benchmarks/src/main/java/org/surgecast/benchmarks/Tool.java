package org.surgecast.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;

/** A peer's package, and the interpreter that has it. */
record Tool(String name, List<String> interpreter) {
    static Tool r(String name) {
        String version = "cat(format(packageVersion('" + name + "')))";
        return find("R's " + name, List.of("Rscript"), "-e", version);
    }

    /** Uses {@code $PYTHON} if it is set, or else the path's Python, or else the system's. */
    static Tool python(String name) {
        String chosen = System.getenv("PYTHON");
        List<String> interpreters = chosen == null ? List.of("python3", "/usr/bin/python3") : List.of(chosen);
        return find("Python's " + name, interpreters, "-c", "import " + name + "; print(" + name + ".__version__)");
    }

    /** A JVM with the options of this one, which runs a source file against a class path. */
    static Tool java(String name, String classPath) {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        words.addAll(List.of("-cp", classPath));
        return new Tool(name, words);
    }

    /** The version of a library in this jar. */
    static String versionOf(String group, String artifact) {
        String path = "/META-INF/maven/" + group + "/" + artifact + "/pom.properties";
        try (InputStream in = Tool.class.getResourceAsStream(path)) {
            if (in == null) {
                throw new RowException("missing peer: " + artifact);
            }
            Properties properties = new Properties();
            properties.load(in);
            return properties.getProperty("version");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Tool find(String name, List<String> interpreters, String flag, String printVersion) {
        for (String interpreter : interpreters) {
            Optional<String> version = outputOf(
                    new ProcessBuilder(interpreter, flag, printVersion).redirectError(ProcessBuilder.Redirect.DISCARD));
            if (version.isPresent()) {
                return new Tool(name + " " + version.get().strip(), List.of(interpreter));
            }
        }
        throw new RowException("missing peer: " + name + ", sought with " + String.join(" and ", interpreters));
    }

    /** Runs a command to its end. Empty if it cannot start, or fails. */
    static Optional<String> outputOf(ProcessBuilder command) {
        try {
            Process process = command.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return process.onExit().join().exitValue() == 0 ? Optional.of(output) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** The command for a script of {@code benchmarks/peers}, run in the scratch folder on so many threads. */
    ProcessBuilder command(Bench bench, String script, int threads, Object... arguments) {
        Path scripts = bench.root().resolve("benchmarks/peers");
        List<String> words = new ArrayList<>(interpreter);
        words.add(scripts.resolve(script).toString());
        Arrays.stream(arguments).map(String::valueOf).forEach(words::add);
        ProcessBuilder command = new ProcessBuilder(words)
                .directory(bench.scratch().toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("PEERS", scripts.toString());
        for (String limit : List.of("THREADS", "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS")) {
            command.environment().put(limit, String.valueOf(threads));
        }
        return command;
    }
}
