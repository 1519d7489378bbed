package org.surgecast.io.internal.panel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;

/** The columns without a role, and what it means when rows of one key differ in them. */
final class Details {
    /** What a column's labels are. */
    enum Use {
        /** Parts of a whole, such as sexes, cities or months. They add up. */
        PART,
        /** Different things, such as units or indicators. They never add up. */
        MEASURE,
        /** Flags, notes and other counts. They do not tell rows apart. */
        ASIDE
    }

    private static final Pattern ROW_NUMBER = Pattern.compile("|index|row( number)?|unnamed \\d+|x|no");
    private static final Pattern MEASURE = Pattern.compile("unit( of measure)?|units|(indicator|series)( name| code)?"
            + "|indic( .*)?|na item|measure|metric|variable|statistic|freq|(time )?frequency|population (type|group)"
            + "|asyl app|(asylum )?applicant( type)?|decision|agedef|sumlev|scenario|variant|currency");
    private static final Pattern ASIDE =
            Pattern.compile("(.* )?(flags?|(foot)?notes?|comments?|remarks?)( .*)?|(data )?source|(obs|conf) status"
                    + "|.*updated?|version|revision");
    private static final Pattern NUMBERED_PART = Pattern.compile(
            "(.* )?(month|quarter|week|day|age|sex|gender|id|code|fips|zip|county|district|type|group|stage)( .*)?");
    private static final Pattern TOTAL =
            Pattern.compile("(\\w+:)?(grand )?(totals?|_t)|all( (?!other).*)?|both( sexes)?");
    private static final Pattern RATE =
            Pattern.compile("\\b(\\w*hab|pc|pch|rt|per (capita|head|inhabitant|\\d+|hundred|thousand|million|cent)"
                    + "|percent\\w*|rate|index)\\b");
    private static final Pattern AGES = Pattern.compile("(\\D*+)(\\d{1,3})(?:\\D++(\\d{1,3}))?(\\D*+)");
    private static final Pattern BELOW = Pattern.compile("lt|less|under|<");
    private static final Pattern ABOVE = Pattern.compile("_ge|over|more|\\+|>");

    private final List<Integer> columns;
    private final List<String> headings = new ArrayList<>();
    private final List<String> words = new ArrayList<>();
    private final List<Use> uses = new ArrayList<>();
    private final Map<List<String>, List<String>> folded = new HashMap<>();

    Details(Table table, Layout layout, Settings settings) {
        List<Integer> summed =
                settings.summedColumns.stream().map(table::column).toList();
        columns = layout.others()
                .filter(column -> summed.contains(column)
                        || !ROW_NUMBER
                                .matcher(Text.words(table.header().get(column)))
                                .matches()
                        || !layout.isNumeric(column))
                .boxed()
                .toList();
        for (int column : columns) {
            String heading = table.header().get(column);
            add(heading, summed.contains(column) ? Use.PART : useOf(Text.words(heading), layout.isNumeric(column)));
        }
        add("the part of the year", Use.PART);
    }

    /** One list for all rows that are alike in these columns. */
    List<String> of(List<String> cells) {
        if (columns.isEmpty()) {
            return List.of();
        }
        List<String> own = new ArrayList<>(columns.size());
        columns.forEach(column -> own.add(cells.get(column)));
        return folded.computeIfAbsent(own, raw -> raw.stream().map(Text::fold).toList());
    }

    /** The columns, and last the part of the year. */
    int size() {
        return headings.size();
    }

    String heading(int index) {
        return headings.get(index);
    }

    Use use(int index) {
        return uses.get(index);
    }

    /** Negative if no heading has these words. */
    int indexOf(String headingWords) {
        return words.indexOf(headingWords);
    }

    String label(Fact fact, int index) {
        return index < columns.size()
                ? fact.details().get(index)
                : fact.period().part();
    }

    boolean isTotal(int index, String label) {
        return TOTAL.matcher(label).matches()
                || (label.equals("t") && words.get(index).matches("sex|gender"));
    }

    /** Whether the unit is a rate or an index, of which a region's is not the sum of its members'. */
    boolean isRate(Fact fact) {
        int unit = Math.max(indexOf("unit"), indexOf("unit of measure"));
        return unit >= 0 && RATE.matcher(Text.words(label(fact, unit))).find();
    }

    /** Whether the labels count some people twice: under 18 beside 14 to 17, or quarters beside months. */
    boolean overlap(int index, Set<String> labels) {
        if (index == columns.size()) {
            return labels.stream().map(label -> label.charAt(0)).distinct().count() > 1;
        }
        if (!words.get(index).matches("age( .*)?")) {
            return false;
        }
        BitSet covered = new BitSet();
        for (String label : labels) {
            Matcher ages =
                    AGES.matcher(label.substring(0, label.indexOf(':') < 0 ? label.length() : label.indexOf(':')));
            if (ages.matches()) {
                int age = Integer.parseInt(ages.group(2));
                String wording = ages.group(1) + ages.group(4);
                boolean below = BELOW.matcher(wording).find();
                int from = below ? 0 : age;
                int to = ages.group(3) != null
                        ? Math.max(age, Integer.parseInt(ages.group(3))) + 1
                        : below ? age : ABOVE.matcher(wording).find() ? 1000 : age + 1;
                // Bands such as 0-18 and 18-65 share a bound, not people.
                if (covered.get(from, to).cardinality() > 2 || (to - from == 1 && covered.get(from))) {
                    return true;
                }
                covered.set(from, to);
            }
        }
        return false;
    }

    private void add(String heading, Use use) {
        headings.add(heading);
        words.add(Text.words(heading));
        uses.add(use);
    }

    private static Use useOf(String heading, boolean numeric) {
        if (MEASURE.matcher(heading).matches()) {
            return Use.MEASURE;
        }
        boolean otherCount = numeric && !NUMBERED_PART.matcher(heading).matches();
        return otherCount || ASIDE.matcher(heading).matches() ? Use.ASIDE : Use.PART;
    }
}
