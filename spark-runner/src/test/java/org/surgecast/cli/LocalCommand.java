package org.surgecast.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import picocli.CommandLine;

/** Runs {@code surgecast} in this JVM, to compare Spark with it. */
public final class LocalCommand {
    private LocalCommand() {}

    public static int run(Writer err, String... args) {
        return Main.run(new PrintWriter(Writer.nullWriter()), new PrintWriter(err), args);
    }

    public static List<String> optionsOf(String command) {
        return optionsOf(Main.class, command);
    }

    /** The options of a command, such as {@code corridors project}, each with its description. */
    public static List<String> optionsOf(Object main, String command) {
        CommandLine line = new CommandLine(main);
        for (String word : command.split(" ")) {
            line = line.getSubcommands().get(word);
        }
        return line.getCommandSpec().options().stream()
                .filter(option -> !List.of("--out", "--help", "--version").contains(option.longestName()))
                .map(option -> option.longestName() + " " + List.of(option.description()))
                .toList();
    }
}
