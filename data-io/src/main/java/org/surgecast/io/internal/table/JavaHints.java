package org.surgecast.io.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.surgecast.internal.JavaHint;

/**
 * A reader's messages name the command's options. This adds the methods that stand for them in Java, as in {@code
 * choose with --sheet [in Java: TableFormat.withSheet]}.
 */
public final class JavaHints {
    /** The options that every reader of tables has. */
    public static final JavaHints FORMAT = new JavaHints(Map.of(
            "--sheet", "TableFormat.withSheet",
            "--header-row", "TableFormat.withHeaderRow",
            "--separator", "TableFormat.withSeparator",
            "--encoding", "TableFormat.withEncoding",
            "--decimal-mark", "TableFormat.withDecimalMark",
            "--max-bytes", "TableFormat.withMaxBytes",
            "--max-rows", "TableFormat.withMaxRows",
            "--max-line-length", "TableFormat.withMaxLineLength"));

    private static final Pattern OPTION = Pattern.compile("--[a-z][a-z-]*+");

    private final Map<String, String> methods;

    private JavaHints(Map<String, String> methods) {
        this.methods = methods;
    }

    /** A copy that knows one more option. */
    public JavaHints with(String option, String method) {
        Map<String, String> more = new HashMap<>(methods);
        more.put(option, method);
        return new JavaHints(more);
    }

    public String addTo(String message) {
        List<String> named = OPTION.matcher(message)
                .results()
                .map(option -> methods.get(option.group()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return JavaHint.addTo(message, named);
    }
}
