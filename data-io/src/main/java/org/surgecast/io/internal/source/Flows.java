package org.surgecast.io.internal.source;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Headings;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;

/** Abel and Cohen's estimates of flows, summed over sexes and types of move. */
final class Flows {
    /** A corridor in a period. */
    record Move(String origin, String destination, int period) {
        @Override
        public String toString() {
            return origin + " to " + destination + " in " + period;
        }
    }

    private record Part(Move move, List<String> group) {
        @Override
        public String toString() {
            return group.isEmpty() ? move.toString() : move + " " + group;
        }
    }

    private static final Pattern TOTAL = Pattern.compile("total|all|both( sexes)?|t");

    final Map<Move, Double> people = new LinkedHashMap<>();
    final NavigableMap<Integer, Set<String>> codesByPeriod = new TreeMap<>();

    /** One instance of each text, since there are hundreds of thousands of rows. */
    private final Map<String, String> texts = new HashMap<>();

    Flows(Path file, String estimate, Reading reading) {
        reading.read(file, Headings.naming("orig", "dest"), table -> read(table, estimate));
    }

    /** Every country, and the successors of the divided ones. */
    Set<String> codes() {
        Set<String> codes = new TreeSet<>();
        codesByPeriod.values().forEach(codes::addAll);
        CountryCodes.SUCCESSORS.forEach((former, successors) -> {
            if (codes.contains(former)) {
                codes.addAll(successors);
            }
        });
        return codes;
    }

    /** The share of all people whose moves pass the test, as in "1.25% of all flows". */
    String share(Predicate<Move> test) {
        double all = 0;
        double some = 0;
        for (Map.Entry<Move, Double> flow : people.entrySet()) {
            double known = flow.getValue().isNaN() ? 0 : flow.getValue();
            all += known;
            some += test.test(flow.getKey()) ? known : 0;
        }
        return String.format(Locale.ROOT, "%.2f%% of all flows", all > 0 ? 100 * some / all : 0);
    }

    String shareOf(Set<String> codes) {
        return share(move -> codes.contains(move.origin()) || codes.contains(move.destination()));
    }

    private void read(Table table, String estimate) {
        int origin = table.column("orig");
        int destination = table.column("dest");
        int year = table.column("year0");
        if (!Reading.has(table, estimate)) {
            throw new InvalidInputException(
                    "there is no estimate " + Text.quote(estimate) + " (--estimate) in " + table.describeHeader());
        }
        List<Integer> groups = Stream.of("sex", "type")
                .filter(name -> Reading.has(table, name))
                .map(table::column)
                .toList();
        groups.forEach(column -> table.account()
                .note(Kind.SUMMED, "the flows of each " + table.header().get(column)));
        NumberRows<Part> rows = new NumberRows<>(table, List.of(table.column(estimate)));
        table.forEachRow(cells -> {
            Move move = new Move(
                    shared(Reading.code(table, cells, origin)),
                    shared(Reading.code(table, cells, destination)),
                    Years.in(table, cells, year));
            List<String> group = groups.stream()
                    .map(column -> shared(Text.fold(Reading.key(table, cells, column))))
                    .toList();
            if (group.stream().anyMatch(TOTAL.asMatchPredicate())) {
                table.account().count(Kind.SKIPPED, "rows of totals", move.toString());
            } else {
                rows.add(new Part(move, List.copyOf(group)), cells);
            }
        });
        rows.forEach((part, values) -> add(table, part.move(), values[0]));
        requirePeriods();
    }

    private void add(Table table, Move move, double flow) {
        if (flow < 0) {
            throw new InvalidInputException("the flow from " + move + " is negative");
        }
        if (move.origin().equals(move.destination())) {
            if (flow > 0) {
                table.account().count(Kind.SKIPPED, "flows within a country", move.origin());
            }
            return;
        }
        if (Double.isNaN(flow)) {
            table.account().count(Kind.UNKNOWN, "flows without a number", move.toString());
        }
        people.merge(move, flow, Double::sum);
        Collections.addAll(
                codesByPeriod.computeIfAbsent(move.period(), absent -> new TreeSet<>()),
                move.origin(),
                move.destination());
    }

    private void requirePeriods() {
        if (codesByPeriod.isEmpty()) {
            throw new InvalidInputException("there are no flows between countries, apart from any totals");
        }
        for (int period : codesByPeriod.keySet()) {
            Integer next = codesByPeriod.higherKey(period);
            if (next != null && next != period + Years.IN_PERIOD) {
                throw new InvalidInputException(
                        "periods must be five years apart, but " + next + " comes after " + period);
            }
        }
    }

    private String shared(String text) {
        return texts.computeIfAbsent(text, unseen -> unseen);
    }
}
