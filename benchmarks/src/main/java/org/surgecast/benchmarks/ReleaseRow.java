package org.surgecast.benchmarks;

import java.nio.file.Path;

/** The default engine beside that of release 0.1.0. Both run one program, in JVMs that differ only in class path. */
final class ReleaseRow {
    private static final String COMMIT = "dc6d674";
    private static final int HORIZON = 10;

    private ReleaseRow() {}

    static double speedup(Bench bench) {
        Path panel = bench.realData(Bench.UNHCR_PANEL);
        Tool current = Tool.java("Surgecast", System.getProperty("java.class.path"));
        Tool release = Tool.java("Surgecast 0.1.0, " + COMMIT, releasedJar(bench));
        try (Peer ours = engine(bench, current, panel);
                Peer theirs = engine(bench, release, panel)) {
            return Race.speedup(1, Agreement.correlated("log medians", 0.05), ours, theirs);
        }
    }

    private static Peer engine(Bench bench, Tool tool, Path panel) {
        return new Peer(bench, tool, "DefaultEngine.java", Bench.THREADS, panel, HORIZON, bench.sized(10_000));
    }

    private static String releasedJar(Bench bench) {
        String script = bench.root().resolve("benchmarks/peers/release.sh").toString();
        return Tool.outputOf(new ProcessBuilder(script, COMMIT).redirectError(ProcessBuilder.Redirect.INHERIT))
                .orElseThrow(() -> new RowException("missing peer: commit " + COMMIT + " could not be built from git"))
                .strip();
    }
}
