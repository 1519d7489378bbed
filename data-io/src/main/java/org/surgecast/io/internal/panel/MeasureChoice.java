package org.surgecast.io.internal.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.surgecast.io.internal.panel.Details.Labels;
import org.surgecast.io.internal.panel.Details.Use;
import org.surgecast.io.internal.table.Text;

/** Asks which of a file's units, indicators or definitions to read, for all such columns at once. */
final class MeasureChoice {
    /** Only these may be kinds of people that add up. Units and definitions count the same people again. */
    private static final Pattern MAY_ADD_UP = Pattern.compile("population (type|group)|decision|" + Across.SUBHEADINGS);

    private MeasureChoice() {}

    /** Empty if the rows, of which there is one for each count, are all of one measure. */
    static Optional<String> question(Details details, List<Labels> rows) {
        IdentityHashMap<Labels, Integer> distinct = new IdentityHashMap<>();
        List<Labels> inOrder = rows.stream()
                .filter(row -> distinct.merge(row, 1, Integer::sum) == 1)
                .toList();
        List<Integer> open = new ArrayList<>();
        for (int index = 0; index < details.size(); index++) {
            int column = index;
            Set<String> labels = labelsOf(inOrder, column);
            boolean measure = details.use(column) == Use.MEASURE
                    || (details.use(column) == Use.PART
                            && !details.isSummed(column)
                            && labels.stream().anyMatch(Measures::isNoArrival)
                            && !labels.stream().allMatch(Measures::isNoArrival));
            if (measure && labels.size() > 1 && open.stream().noneMatch(other -> isTwin(inOrder, column, other))) {
                open.add(column);
            }
        }
        if (open.isEmpty()) {
            return Optional.empty();
        }
        // The example is a choice that some rows meet, and one of people where there is any.
        Labels example = Collections.min(
                inOrder,
                Comparator.comparing(
                        (Labels row) -> open.stream().map(row.written()::get).anyMatch(Measures::isNoArrival)));
        StringJoiner columns = new StringJoiner(", and ");
        StringBuilder options = new StringBuilder();
        StringBuilder sums = new StringBuilder();
        for (int index : open) {
            Column column = details.column(index);
            columns.add("the column " + Text.quote(column.heading()) + " has different things, "
                    + Text.list(inOrder.stream()
                            .map(row -> row.written().get(index))
                            .distinct()
                            .sorted()
                            .toList()));
            options.append(" --where ")
                    .append(Text.quote(
                            column.heading() + "=" + example.written().get(index)));
            if (column.isHeaded(MAY_ADD_UP)) {
                sums.append("; if no one is in two of them, they can be added up with --sum-over ")
                        .append(Text.quote(column.heading()));
            }
        }
        return Optional.of(columns + "; choose one" + (open.size() > 1 ? " of each" : "") + ", as in" + options + sums);
    }

    /** Whether one column has the codes and the other the labels of the same things. */
    private static boolean isTwin(List<Labels> rows, int one, int other) {
        long pairs = rows.stream()
                .map(row -> List.of(row.folded().get(one), row.folded().get(other)))
                .distinct()
                .count();
        return pairs == labelsOf(rows, one).size()
                && pairs == labelsOf(rows, other).size();
    }

    private static Set<String> labelsOf(List<Labels> rows, int column) {
        return rows.stream().map(row -> row.folded().get(column)).collect(Collectors.toSet());
    }
}
