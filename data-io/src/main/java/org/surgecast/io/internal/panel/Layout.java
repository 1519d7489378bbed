package org.surgecast.io.internal.panel;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.internal.time.Stamp;
import org.surgecast.io.table.ReadingNote.Kind;

/** Which column of a tidy table holds what: by the user's word, or else by its heading and its first cells. */
final class Layout {
    private static final Pattern ABOUT_ORIGINS =
            Pattern.compile("\\b(of|by|criterion) (\\w+ ){0,4}(origin|nationality|birth|citizenship)\\b|^immigrants$");
    private static final Pattern NOT_APPLICABLE = Pattern.compile("(?i)_Z(:.*)?|not applicable");

    private final TidyTable table;
    private final Map<Role, Column> columns = new EnumMap<>(Role.class);
    private final List<Column> parts = new ArrayList<>();
    private final List<String> questions = new ArrayList<>();

    /** Finds the times and counts. */
    Layout(TidyTable table, Settings settings) {
        this.table = table;
        settings.columns.forEach((role, name) -> {
            if (role != Role.COUNT || !table.isTurned()) {
                columns.put(role, table.columns().get(table.column(name)));
            }
        });
        if (isWraps()) {
            Wraps.columns(table).forEach(columns::putIfAbsent);
        }
        if (columns.values().stream().map(Column::index).distinct().count() < columns.size()) {
            throw new InvalidInputException("destination, origin, year and count must be different columns");
        }
        if (table.isTurned()) {
            columns.put(Role.COUNT, table.counts());
        }
        findTimes(settings);
        if (!find(Role.COUNT)) {
            takeOnlyNumbers();
        }
    }

    /** Finds the destinations and origins. Either may be lacking, or both. */
    void findPlaces() {
        boolean destination = find(Role.DESTINATION);
        boolean origin = find(Role.ORIGIN);
        if (isWraps() && !(destination && origin)) {
            ask(Role.DESTINATION, "the first rows do not show which column holds states");
        }
        if (!destination && !origin) {
            firstPlaces().ifPresent(column -> take(areOrigins(column) ? Role.ORIGIN : Role.DESTINATION, column));
        }
        if (questions.isEmpty() && columns.containsKey(Role.DESTINATION) != columns.containsKey(Role.ORIGIN)) {
            Role found = columns.containsKey(Role.ORIGIN) ? Role.ORIGIN : Role.DESTINATION;
            otherEnd(found).ifPresent(column -> take(found == Role.ORIGIN ? Role.DESTINATION : Role.ORIGIN, column));
        }
        for (Role role : List.of(Role.DESTINATION, Role.ORIGIN)) {
            if (!columns.containsKey(role)) {
                assume("there is no " + role + " column, so the one " + role + " is \"All\" (" + role.option() + ")");
            }
        }
    }

    /** What only the user can settle. */
    List<String> questions() {
        return questions;
    }

    /** Negative if there is none. */
    int column(Role role) {
        Column column = columns.get(role);
        return column == null ? -1 : column.index();
    }

    /** The columns that together give a row's time, with that of the year first. */
    List<Column> times() {
        return Stream.concat(Stream.ofNullable(columns.get(Role.YEAR)), parts.stream())
                .toList();
    }

    /** The columns without a role. */
    List<Column> others() {
        Set<Integer> taken = Stream.concat(columns.values().stream(), parts.stream())
                .map(Column::index)
                .collect(Collectors.toSet());
        return table.columns().stream()
                .filter(column -> !taken.contains(column.index()))
                .filter(column -> !table.across.hasTimes()
                        || column.index() != table.headings().index())
                .filter(column -> !isWraps() || Wraps.isDetail(column.heading()))
                .toList();
    }

    boolean isWraps() {
        return Wraps.isHeader(table.across.header());
    }

    private void findTimes(Settings settings) {
        boolean yearsAcross = table.across.columns().stream()
                .anyMatch(one -> one.stamps().stream().anyMatch(Stamp::hasYear));
        if (!yearsAcross && !find(Role.YEAR)) {
            ask(Role.YEAR, "no years run across (--header-row, --separator)");
        }
        List<Integer> summed =
                settings.summedColumns.stream().map(table::column).toList();
        parts.addAll(TimeColumns.partsBeside(
                columns.get(Role.YEAR),
                others().stream()
                        .filter(column -> !summed.contains(column.index()))
                        .toList()));
    }

    private boolean find(Role role) {
        if (columns.containsKey(role)) {
            return true;
        }
        NavigableMap<Integer, List<Column>> byRank = new TreeMap<>();
        others().stream()
                .filter(column -> rank(role, column) >= 0)
                .forEach(column -> byRank.computeIfAbsent(rank(role, column), unused -> new ArrayList<>())
                        .add(column));
        if (byRank.isEmpty()) {
            return false;
        }
        List<Column> best = withoutCodes(narrow(
                byRank.firstEntry().getValue(),
                column -> !column.labels().stream().allMatch(NOT_APPLICABLE.asMatchPredicate())));
        // A quarter and its month, or a year in two languages, are one time.
        boolean oneTime = role == Role.YEAR
                && byRank.firstKey() >= Role.TIME_WORD
                && best.stream()
                        .allMatch(one ->
                                one.followsFrom(best.get(0)) || best.get(0).followsFrom(one));
        if (best.size() > 1 && !oneTime) {
            questions.add("more than one column may hold the " + role + ": " + Column.list(best) + "; choose with "
                    + role.option());
        }
        columns.put(role, best.get(0));
        if (byRank.size() > 1 && role == Role.COUNT) {
            assume("the counts are in " + Column.list(best) + " (--count-column)");
        }
        return true;
    }

