package org.surgecast.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.surgecast.cli.Commands;

/** Runs the lines of a page's shell blocks that call {@code bin/surgecast}. */
final class ShellBlocks {
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");
    private static final Set<String> SIMULATING = Set.of("demo", "forecast", "backtest", "sensitivity");

    private ShellBlocks() {}

    static void run(Page page) throws IOException {
        for (Page.Block block : page.blocks("sh")) {
            for (String line : block.code().replace("\\\n", " ").lines().toList()) {
                if (line.startsWith("bin/surgecast ")) {
                    run(wordsAfterTheFirst(line));
                }
            }
        }
    }

    private static void run(List<String> words) throws IOException {
        int redirect = words.indexOf(">");
        List<String> args = new ArrayList<>(redirect < 0 ? words : words.subList(0, redirect));
        // Few draws show as well that the command works.
        if (SIMULATING.contains(args.get(0)) && !args.contains("--draws")) {
            args.add("--draws=20");
        }
        String output = Commands.run(args);
        if (redirect >= 0) {
            Files.writeString(Path.of(words.get(redirect + 1)), output);
        }
    }

    private static List<String> wordsAfterTheFirst(String line) {
        return WORD.matcher(line)
                .results()
                .takeWhile(word -> !word.group().startsWith("#"))
                .skip(1)
                .map(word -> word.group().replace("\"", ""))
                .toList();
    }
}
