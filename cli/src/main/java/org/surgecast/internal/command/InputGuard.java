package org.surgecast.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.io.Results;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Refuses a command, before it does any work, if a result could land on one of its inputs. */
final class InputGuard {
    private static final Set<String> OUTPUT_OPTIONS =
            Set.of("--out", "--save-registry", "--save-model", "--hazard-rows");

    private InputGuard() {}

    static void check(CommandSpec command) {
        List<Path> inputs = new ArrayList<>();
        List<Path> outputs = new ArrayList<>();
        for (ArgSpec argument : command.args()) {
            for (Path path : pathsOf(argument.getValue())) {
                boolean isOutput =
                        argument instanceof OptionSpec option && OUTPUT_OPTIONS.contains(option.longestName());
                if (isOutput) {
                    outputs.add(path);
                } else {
                    inputs.addAll(filesOf(path));
                }
            }
        }
        outputs.stream().flatMap(InputGuard::placesOf).forEach(place -> {
            if (inputs.stream().anyMatch(input -> isSameFile(input, place))) {
                throw new InvalidInputException(
                        place + " is an input, and results are never written over one; choose another place for them");
            }
        });
    }

    private static List<Path> pathsOf(@Nullable Object value) {
        Stream<?> values = value instanceof List<?> several ? several.stream() : Stream.ofNullable(value);
        return values.filter(Path.class::isInstance).map(Path.class::cast).toList();
    }

    /** Where the files of any result would go. */
    private static Stream<Path> resultFilesIn(Path folder) {
        return Results.fileNames().stream().map(folder::resolve);
    }

    /** Everything in a folder of data counts as an input. */
    private static List<Path> filesOf(Path input) {
        if (!Files.isDirectory(input)) {
            return List.of(input);
        }
        try (Stream<Path> files = Files.list(input)) {
            return files.toList();
        } catch (IOException unreadableInput) {
            return List.of();
        }
    }

    private static Stream<Path> placesOf(Path output) {
        return Stream.concat(
                Stream.of(output),
                Stream.of(output, output.resolve(SensitivityOptions.BACKTEST_FOLDER))
                        .flatMap(InputGuard::resultFilesIn));
    }

    private static boolean isSameFile(Path input, Path output) {
        try {
            return Files.isRegularFile(output) && Files.isSameFile(input, output);
        } catch (IOException unreadableInput) {
            return false;
        }
    }
}
