package org.surgecast.io.internal.panel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.io.internal.panel.Details.Use;
import org.surgecast.io.internal.table.Account;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.io.internal.table.RowException;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;

/** Makes one count of the rows that share a destination, origin and year, so that nobody is counted twice. */
final class KeySums {
    private final Details details;
    private final Numbers numbers;
    private final Account account;
    private final boolean sumRepeats;
    private final boolean columnDropped;

    KeySums(Table table, Details details, Numbers numbers, Settings settings) {
        this.details = details;
        this.numbers = numbers;
        account = table.account();
        sumRepeats = settings.sumRepeats;
        // UNHCR's files on HDX keep a row for each stage of the procedure, but not the column that names it.
        columnDropped = details.indexOf("procedure type") >= 0 && details.indexOf("procedure name") >= 0;
    }

    /** NaN if any part is unknown. */
    double countOf(List<Fact> rows) {
        List<Fact> parts = rows.size() == 1 ? rows : withoutPartsOfTotals(withoutRepeats(rows));
        if (parts.size() == 1) {
            return valueOf(parts.get(0));
        }
        List<String> apart = IntStream.range(0, details.size())
                .filter(index -> details.use(index) == Use.PART && tellsApart(parts, index))
                .mapToObj(details::heading)
                .toList();
        if (!apart.isEmpty()) {
            account.count(Kind.SUMMED, "keys whose rows differ in other columns, which --where can narrow", apart);
        }
        // In order of size, so that the order of rows cannot change the last bit.
        double sum = parts.stream().mapToDouble(this::valueOf).sorted().sum();
        if (Double.isNaN(sum) && parts.stream().anyMatch(part -> !Double.isNaN(part.number()))) {
            account.count(
                    Kind.UNKNOWN, "sums with an unknown part", parts.get(0).describe());
        }
        return sum;
    }

    /** Refuses a file of several units or indicators, even where they share no key. */
    void requireOneMeasure(List<Fact> facts) {
        IntStream.range(0, details.size())
                .filter(index -> details.use(index) == Use.MEASURE)
                .forEach(index -> {
                    Set<String> labels = new TreeSet<>();
                    facts.forEach(fact -> labels.add(details.label(fact, index)));
                    if (labels.size() > 1) {
                        String heading = details.heading(index);
                        throw new InvalidInputException("the column " + Text.quote(heading) + " has different things, "
                                + Text.list(labels) + "; choose one, as in --where "
                                + Text.quote(heading + "=" + labels.iterator().next())
                                + ", or add them up with --sum-over "
                                + Text.quote(heading));
                    }
                });
    }

    private List<Fact> withoutRepeats(List<Fact> rows) {
        boolean alsoAmongCountries = rows.stream().anyMatch(row -> !row.amongRegions());
        Map<List<String>, Fact> seen = new HashMap<>();
        List<Fact> kept = new ArrayList<>();
        for (Fact row : rows) {
            if (row.amongRegions() && alsoAmongCountries) {
                account.count(Kind.SKIPPED, "counts among the regions that come again among the countries", "");
                continue;
            }
            Fact first = seen.putIfAbsent(labelsOf(row, new BitSet()), row);
            if (first == null || keepsRepeat(first, row)) {
                kept.add(row);
            }
        }
        return kept;
    }

    private boolean keepsRepeat(Fact first, Fact row) {
        boolean exact = Double.compare(valueOf(first), valueOf(row)) == 0
                && first.details().equals(row.details());
        if (sumRepeats || columnDropped) {
            account.count(
                    Kind.SUMMED,
                    "rows that no column tells apart"
                            + (sumRepeats ? "" : ", as this export leaves out the stage of procedure"),
                    "");
            if (exact) {
                account.count(Kind.REPEATED, "exact repeats, summed with the others", "line " + row.line());
            }
            return true;
        }
        if (!exact) {
            throw new RowException(
                    row.line(),
                    row.key() + " has more than one row for " + row.year()
                            + ", and no column tells this one from line " + first.line()
                            + " as a separate part; correct one, or add them up with --sum-repeats");
        }
        account.count(Kind.REPEATED, "exact repeats, counted once unless --sum-repeats", "line " + row.line());
        return false;
    }

    /** Drops each row that another includes, as one for both sexes includes the one for women of the same age. */
    private List<Fact> withoutPartsOfTotals(List<Fact> rows) {
        Map<BitSet, Set<List<String>>> totals = new HashMap<>();
        List<BitSet> totalled = rows.stream().map(this::totalColumnsOf).toList();
        for (int i = 0; i < rows.size(); i++) {
            totals.computeIfAbsent(totalled.get(i), unused -> new HashSet<>())
                    .add(labelsOf(rows.get(i), totalled.get(i)));
        }
        if (totals.size() == 1) {
            return rows;
        }
        if (totals.size() > 256) {
            throw new RowException(
                    rows.get(0).line(), "too many columns mix totals and parts; narrow them with --where");
        }
        List<Fact> kept = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Fact row = rows.get(i);
            BitSet own = totalled.get(i);
            if (totals.entrySet().stream()
                    .anyMatch(total ->
                            isWider(total.getKey(), own) && total.getValue().contains(labelsOf(row, total.getKey())))) {
                account.count(Kind.SKIPPED, "parts of a count whose total has its own row", "");
            } else {
                kept.add(row);
            }
        }
        return kept;
    }

    /** Whether the rows differ in this column. They are refused if they overlap in it. */
    private boolean tellsApart(List<Fact> parts, int index) {
        Set<String> labels = new TreeSet<>();
        parts.forEach(part -> labels.add(details.label(part, index)));
        if (labels.size() == 1) {
            return false;
        }
        String heading = Text.quote(details.heading(index));
        if (labels.stream().anyMatch(label -> details.isTotal(index, label)) || details.overlap(index, labels)) {
            throw new RowException(
                    parts.get(0).line(),
                    "the rows of " + parts.get(0).describe() + " overlap in " + heading + ", which has "
                            + Text.list(labels) + "; choose among them with --where");
        }
        if (index == details.indexOf("cases persons") && labels.contains("c")) {
            account.note(Kind.CAUTION, "cases, which may be families, are added to persons in " + heading);
        }
        return true;
    }

    private BitSet totalColumnsOf(Fact row) {
        BitSet columns = new BitSet();
        for (int index = 0; index < details.size(); index++) {
            columns.set(index, details.use(index) != Use.ASIDE && details.isTotal(index, details.label(row, index)));
        }
        return columns;
    }

    private List<String> labelsOf(Fact row, BitSet leftOut) {
        List<String> labels = new ArrayList<>();
        for (int index = 0; index < details.size(); index++) {
            if (details.use(index) != Use.ASIDE && !leftOut.get(index)) {
                labels.add(details.label(row, index));
            }
        }
        return labels;
    }

    private static boolean isWider(BitSet wider, BitSet columns) {
        return !wider.equals(columns) && columns.stream().allMatch(wider::get);
    }

    private double valueOf(Fact row) {
        double value = numbers.settle(row.number(), row.doubt());
        if (value < 0) {
            throw new RowException(
                    row.line(),
                    "the count of " + row.describe() + " must be 0 or more, but is " + Checks.show(value)
                            + "; correct it, or leave the row out with --where \"COLUMN!=TEXT\"");
        }
        return value;
    }
}
