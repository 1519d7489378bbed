package org.surgecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** Runs the command in this JVM, for the tests of other packages. */
public final class Commands {
    private Commands() {}

    /** Returns the standard output of a command that must succeed. */
    public static String run(List<String> args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(new PrintWriter(out), new PrintWriter(err), args.toArray(String[]::new));
        assertThat(code).as("the exit code of %s, which said: %s", args, err).isZero();
        return out.toString();
    }
}
