package org.surgecast.io.internal.panel;

import java.util.List;
import java.util.regex.Pattern;
import org.surgecast.io.internal.table.Account;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;

/** Turns a publisher's flags into notes. Those that may pass for a surge, or for its end, are cautions. */
final class Flags {
    private record Meaning(char letter, String word, Kind kind, String note) {}

    private static final List<Meaning> MEANINGS = List.of(
            new Meaning(
                    'b',
                    "break",
                    Kind.CAUTION,
                    "counts flagged as a break in the series, which may look like a surge or its end"),
            new Meaning('p', "provisional", Kind.CAUTION, "counts flagged as provisional"),
            new Meaning('d', "definition", Kind.CAUTION, "counts flagged as differing in definition"),
            new Meaning('u', "reliab", Kind.CAUTION, "counts flagged as of low reliability"),
            new Meaning('f', "forecast", Kind.CAUTION, "counts flagged as forecasts"),
            new Meaning('e', "estimate", Kind.ASSUMED, "counts flagged as estimates stand"));
    private static final Pattern LETTERS = Pattern.compile("[a-z]{1,4}");

    private Flags() {}

    /** Takes letters such as "bp", or their words. SDMX's A is a normal value. */
    static void note(String flags, Fact fact, Account account) {
        String code = Text.codeAndLabel(flags).get(0);
        boolean letters = LETTERS.matcher(code).matches();
        List<Meaning> found = MEANINGS.stream()
                .filter(one -> letters ? code.indexOf(one.letter()) >= 0 : flags.contains(one.word()))
                .toList();
        String place = fact.destination().settled + " in " + fact.period();
        found.forEach(one -> account.count(one.kind(), one.note(), place));
        if (found.isEmpty() && letters && !code.equals("a")) {
            account.count(Kind.ASSUMED, "a count stands despite its flag", flags);
        }
    }
}
