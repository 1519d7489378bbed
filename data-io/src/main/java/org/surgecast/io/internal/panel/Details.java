package org.surgecast.io.internal.panel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surgecast.io.internal.table.Account;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;

/** The columns without a role, and what it means when rows of one key differ in them. */
final class Details {
    /** What a column's labels are. */
    enum Use {
        /** Parts of a whole, such as sexes, cities or days. They add up. */
        PART,
        /** Different things, such as units or indicators. They never add up. */
        MEASURE,
        /** Flags, notes and other counts. They do not tell rows apart. */
        ASIDE
    }

    /**
     * One row's cells in these columns.
     *
     * @param power the power of ten that its unit stands for
     */
    record Labels(List<String> written, List<String> folded, int power, List<String> flags) {}

    private static final Pattern ROW_NUMBER = Pattern.compile("|index|row( number)?|unnamed \\d+|x|no");
    private static final Pattern UNIT = Pattern.compile("units?|unit (of )?measure|uom|scalar factor");
    private static final Pattern MULTIPLIER = Pattern.compile("unit mult|powercode code");
    private static final Pattern MEASURE = Pattern.compile(UNIT + "|(indicator|series)( name| code)?"
            + "|indic( .*)?|na item|measure|metric|variable|statistic|freq|(time )?frequency( of"
            + " observation)?|population (type|group)"
            + "|asyl app|(asylum )?applicant( type)?|decision|age ?def(inition)?|sumlev|scenario|variant|currency");
    private static final Pattern FLAG = Pattern.compile("(.* )?flags?( .*)?|obs(ervation)? status.*");
    private static final Pattern ASIDE = Pattern.compile(
            FLAG + "|(.* )?((foot)?notes?|comments?|remarks?)( .*)?|(data )?source|conf(identiality)? status.*"
                    + "|.*updated?|version|revision|decimals|unit mult(iplier)?");
    private static final Pattern NUMBERED_PART = Pattern.compile(
            "(.* )?(month|quarter|week|day|age|sex|gender|id|code|fips|zip|county|district|type|group|stage)( .*)?");
    private static final Pattern SEX = Pattern.compile("sex|gender");
    private static final Pattern AGE = Pattern.compile("age( .*)?");
    private static final Pattern CASES = Pattern.compile("cases persons|app pc|dec pc");
    private static final Pattern TOTAL =
            Pattern.compile("(grand |sub ?)?(totals?|_t)|.* total|all( (?!other).*)?|both( sexes)?");

    private final List<Column> columns;
    private final List<Use> uses = new ArrayList<>();
    private final Set<Integer> summed;
    private final int unit;
    private final int multiplier;
    private final int statedPower;
    private final List<Integer> flags;
    private final boolean[] ofSexes;
    private final boolean[] ofAges;
    private final Map<List<String>, Labels> labels = new HashMap<>();

