package org.surgecast.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.surgecast.internal.command.CommandLines;
import org.surgecast.internal.command.OptionGroup;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** A group of options as it was typed, with the files that it names, so that an executor can parse it again. */
final class PortableOptions<G extends OptionGroup> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Class<? extends OptionGroup> type;
    private final String[] arguments;
    private final String[] paths;
    private final PlainFiles[] files;

    PortableOptions(G options) {
        type = options.getClass();
        arguments =
                options.given().stream().flatMap(PortableOptions::argumentsOf).toArray(String[]::new);
        paths = options.given().stream()
                .filter(option -> Arrays.asList(option.auxiliaryTypes()).contains(Path.class))
                .flatMap(option -> option.stringValues().stream())
                .distinct()
                .toArray(String[]::new);
        files = Arrays.stream(paths)
                .map(path -> new PlainFiles(List.of(Path.of(path))))
                .toArray(PlainFiles[]::new);
    }

    /**
     * Hands the reader the options, whose files are there while it reads.
     *
     * @param defaults by name, the values of options that were not given
     */
    <T> T read(Map<String, String> defaults, Function<G, T> reader) {
        return withFiles(new HashMap<>(), copies -> {
            CommandLine parser = CommandLines.parserOf(type)
                    .registerConverter(Path.class, path -> Objects.requireNonNull(copies.get(path), path))
                    .setDefaultValueProvider(argument ->
                            argument instanceof OptionSpec option ? defaults.get(option.longestName()) : null);
            parser.parseArgs(arguments);
            return reader.apply(parser.getCommand());
        });
    }

    /** Each file gets a folder of its own, since two may have one name. */
    private <T> T withFiles(Map<String, Path> copies, Function<Map<String, Path>, T> reader) {
        int next = copies.size();
        if (next == paths.length) {
            return reader.apply(copies);
        }
        try {
            return files[next].read(folder -> {
                copies.put(paths[next], folder.resolve(Path.of(paths[next]).getFileName()));
                return withFiles(copies, reader);
            });
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Stream<String> argumentsOf(OptionSpec option) {
        Stream<String> values = option.typeInfo().isBoolean()
                ? Stream.of(Objects.toString(option.getValue()))
                : option.originalStringValues().stream();
        return values.map(value -> option.longestName() + "=" + value);
    }
}
