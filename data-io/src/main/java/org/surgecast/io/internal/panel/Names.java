package org.surgecast.io.internal.panel;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.panel.Areas.Level;
import org.surgecast.io.internal.table.Account;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;
import org.surgecast.panel.SeriesKey;

/** The names in one column of places. After the last row it settles their spelling, and which of them are sums. */
public final class Names {
    /** The one destination or origin of a file that has no such column. */
    static final String ALL = "All";

    private static final String RAISED_DIGITS = "\u2070\u00B9\u00B2\u00B3\u2074\u2075\u2076\u2077\u2078\u2079";
    private static final Pattern FOOTNOTE =
            Pattern.compile("[(\\[]?([\\d" + RAISED_DIGITS + "]{1,2})[)\\].]? ?\\p{L}.*");
    private static final Pattern MARKED =
            Pattern.compile("(.{0,150}[\\p{Ll})]) ?[(\\[]?([\\d" + RAISED_DIGITS + "]{1,2})(, ?\\d\\d?){0,5}[)\\]]?");

    /** A region of Eurostat's, such as DE21, which lies within DE2 and DE. */
    private static final Pattern NUTS = Pattern.compile(
            "(AT|BE|BG|CH|CZ|DE|DK|EL|ES|FI|FR|HR|HU|IE|IT|NL|NO|PL|PT|RO|SE|SK|TR|UK)[A-Z]?\\d[A-Z\\d]?\\d?");

    /** Eurostat lists these beside the country that they nearly are. */
    private static final Map<String, List<String>> SECOND_DEFINITIONS = Map.of(
            "DE_TOT", List.of("DE"),
            "FX", List.of("FR"),
            "Metropolitan France", List.of("France"),
            "France (metropolitan)", List.of("France"),
            "Germany including former GDR", List.of("Germany", "Germany (until 1990 former territory of the FRG)"));

    private static final Comparator<Name> MOST_USUAL = Comparator.<Name>comparingInt(name -> -name.rows)
            .thenComparing(name -> name.settled.equals(name.settled.toUpperCase(Locale.ROOT)))
            .thenComparing(name -> name.settled);

    private final Role role;
    private final Map<String, Name> bySpelling = new LinkedHashMap<>();

    Names(Role role) {
        this.role = role;
    }

    /** The names as a file must have them to be read back: with an apostrophe before any that would be changed. */
    public static UnaryOperator<String> escaper(List<String> names) {
        Names column = new Names(Role.PLACE);
        names.forEach(column::of);
        column.classify();
        Set<String> escaped = new HashSet<>();
        for (Name name : column.bySpelling.values()) {
            boolean sum = name.level == Level.REGION || name.level == Level.TOTAL;
            if ((sum && names.size() > 1) || !unescape(name.spelling).equals(name.spelling)) {
                escaped.add(name.spelling);
            }
        }
        return name -> escaped.contains(name) ? "'" + name : name;
    }

    /** An apostrophe guards a name that a spreadsheet would run or a reader skip; 's-Hertogenbosch keeps its own. */
    static String unescape(String cell) {
        if (cell.length() < 2 || cell.charAt(0) != '\'') {
            return cell;
        }
        String rest = cell.substring(1);
        Level level = Areas.levelOf(rest);
        boolean guarded = "=+-@'".indexOf(rest.charAt(0)) >= 0
                || level == Level.REGION
                || level == Level.TOTAL
                || Areas.isUsRegion(rest)
                || SECOND_DEFINITIONS.containsKey(rest)
                || rest.matches("[A-Z]{2}[A-Z\\d]{0,3}")
                || Text.fold(rest).equals("america");
        return guarded ? rest : cell;
    }

    static String blank(Role role) {
        return "the " + role + " must not be blank; fill it in, with \"Unknown\" if it is";
    }

    Name of(String cell) {
        Name name = bySpelling.computeIfAbsent(cell, Name::new);
        if (name.settled.isEmpty()) {
            throw new InvalidInputException(blank(role));
        }
        name.rows++;
        return name;
    }

    void resolve(Table table, List<String> kept) {
        dropFootnoteMarks(table);
        Map<String, List<Name>> alike = new LinkedHashMap<>();
        bySpelling
                .values()
                .forEach(name -> alike.computeIfAbsent(identityOf(name.settled), unused -> new ArrayList<>())
                        .add(name));
        classify();
        for (List<Name> spellings : alike.values()) {
            String usual = Collections.min(spellings, MOST_USUAL).settled;
            Level level =
                    Collections.max(spellings.stream().map(name -> name.level).toList());
            for (Name name : spellings) {
                if (!name.settled.equals(usual)) {
                    table.account().count(Kind.ASSUMED, "other spellings of a name are that name", name.settled);
                }
                name.settled = usual;
                name.level = level;
            }
        }
        Set<String> wanted = kept.stream().map(Text::fold).collect(Collectors.toSet());
        for (Name name : bySpelling.values()) {
            if (!unescape(name.spelling).equals(name.spelling) || wanted.contains(Text.fold(name.settled))) {
                name.level = Level.PLACE;
            }
        }
        skipSums(table.account(), !kept.isEmpty());
    }

