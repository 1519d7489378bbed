package org.surgecast.io.internal.panel;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;

/** Which column of a table holds what: by the user's word, or else by the headings and the first rows. */
final class Layout {
    private static final Pattern NO_COUNT =
            Pattern.compile("|.*\\b(id|code|fips|month|quarter|week|day|age|index|row|unnamed|rank|lat|lon|year)\\b.*");
    private static final Pattern ABOUT_ORIGINS =
            Pattern.compile("\\b(of|by) (\\w+ ){0,4}(origin|nationality|birth|citizenship)\\b");

    private final Table table;
    private final Settings settings;
    private final List<String> header;
    private final List<String> words;
    private final List<List<String>> sample;
    private final YearColumns yearColumns;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private Map<Integer, Period> across = Map.of();
    private int partYear;

    /** Finds the years and counts. */
    Layout(Table table, Settings settings) {
        this.table = table;
        this.settings = settings;
        header = table.header();
        words = header.stream().map(Text::words).toList();
        sample = table.sample();
        yearColumns = new YearColumns(header);
        settings.columns.forEach((role, name) -> {
            if (role != Role.COUNT || !isPrefix(name, header, yearColumns)) {
                columns.put(role, table.column(name));
            }
        });
        if (isWraps()) {
            Wraps.columns(table).forEach(columns::putIfAbsent);
        }
        if (new HashSet<>(columns.values()).size() < columns.size()) {
            throw new InvalidInputException("destination, origin, year and count must be different columns");
        }
        findYears();
        if (across.isEmpty() && !find(Role.COUNT)) {
            takeOnlyNumbers();
        }
    }

    static boolean isHeader(List<String> cells, Settings settings) {
        YearColumns years = new YearColumns(cells);
        if (!settings.columns.isEmpty()
                && !settings.columns.values().stream()
                        .allMatch(name -> !Table.matches(cells, name).isEmpty() || isPrefix(name, cells, years))) {
            return false;
        }
        List<String> words =
                cells.stream().filter(cell -> !cell.isEmpty()).map(Text::words).toList();
        List<Role> roles = Stream.of(Role.values())
                .filter(role ->
                        settings.columns.containsKey(role) || words.stream().anyMatch(one -> role.rank(one) >= 0))
                .toList();
        long numbers = cells.stream()
                .filter(cell -> Numbers.isNumber(cell) && Period.of(cell) == null)
                .count();
        if (words.size() < 2 || numbers > 0) {
            return false;
        }
        boolean placed = roles.stream().anyMatch(role -> role != Role.YEAR && role != Role.COUNT);
        return Wraps.isHeader(cells)
                || !years.prefixes().isEmpty()
                || (years.count("") == 1
                        ? placed && !roles.contains(Role.YEAR)
                        : roles.contains(Role.YEAR) && (roles.size() > 1 || words.size() > 2));
    }

    /** Finds the destinations and origins. Either may be lacking, or both. */
    void findPlaces() {
        boolean destination = find(Role.DESTINATION);
        boolean origin = find(Role.ORIGIN);
        if (destination && origin) {
            return;
        }
        if (isWraps()) {
            throw lacks(Role.DESTINATION, "the first rows do not show which column holds states");
        }
        boolean neither = !destination && !origin;
        if (!find(Role.PLACE) && neither) {
            List<Integer> texts = others().filter(column -> !isNumeric(column) && !isEmpty(column))
                    .boxed()
                    .toList();
            if (texts.size() > 1) {
                throw lacks(Role.DESTINATION, "it and the origin (--origin-column) may be any of " + namesOf(texts));
            }
            texts.forEach(column -> columns.put(Role.PLACE, column));
        }
        Integer place = columns.remove(Role.PLACE);
        boolean wider = place != null && !neither && !words.get(place).startsWith("country");
        if (place != null && !wider) {
            Role role = destination || (neither && isAboutOrigins()) ? Role.ORIGIN : Role.DESTINATION;
            columns.put(role, place);
            assume("the " + role + "s are in " + Text.quote(header.get(place))
                    + " (--destination-column, --origin-column)");
        }
        for (Role role : List.of(Role.DESTINATION, Role.ORIGIN)) {
            if (!columns.containsKey(role)) {
                assume("there is no " + role + " column, so the one " + role + " is \"All\" (" + role.option() + ")");
            }
        }
    }

    /** Negative if there is none. */
    int column(Role role) {
        return columns.getOrDefault(role, -1);
    }

    /** The years by column, if they run across. */
    Map<Integer, Period> across() {
        return across;
    }

    /** The columns without a role. With years across, those to their right hold totals or flags, and are left out. */
    IntStream others() {
        return IntStream.range(0, header.size())
                .filter(column -> !columns.containsValue(column) && !across.containsKey(column))
                .filter(column -> across.isEmpty() || column < yearColumns.start() || isLabel(column))
                .filter(column -> !isWraps() || Wraps.isDetail(header.get(column)));
    }

    boolean isWraps() {
        return Wraps.isHeader(header);
    }

    boolean isCensus() {
        return !across.isEmpty() && yearColumns.censusYear() > 0;
    }

