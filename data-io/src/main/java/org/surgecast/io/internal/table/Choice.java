package org.surgecast.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Candidate.Standing;
import org.surgecast.io.table.ReadingNote.Kind;
import org.surgecast.io.table.TableFormat;

/** Picks the sheet or member that was named, or else the only one that can be the table. It asks if there are more. */
final class Choice {
    private static final int MAX_CANDIDATES = 1000;
    private static final int MOST_OFFERED = 60;

    /** The names that a candidate answers to, the fullest first. */
    private static final List<Function<Candidate, String>> NAMES = List.of(
            Candidate::name,
            Candidate::member,
            Candidate::sheet,
            candidate -> Bundle.fileName(candidate.member()),
            candidate -> Bundle.stem(candidate.member()));

    private final List<Candidate> all;
    private final TableFormat format;
    private final Predicate<List<String>> isHeader;
    private final ByteBudget budget;
    private final String noun;

    Choice(List<Candidate> all, TableFormat format, Predicate<List<String>> isHeader, ByteBudget budget) {
        this.all = all;
        this.budget = budget;
        this.format = format;
        this.isHeader = isHeader;
        noun = all.get(0).member().isEmpty() ? "sheet" : "member";
    }

    static void requireFew(int candidates) {
        if (candidates > MAX_CANDIDATES) {
            throw new InvalidInputException("it has more than the limit of " + MAX_CANDIDATES + " sheets or files");
        }
    }

    Candidate make(Account account) throws IOException {
        List<Candidate> named = format.sheet().map(this::named).orElse(all);
        Candidate chosen = onlyTable(named);
        if (!chosen.sheet().isEmpty()
                && named.stream().filter(sharesFile(chosen)).count() > 1) {
            account.note(Kind.ASSUMED, "the table is on the sheet " + Text.quote(chosen.name()) + " (--sheet)");
        }
        List<String> others = all.stream()
                .filter(sharesFile(chosen).negate())
                .map(Candidate::member)
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            account.note(
                    Kind.SKIPPED,
                    "the zip's members other than " + Text.quote(chosen.member()) + ": " + Text.list(others)
                            + " (--sheet)");
        }
        return chosen;
    }

    private List<Candidate> named(String name) {
        String wanted = Text.fold(name.replace('\\', '/'));
        for (Function<Candidate, String> nameOf : NAMES) {
            // Members may differ in nothing but letter case.
            List<Candidate> exact =
                    those(all, candidate -> nameOf.apply(candidate).equals(name));
            List<Candidate> alike =
                    those(all, candidate -> Text.fold(nameOf.apply(candidate)).equals(wanted));
            if (!alike.isEmpty()) {
                return exact.isEmpty() ? alike : exact;
            }
        }
        throw new InvalidInputException(
                "there is no " + noun + " " + Text.quote(name) + "; the " + noun + "s are " + namesOf(all));
    }

    private Candidate onlyTable(List<Candidate> among) throws IOException {
        List<Candidate> shown = those(among, candidate -> candidate.standing() != Standing.ASIDE);
        List<Candidate> open = shown.isEmpty() ? among : shown;
        if (open.size() == 1) {
            return open.get(0);
        }
        List<Candidate> tables = new ArrayList<>();
        for (Candidate candidate : open) {
            if (mayBeTheTable(candidate)) {
                tables.add(candidate);
            }
        }
        List<Candidate> best =
                tables.isEmpty() ? those(open, candidate -> candidate.standing() == Standing.LIKELY) : tables;
        if (best.size() != 1) {
            throw new InvalidInputException("choose a " + noun + " with --sheet NAME: "
                    + (tables.isEmpty()
                            ? "no header was found on " + namesOf(among)
                            : "the table may be any of " + namesOf(tables)));
        }
        return best.get(0);
    }

    private boolean mayBeTheTable(Candidate candidate) throws IOException {
        try {
            return reachesHeader(trialOf(candidate))
                    && Head.of(trialOf(candidate), format, isHeader).recognised();
        } catch (InvalidInputException unreadable) {
            budget.requireKept();
            // It may be the table all the same, so no other is taken in its place.
            return candidate.standing() == Standing.LIKELY;
        }
    }

    /** Whether there is any row, or the one that is said to be the header. */
    private boolean reachesHeader(Rows rows) {
        Row row = rows.next();
        while (row != null && row.line() < format.headerRow().orElse(0)) {
            row = rows.next();
        }
        return row != null && row.line() == format.headerRow().orElse(row.line());
    }

    private static Rows trialOf(Candidate candidate) throws IOException {
        return candidate.opener().open(new Account(JavaHints.FORMAT), true);
    }

    private static Predicate<Candidate> sharesFile(Candidate chosen) {
        return candidate -> candidate.member().equals(chosen.member());
    }

    private static List<Candidate> those(List<Candidate> candidates, Predicate<Candidate> wanted) {
        return candidates.stream().filter(wanted).toList();
    }

    /** In full, unlike other lists, because one of them must be typed. */
    private static String namesOf(List<Candidate> candidates) {
        return candidates.stream()
                        .limit(MOST_OFFERED)
                        .map(candidate -> Text.quote(candidate.name()))
                        .collect(Collectors.joining(", "))
                + (candidates.size() > MOST_OFFERED ? " and more" : "");
    }
}