    /** Unless a tenth of the codes are not UNHCR's after all. */
    void translateUnhcrCodes(Account account) {
        List<Name> codes = bySpelling.values().stream()
                .filter(name -> name.settled.matches("[A-Z]{3}"))
                .toList();
        if (10
                        * codes.stream()
                                .filter(name -> UnhcrCodes.toIso(name.settled).isEmpty())
                                .count()
                >= codes.size()) {
            return;
        }
        for (Name name : codes) {
            String iso = UnhcrCodes.toIso(name.settled).orElse(name.settled);
            if (!iso.equals(name.settled)) {
                account.count(Kind.ASSUMED, "UNHCR's own codes are written as ISO's", name.settled + " as " + iso);
                name.settled = iso;
            }
        }
    }

    void keepRegions() {
        bySpelling.values().forEach(name -> name.skipped &= name.level != Level.REGION);
    }

    /** Some names are sums only in the company of others. */
    private void classify() {
        Collection<Name> names = bySpelling.values();
        long states =
                names.stream().filter(name -> Areas.isUsState(name.settled)).count();
        boolean amongStates = states > 0
                && states
                        >= names.stream()
                                .filter(name -> name.level == Level.PLACE
                                        && !Areas.isUsState(name.settled)
                                        && !Areas.isUsRegion(name.settled))
                                .count();
        boolean amongContinents = names.stream().anyMatch(name -> Areas.isContinent(name.settled));
        boolean worldBank = bySpelling.containsKey("WLD");
        Set<String> nutsParents = names.stream()
                .map(name -> name.settled)
                .filter(NUTS.asMatchPredicate())
                .flatMap(code -> IntStream.range(2, code.length()).mapToObj(end -> code.substring(0, end)))
                .collect(Collectors.toSet());
        for (Name name : names) {
            boolean second = SECOND_DEFINITIONS.getOrDefault(name.settled, List.of()).stream()
                    .anyMatch(bySpelling::containsKey);
            if (second
                    || nutsParents.contains(name.settled)
                    || (amongStates && Areas.isUsRegion(name.settled))
                    || (amongContinents && name.settled.equalsIgnoreCase("America"))
                    || (worldBank && Areas.isWorldBankGroup(name.settled))) {
                name.level = Level.REGION;
            }
        }
    }

    /** The finest level that the column has is read, and the levels above it are skipped. */
    private void skipSums(Account account, boolean keptAny) {
        Subtotals byCounts = new Subtotals(bySpelling.values());
        if (!keptAny) {
            byCounts.hiddenSums().forEach(name -> name.level = Level.REGION);
        }
        boolean regionsAreParts = byCounts.regionsAreParts();
        List<String> regions = at(Level.REGION);
        List<String> totals = at(Level.TOTAL);
        boolean places = !at(Level.PLACE).isEmpty();
        boolean mayOverlap = !places
                && !regionsAreParts
                && regions.size() > 1
                && !regions.stream().allMatch(Areas::isContinent);
        boolean onlyTotals =
                !places && ((regions.isEmpty() && at(Level.REST).isEmpty()) || (mayOverlap && totals.size() == 1));
        if (onlyTotals ? totals.size() > 1 : mayOverlap) {
            throw new InvalidInputException("the " + role + "s are all groups, which may overlap: "
                    + Text.list(onlyTotals ? totals : regions) + "; name each one to read with --keep-name");
        }
        for (Name name : bySpelling.values()) {
            name.skipped = name.level == Level.TOTAL
                    ? !onlyTotals
                    : onlyTotals || (name.level == Level.REGION && places && !regionsAreParts);
            boolean whole = name.settled.equalsIgnoreCase(SeriesKey.TOTAL) || name.spelling.equals("-");
            if (whole && !name.skipped && (onlyTotals || bySpelling.size() == 1)) {
                account.note(
                        Kind.ASSUMED,
                        "the only " + role + " that is read, " + Text.quote(name.settled) + ", is called \"All\"");
                name.settled = ALL;
            }
        }
        if (byCounts.countTwice() && !keptAny) {
            throw new InvalidInputException("the " + role + "s add up to a multiple of " + Text.list(totals)
                    + ", so some are sums of others; leave those out with --where \"COLUMN!=NAME\"");
        }
    }

    /** Equal also where a typist added a full stop, or a word processor changed a dash or the width of letters. */
    static String identityOf(String name) {
        String plain =
                Text.fold(Normalizer.normalize(name, Normalizer.Form.NFKC)).replace('\u2013', '-');
        return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
    }

    private List<String> at(Level level) {
        return bySpelling.values().stream()
                .filter(name -> name.level == level)
                .map(name -> name.settled)
                .distinct()
                .toList();
    }

    /** In plain text, "Unknown2" is a name and a mark only if the file has a note that starts with 2. */
    private void dropFootnoteMarks(Table table) {
        Set<String> marks = table.remarks().stream()
                .map(FOOTNOTE::matcher)
                .filter(Matcher::lookingAt)
                .map(footnote -> Normalizer.normalize(footnote.group(1), Normalizer.Form.NFKC))
                .collect(Collectors.toSet());
        for (Name name : marks.isEmpty() ? List.<Name>of() : bySpelling.values()) {
            Matcher marked = MARKED.matcher(name.settled);
            if (marked.matches() && marks.contains(Normalizer.normalize(marked.group(2), Normalizer.Form.NFKC))) {
                table.account().count(Kind.ASSUMED, "the digits after a name mark a footnote", name.settled);
                name.settled = marked.group(1);
                name.level = name.level == Level.REGION ? name.level : Areas.levelOf(name.settled);
            }
        }
    }
}
