package org.surgecast.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Candidate.Standing;
import org.surgecast.io.internal.table.ZipDirectory.Member;
import org.surgecast.io.table.TableFormat;

/** A zip of files, as publishers bundle a table with its notes. */
final class Bundle {
    private static final Pattern LITTER = Pattern.compile("(?i)(^|/)(__MACOSX/|\\.[^./]|~\\$|Thumbs\\.db$|$)");
    private static final Pattern TABLE_NAME = Pattern.compile("(?i)\\.(csv|tsv|tab|gz|zip|xls[xmb]?|ods|parquet)$");
    private static final String NOTES =
            "(read ?me|meta ?data|(foot ?)?notes?|licen[cs]e|code ?book|dictionary|glossary|citation)";

    /** Names count because a file of footnotes may be headed like the data, with years and countries. */
    private static final Pattern NOTES_NAME =
            Pattern.compile("^" + NOTES + "\\b|(?<!\\b(with|without|and|no|incl)) " + NOTES + "$");

    private final Archive archive;
    private final TableFormat format;
    private final Predicate<List<String>> isHeader;
    private final ByteBudget budget;

    Bundle(Archive archive, TableFormat format, Predicate<List<String>> isHeader, ByteBudget budget) {
        this.archive = archive;
        this.format = format;
        this.isHeader = isHeader;
        this.budget = budget;
    }

    /** Each file, or for a workbook each sheet, without folders and what file managers leave behind. */
    List<Candidate> candidates() throws IOException {
        List<Candidate> candidates = new ArrayList<>();
        for (Member member : archive.members()) {
            if (!LITTER.matcher(member.name()).find()) {
                candidates.addAll(within(member));
                Choice.requireFew(candidates.size());
            }
        }
        if (candidates.isEmpty()) {
            throw new InvalidInputException("the zip holds no files");
        }
        return candidates;
    }

    static String fileName(String member) {
        return member.substring(member.lastIndexOf('/') + 1);
    }

    static String stem(String member) {
        return fileName(member).replaceFirst("\\.\\w++(\\.gz)?$", "");
    }

    private List<Candidate> within(Member member) throws IOException {
        Standing standing = standingOf(member.name());
        try (InputStream bytes = archive.open(member)) {
            if (!Source.isZip(bytes)) {
                return List.of(
                        new Candidate(member.name(), "", standing, (account, trial) -> text(member, account, trial)));
            }
            return Workbook.sheetsOf(new Archive(SeekableBytes.holding(bytes), budget), format, budget)
                    .orElseThrow(() -> new InvalidInputException("it is a zip within a zip; unpack the outer one"))
                    .stream()
                    .map(sheet -> new Candidate(
                            member.name(),
                            sheet.sheet(),
                            standing == Standing.ASIDE ? standing : sheet.standing(),
                            sheet.opener()))
                    .toList();
        } catch (InvalidInputException unreadable) {
            budget.requireKept();
            // Its fault matters only if it is chosen.
            return List.of(new Candidate(member.name(), "", standing, (account, trial) -> {
                throw unreadable;
            }));
        }
    }

    private Rows text(Member member, Account account, boolean trial) throws IOException {
        if (trial) {
            // Or damage to its header could get a table passed over for another.
            archive.verify(member);
        }
        return TextFile.rows(archive.open(member), format, isHeader, account, budget);
    }

    private static Standing standingOf(String member) {
        if (NOTES_NAME.matcher(Text.words(stem(member))).find()) {
            return Standing.ASIDE;
        }
        return TABLE_NAME.matcher(member).find() ? Standing.LIKELY : Standing.UNLIKELY;
    }
}