    private int rank(Role role, Column column) {
        int rank = column.rankAs(role);
        if (role == Role.YEAR) {
            return !TimeColumns.holdsYears(column, false) ? -1 : rank >= 0 ? rank : Role.TIME_WORD + 1;
        }
        // SDMX has an empty column of labels beside its counts, and a column of counts may start with unknowns.
        if (rank < 0 || role == Role.COUNT) {
            return rank >= 0 && column.isEmpty() ? rank + 10 : rank;
        }
        if (column.isEmpty() || !column.isNumeric()) {
            return column.isEmpty() ? rank + 30 : rank;
        }
        // The Census Bureau's STATE holds a code, and "Asylum" may head a count.
        boolean namesBeside = role == Role.PLACE
                && others().stream()
                        .anyMatch(other -> other.isText() && other.labels().size() > 1);
        return table.across.censusYear() > 0 || namesBeside || column.words().startsWith("asylum") ? -1 : rank + 10;
    }

    private void takeOnlyNumbers() {
        List<Column> times = times();
        List<Column> numeric = others().stream()
                .filter(PlacesAcross::mayCount)
                .filter(column -> times.stream().noneMatch(time -> time.cells().equals(column.cells())))
                .toList();
        List<Column> counts = PlacesAcross.totalOf(numeric).map(List::of).orElse(numeric);
        if (counts.size() != 1) {
            ask(
                    Role.COUNT,
                    counts.isEmpty()
                            ? "none holds numbers"
                            : "numbers are in " + Column.list(counts)
                                    + (counts.stream()
                                                    .anyMatch(column -> Measures.isPartOfAPopulation(column.heading()))
                                            ? ""
                                            : " (if those are places, give --origin-column " + Across.HEADINGS
                                                    + " or --destination-column " + Across.HEADINGS + " instead)"));
            return;
        }
        columns.put(Role.COUNT, counts.get(0));
        assume("the counts are in " + Column.list(counts) + " (--count-column)");
    }

    /** The places of a table whose headings name neither end of the flow. */
    private Optional<Column> firstPlaces() {
        if (table.across.places()) {
            return Optional.of(table.headings());
        }
        if (find(Role.PLACE)) {
            return Optional.ofNullable(columns.remove(Role.PLACE));
        }
        List<Column> texts = others().stream()
                .filter(column -> column.isText() && !isTurnedDetail(column))
                .toList();
        texts = narrow(texts, column -> !Details.isNoPlace(column));
        texts = narrow(texts, column -> column.labels().size() > 1);
        texts = withoutCodes(narrow(texts, column -> !column.hasOnlyGroups()));
        if (texts.size() > 1) {
            texts = narrow(texts, Column::hasPlaces);
        }
        if (texts.size() > 1) {
            ask(Role.DESTINATION, "it and the origin (--origin-column) may be any of " + Column.list(texts));
        }
        return texts.stream().findFirst();
    }

    /** Countries are never added up as if they were sexes or ages, whatever their heading. */
    private Optional<Column> otherEnd(Role found) {
        Column known = Objects.requireNonNull(columns.get(found));
        List<Column> others = others();
        if (table.across.places() && others.contains(table.headings())) {
            return Optional.of(table.headings());
        }
        List<Column> apart = others.stream()
                .filter(column -> column.isText()
                        && column.rankAs(found) < 0
                        && !Role.saysCode(column.words())
                        && !column.codes(known))
                .toList();
        return Stream.concat(
                        apart.stream()
                                .filter(column -> column.rankAs(Role.PLACE) >= 0
                                        && column.words().startsWith("country")),
                        withoutCodes(apart.stream()
                                        .filter(column -> !Details.isNoPlace(column)
                                                && column.labels().size() > 1
                                                && !column.followsFrom(known)
                                                && column.hasPlaces())
                                        .toList())
                                .stream())
                .findFirst();
    }

    private boolean isTurnedDetail(Column column) {
        return table.isTurned() && column.index() > table.headings().index() && !column.hasPlaces();
    }

    /** The World Bank says so in its indicator's name, and a yearbook in its title. Regions across are origins. */
    private boolean areOrigins(Column places) {
        if (table.across.places()) {
            return places.labels().stream().noneMatch(Areas::isUsState);
        }
        return Stream.concat(
                        table.source.titles().stream(),
                        table.columns().stream()
                                .flatMap(column -> column.cells().stream().limit(1)))
                .anyMatch(text -> ABOUT_ORIGINS.matcher(Text.words(text)).find());
    }

    private void take(Role role, Column column) {
        columns.put(role, column);
        assume("the " + role + "s are in " + Text.quote(column.heading()) + " (--destination-column, --origin-column)");
    }

    private static List<Column> withoutCodes(List<Column> some) {
        return narrow(some, column -> some.stream().noneMatch(column::codes));
    }

    /** Those that pass, unless none does. */
    private static List<Column> narrow(List<Column> some, Predicate<Column> test) {
        List<Column> passing = some.stream().filter(test).toList();
        return passing.isEmpty() ? some : passing;
    }

    private void ask(Role role, String detail) {
        questions.add("no " + role + " column was found in " + table.source.describeHeader() + ", and " + detail
                + "; name it with " + role.option());
    }

    private void assume(String message) {
        table.source.account().note(Kind.ASSUMED, message);
    }
}
