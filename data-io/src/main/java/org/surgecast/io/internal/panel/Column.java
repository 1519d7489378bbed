package org.surgecast.io.internal.panel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.surgecast.io.internal.panel.Areas.Level;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.io.internal.table.Text;

/**
 * A column's heading and its first cells, by which it is judged.
 *
 * @param tag its HXL tag, or nothing
 */
record Column(int index, String heading, String tag, List<String> cells) {
    private static final Pattern CODE = Pattern.compile("[A-Z\\d_]{1,16}");

    static List<Column> allOf(List<String> header, List<String> tags, List<List<String>> sample) {
        return IntStream.range(0, header.size())
                .mapToObj(i -> new Column(
                        i,
                        header.get(i),
                        i < tags.size() ? tags.get(i) : "",
                        sample.stream().map(row -> row.get(i)).toList()))
                .toList();
    }

    static String list(List<Column> columns) {
        return Text.list(columns.stream().map(Column::heading).toList());
    }

    String words() {
        return Text.words(heading);
    }

    /** Whether the heading matches, or its SDMX code or label does. */
    boolean isHeaded(Pattern words) {
        return words.matcher(words()).matches()
                || Text.codeAndLabel(heading).stream()
                        .anyMatch(part -> words.matcher(Text.words(part)).matches());
    }

    /** Lower for a surer heading, and negative for none. */
    int rankAs(Role role) {
        int rank = role.rankOfHeading(heading);
        return rank >= 0 ? rank : role.rankOfHeading(tag);
    }

    /** The distinct cells that are filled. */
    List<String> labels() {
        return cells.stream().filter(cell -> !cell.isEmpty()).distinct().toList();
    }

    boolean isEmpty() {
        return !cells.isEmpty() && labels().isEmpty();
    }

    boolean isNumeric() {
        return cells.stream().filter(Numbers::isNumber).count()
                > cells.stream().filter(cell -> !Counts.isCount(cell)).count();
    }

    boolean isText() {
        return !isNumeric() && !labels().isEmpty();
    }

    boolean hasCodes() {
        return labels().stream().allMatch(CODE.asMatchPredicate());
    }

    /** Whether it names only regions, totals and remainders, and no country. */
    boolean hasOnlyGroups() {
        return labels().stream().allMatch(label -> Areas.levelOf(label) != Level.PLACE || NameGroups.isUnnamed(label));
    }

    /** Whether most of its names are countries or states. */
    boolean hasPlaces() {
        List<String> names = labels().stream()
                .filter(label -> Areas.levelOf(label) == Level.PLACE)
                .toList();
        return 2 * names.stream().filter(Areas::isKnownPlace).count() > names.size();
    }

    /** Whether rows that are alike in the other column are alike in this one. */
    boolean followsFrom(Column other) {
        Map<String, String> seen = new HashMap<>();
        return IntStream.range(0, cells.size())
                .allMatch(row -> seen.computeIfAbsent(other.cells.get(row), unused -> cells.get(row))
                        .equals(cells.get(row)));
    }

    /** Whether it has the codes of the other's names. */
    boolean codes(Column other) {
        return hasCodes() && !other.hasCodes() && followsFrom(other) && other.followsFrom(this);
    }
}
