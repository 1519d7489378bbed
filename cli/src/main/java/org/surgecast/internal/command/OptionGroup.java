package org.surgecast.internal.command;

import java.nio.file.Path;
import java.util.List;
import org.surgecast.InvalidInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/**
 * Options that commands take together. Spark sends a group to its executors as the arguments that were given, with a
 * copy of each file that they name. So an option that names a file must hold a {@link Path}, or a list of them.
 */
public abstract class OptionGroup {
    @Spec
    private CommandSpec spec;

    /** The options of this group, and of those within it, that the command line gave. */
    public final List<OptionSpec> given() {
        return spec.options().stream()
                .filter(option -> !option.originalStringValues().isEmpty())
                .toList();
    }

    /** Refuses any option of this group that was given, since it would have no effect. */
    public final void refuseBeside(String rival) {
        List<OptionSpec> given = given();
        if (!given.isEmpty()) {
            throw new InvalidInputException(given.get(0).longestName() + " cannot be given with " + rival);
        }
    }

    /** The group's parameters as they were typed. */
    final List<String> typedParameters() {
        return spec.positionalParameters().stream()
                .flatMap(parameter -> parameter.originalStringValues().stream())
                .toList();
    }
}
