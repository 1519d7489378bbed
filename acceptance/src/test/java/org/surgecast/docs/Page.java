package org.surgecast.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One Markdown page of the manual. */
record Page(Path file, String text) {
    static final Path ROOT = Path.of(System.getProperty("surgecast.root")).normalize();

    private static final Pattern BLOCK =
            Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```\\n(?:\\s*```text\\n(.*?)^```\\n)?");
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)]+)\\)");

    /** A fenced block. Its output is the text block that follows it, or null. */
    record Block(String language, String code, String output) {}

    static List<Page> all() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .map(Page::read)
                    .toList();
        }
    }

    static Page read(Path file) {
        try {
            return new Page(file, Files.readString(file).replace("\r\n", "\n"));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    List<Block> blocks(String language) {
        return BLOCK.matcher(text)
                .results()
                .map(match -> new Block(match.group(1), match.group(2), match.group(3)))
                .filter(block -> block.language().equals(language))
                .toList();
    }

    /** The targets of its links within the project. */
    List<String> links() {
        return LINK.matcher(prose()).results().map(match -> match.group(1)).toList();
    }

    List<String> anchors() {
        return prose().lines()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d -]", ""))
                .map(words -> words.strip().replace(' ', '-'))
                .toList();
    }

    private String prose() {
        return BLOCK.matcher(text).replaceAll("");
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }
}
