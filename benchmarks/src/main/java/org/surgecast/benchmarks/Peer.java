package org.surgecast.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * A script that stays alive between trials and times itself. It prints a line once it has loaded its data. Then for
 * each line that it reads, it works, writes the file {@code answer}, and prints its wall and CPU seconds.
 */
final class Peer implements Side, AutoCloseable {
    private final String name;
    private final Bench bench;
    private final Process process;

    Peer(Bench bench, Tool tool, String script, int threads, Object... arguments) {
        this.name = tool.name();
        this.bench = bench;
        try {
            process = tool.command(bench, script, threads, arguments).start();
            // Its loading must not compete with our first trial.
            nextLine();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Trial run() {
        try {
            process.getOutputStream().write('\n');
            process.getOutputStream().flush();
            String[] times = nextLine().strip().split(" ", -1);
            return new Trial(Double.parseDouble(times[0]), Double.parseDouble(times[1]), bench.read("answer"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String nextLine() throws IOException {
        String line = process.inputReader(StandardCharsets.UTF_8).readLine();
        if (line == null) {
            throw new RowException(name + " stopped without an answer");
        }
        return line;
    }

    @Override
    public void close() {
        process.destroy();
    }
}
