package org.surgecast.io.internal.panel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Text;

/** Keeps the rows that the user asked for. Texts wanted in one column are alternatives; all else must hold at once. */
public final class RowFilter {
    /** A text that a column must have, or must not. */
    public record Condition(String column, String text, boolean wanted) {}

    private final List<ColumnTest> tests = new ArrayList<>();

    RowFilter(TidyTable table, List<Condition> conditions) {
        Map<Integer, ColumnTest> byColumn = new LinkedHashMap<>();
        for (Condition condition : conditions) {
            ColumnTest test = byColumn.computeIfAbsent(
                    table.column(condition.column()), column -> new ColumnTest(column, condition.column()));
            (condition.wanted() ? test.wanted : test.unwanted).put(Text.fold(condition.text()), condition.text());
        }
        tests.addAll(byColumn.values());
    }

    boolean keeps(List<String> cells) {
        boolean keeps = true;
        for (ColumnTest test : tests) {
            keeps &= test.passes(cells.get(test.column));
        }
        return keeps;
    }

    /** A text that no row has is a slip, which would leave out what was wanted or leave in what was not. */
    void requireAllMet() {
        tests.forEach(test -> {
            test.wanted.forEach(test::requireMet);
            test.unwanted.forEach(test::requireMet);
        });
    }

    private static final class ColumnTest {
        private static final int MOST_SEEN = 20;

        private final int column;
        private final String name;
        private final Map<String, String> wanted = new LinkedHashMap<>();
        private final Map<String, String> unwanted = new LinkedHashMap<>();
        private final Set<String> met = new HashSet<>();
        private final Set<String> seen = new LinkedHashSet<>();

        ColumnTest(int column, String name) {
            this.column = column;
            this.name = name;
        }

        boolean passes(String cell) {
            String text = Text.fold(Names.unescape(cell));
            if (seen.size() < MOST_SEEN) {
                seen.add(cell);
            }
            if (names(text)) {
                return meets(text);
            }
            return Text.codeAndLabel(text).stream()
                    .filter(this::names)
                    .findFirst()
                    .map(this::meets)
                    .orElse(wanted.isEmpty());
        }

        private boolean names(String text) {
            return wanted.containsKey(text) || unwanted.containsKey(text);
        }

        private boolean meets(String text) {
            met.add(text);
            return !unwanted.containsKey(text);
        }

        void requireMet(String folded, String given) {
            if (!met.contains(folded)) {
                throw new InvalidInputException(
                        "there are no rows with " + name + " '" + given + "'; the column has " + Text.list(seen));
            }
        }
    }
}