    /** The year whose counts cover only a few months, or 0. */
    int partYear() {
        return partYear;
    }

    /** Whether most of the first rows have a number here. */
    boolean isNumeric(int column) {
        long numbers = sample.stream()
                .filter(cells -> Numbers.isNumber(cells.get(column)))
                .count();
        return numbers
                > sample.stream()
                        .filter(cells -> !Counts.isCount(cells.get(column)))
                        .count();
    }

    private boolean isEmpty(int column) {
        return sample.stream().allMatch(cells -> cells.get(column).isEmpty());
    }

    private boolean isLabel(int column) {
        return !words.get(column).isEmpty()
                && yearColumns.only(column).isEmpty()
                && sample.stream().anyMatch(cells -> !Counts.isCount(cells.get(column)));
    }

    private void findYears() {
        String count = settings.columns.get(Role.COUNT);
        String prefix = count != null && isPrefix(count, header, yearColumns) ? count : settings.yearPrefix;
        if (prefix == null && (columns.containsKey(Role.YEAR) || (yearColumns.count("") < 2 && find(Role.YEAR)))) {
            return;
        }
        if (prefix == null && columns.containsKey(Role.COUNT)) {
            across = yearColumns.only(column(Role.COUNT));
        } else if (prefix != null || yearColumns.count("") > 0) {
            across = yearColumns.with(prefix == null ? "" : prefix);
        } else if (yearColumns.prefixes().size() > 1) {
            throw new InvalidInputException("there are years across for more than one measure; choose with"
                    + " --year-prefix among " + yearColumns.listPrefixes());
        } else if (!yearColumns.prefixes().isEmpty()) {
            across = yearColumns.with(yearColumns.prefixes().get(0));
        }
        if (across.isEmpty() || !isHeader(header, settings)) {
            throw lacks(Role.YEAR, "no years run across (--header-row, --separator)");
        }
        if (isCensus() && !words.get(across.keySet().iterator().next()).contains("estimate")) {
            partYear = yearColumns.censusYear();
        }
    }

    private boolean find(Role role) {
        if (columns.containsKey(role)) {
            return true;
        }
        NavigableMap<Integer, List<Integer>> byRank = new TreeMap<>();
        for (int column = 0; column < header.size(); column++) {
            int rank = rank(role, column);
            if (rank >= 0 && !columns.containsValue(column) && !across.containsKey(column)) {
                byRank.computeIfAbsent(rank, unused -> new ArrayList<>()).add(column);
            }
        }
        if (byRank.isEmpty()) {
            return false;
        }
        List<Integer> best = byRank.firstEntry().getValue();
        if (best.size() > 1) {
            throw new InvalidInputException("more than one column may hold the " + role + ": " + namesOf(best)
                    + "; choose with " + role.option());
        }
        columns.put(role, best.get(0));
        if (byRank.size() > 1 && role == Role.COUNT) {
            assume("the counts are in " + namesOf(best) + " (--count-column)");
        }
        return true;
    }

    private int rank(Role role, int column) {
        int rank = role.rank(words.get(column));
        if (rank < 0 && column < table.tags().size()) {
            rank = role.rank(Text.words(table.tags().get(column)));
        }
        // The Census Bureau's STATE holds a code, and "Asylum" may head a count.
        boolean numberForAPlace = rank >= 0 && role != Role.YEAR && role != Role.COUNT && isNumeric(column);
        return numberForAPlace && (isCensus() || words.get(column).startsWith("asylum"))
                ? -1
                : numberForAPlace ? rank + 10 : rank;
    }

    private void takeOnlyNumbers() {
        List<Integer> numeric = others().filter(column -> isNumeric(column)
                        && !NO_COUNT.matcher(words.get(column)).matches())
                .filter(column ->
                        Role.DESTINATION.rank(words.get(column)) < 0 && Role.ORIGIN.rank(words.get(column)) < 0)
                .boxed()
                .toList();
        if (numeric.size() != 1) {
            throw lacks(Role.COUNT, numeric.isEmpty() ? "none holds numbers" : "numbers are in " + namesOf(numeric));
        }
        columns.put(Role.COUNT, numeric.get(0));
        assume("the counts are in " + namesOf(numeric) + " (--count-column)");
    }

    /** The World Bank says so in its indicator's name, and a yearbook in its title. */
    private boolean isAboutOrigins() {
        return Stream.concat(table.titles().stream(), sample.stream().limit(1).flatMap(List::stream))
                .anyMatch(text -> ABOUT_ORIGINS.matcher(Text.words(text)).find());
    }

    private static boolean isPrefix(String name, List<String> header, YearColumns years) {
        return Table.matches(header, name).isEmpty() && !Text.words(name).isEmpty() && years.count(name) > 0;
    }

    private InvalidInputException lacks(Role role, String detail) {
        return new InvalidInputException("no " + role + " column was found in " + table.describeHeader() + ", and "
                + detail + "; name it with " + role.option());
    }

    private String namesOf(List<Integer> some) {
        return Text.list(some.stream().map(header::get).toList());
    }

    private void assume(String message) {
        table.account().note(Kind.ASSUMED, message);
    }
}
