package org.surgecast.internal.command;

import java.io.PrintWriter;
import java.util.List;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.JavaHint;
import org.surgecast.internal.Log;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;

/** Sets up a command's parser, so that both commands take the same spellings and refuse in the same words. */
public final class CommandLines {
    private static final int BAD_INPUT = 2;

    private CommandLines() {}

    /** A command that exits with 2 on bad input, and says why on this stream. */
    public static CommandLine of(Object command, PrintWriter err, MemoryWatch memory) {
        System.setProperty(Log.NOTES_ARE_PRINTED, "true");
        CommandLine parser = parserOf(command);
        return parser.setHelpSectionMap(OptionSections.replaceListIn(parser.getHelpSectionMap()))
                .setErr(err)
                .setExecutionStrategy(parsed -> execute(parsed, memory))
                .setParameterExceptionHandler((failure, given) -> refuse(err, withHint(failure)))
                .setExecutionExceptionHandler((failure, failed, parsed) -> {
                    if (failure instanceof InvalidInputException) {
                        return refuse(err, JavaHint.removeFrom(String.valueOf(failure.getMessage())));
                    }
                    throw failure;
                });
    }

    /** A parser that fills in a command or a group of options. */
    public static CommandLine parserOf(Object options) {
        return new CommandLine(options).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static int execute(ParseResult parsed, MemoryWatch memory) {
        List<CommandLine> commands = parsed.asCommandLineList();
        CommandLine last = commands.get(commands.size() - 1);
        try {
            InputGuard.check(last.getCommandSpec());
        } catch (InvalidInputException refused) {
            throw new CommandLine.ExecutionException(last, "refused", refused);
        }
        try {
            return new RunLast().execute(parsed);
        } catch (RuntimeException | Error failure) {
            if (memory.reports(failure)) {
                return MemoryWatch.EXIT_CODE;
            }
            throw failure;
        }
    }

    private static String withHint(ParameterException failure) {
        return failure.getMessage() + " (see '"
                + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help')";
    }

    private static int refuse(PrintWriter err, String message) {
        err.println("surgecast: " + message);
        return BAD_INPUT;
    }
}