    Details(TidyTable table, Layout layout, Settings settings) {
        summed = settings.summedColumns.stream().map(table::column).collect(Collectors.toSet());
        columns = layout.others().stream()
                .filter(column ->
                        summed.contains(column.index()) || !column.isHeaded(ROW_NUMBER) || !column.isNumeric())
                .toList();
        ofSexes = new boolean[columns.size()];
        ofAges = new boolean[columns.size()];
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            uses.add(summed.contains(column.index()) ? Use.PART : useOf(column));
            ofSexes[index] = column.isHeaded(SEX);
            ofAges[index] = column.isHeaded(AGE) || column.heading().equals(Across.SUBHEADINGS);
        }
        unit = indexOf(UNIT);
        multiplier = indexOf(MULTIPLIER);
        flags = IntStream.range(0, columns.size())
                .filter(index -> columns.get(index).isHeaded(FLAG))
                .filter(index -> index == 0
                        || !columns.get(index - 1).isHeaded(FLAG)
                        || columns.get(index).hasCodes())
                .boxed()
                .toList();
        statedPower = Stream.concat(
                        table.source.titles().stream(),
                        Stream.of(table.columns()
                                .get(Math.max(0, layout.column(Role.COUNT)))
                                .heading()))
                .mapToInt(Measures::powerInTitle)
                .max()
                .orElse(0);
    }

    /** Whether the heading says that it holds something else than places. */
    static boolean isNoPlace(Column column) {
        return Stream.of(MEASURE, ASIDE, SEX, AGE).anyMatch(column::isHeaded);
    }

    /** One value for all rows that are alike in these columns. */
    Labels of(List<String> cells) {
        List<String> own = new ArrayList<>(columns.size());
        columns.forEach(column -> own.add(cells.get(column.index())));
        return labels.computeIfAbsent(own, this::read);
    }

    /** The first rows' labels. */
    List<Labels> sample() {
        return IntStream.range(0, columns.isEmpty() ? 0 : columns.get(0).cells().size())
                .mapToObj(row -> read(
                        columns.stream().map(column -> column.cells().get(row)).toList()))
                .toList();
    }

    int size() {
        return columns.size();
    }

    Column column(int index) {
        return columns.get(index);
    }

    Use use(int index) {
        return uses.get(index);
    }

    boolean isSummed(int index) {
        return summed.contains(columns.get(index).index());
    }

    boolean has(String headingWords) {
        return columns.stream().anyMatch(column -> column.words().equals(headingWords));
    }

    boolean isTotal(int index, String label) {
        return Text.codeAndLabel(label).stream()
                .anyMatch(part -> TOTAL.matcher(part).matches() || (part.equals("t") && ofSexes[index]));
    }

    boolean isRate(Labels row) {
        return unit >= 0 && Measures.isRate(row.folded().get(unit));
    }

    /** Whether the labels count some people twice, as under 18 does beside 14 to 17. */
    boolean overlap(int index, Set<String> some) {
        return ofAges[index] && AgeBands.overlap(some);
    }

    /** Says what the rows that were read count, where that is not simply persons. */
    void noteUnits(Collection<Labels> read, Account account) {
        read.stream()
                .mapToInt(Labels::power)
                .filter(power -> power != 0)
                .distinct()
                .sorted()
                .forEach(power -> account.note(
                        Kind.ASSUMED,
                        "the file's unit is " + (power == 3 ? "thousands" : power == 6 ? "millions" : "10^" + power)
                                + ", so its counts are multiplied to persons"));
        int cases = indexOf(CASES);
        if (cases >= 0 && read.stream().anyMatch(row -> row.folded().get(cases).matches("c|cases?"))) {
            boolean mixed =
                    read.stream().anyMatch(row -> row.folded().get(cases).startsWith("p"));
            account.note(
                    Kind.CAUTION,
                    (mixed
                                    ? "cases, which may be families, are mixed with persons in "
                                    : "the counts are of cases, which may be families, by ")
                            + Text.quote(columns.get(cases).heading()));
        }
    }

    private Labels read(List<String> written) {
        List<String> folded = written.stream().map(Text::fold).toList();
        String code =
                multiplier < 0 ? "" : Text.codeAndLabel(folded.get(multiplier)).get(0);
        int power = code.matches("[1-9]")
                ? Integer.parseInt(code)
                : Math.max(Measures.powerOfUnit(code), unit < 0 ? 0 : Measures.powerOfUnit(folded.get(unit)));
        return new Labels(
                written,
                folded,
                power == 0 && unit < 0 ? statedPower : power,
                flags.stream().map(folded::get).filter(flag -> !flag.isEmpty()).toList());
    }

    private int indexOf(Pattern heading) {
        return IntStream.range(0, columns.size())
                .filter(index -> columns.get(index).isHeaded(heading))
                .findFirst()
                .orElse(-1);
    }

    private static Use useOf(Column column) {
        if (column.heading().equals(Across.SUBHEADINGS)) {
            return column.labels().stream().allMatch(Measures::isPartOfAPopulation) ? Use.PART : Use.MEASURE;
        }
        if (column.isHeaded(MEASURE)) {
            return Use.MEASURE;
        }
        return (column.isNumeric() && !column.isHeaded(NUMBERED_PART)) || column.isHeaded(ASIDE) ? Use.ASIDE : Use.PART;
    }
}
