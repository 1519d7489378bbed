package org.surgecast.io.internal.panel;

import java.nio.charset.StandardCharsets;
import java.time.Month;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Digest;
import org.surgecast.io.internal.table.Account;
import org.surgecast.io.internal.table.Input;
import org.surgecast.io.internal.table.JavaHints;
import org.surgecast.io.internal.time.Period;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.SeriesKey;

/** Makes one panel of one or more downloads: joins them, evens out their periods, and judges what was not reported. */
public final class PanelAssembly {
    /**
     * A panel as read.
     *
     * @param rowYears for each series, the years that had a row, counted from the panel's first
     * @param rowPeriods the same for the panel's periods
     */
    public record Result(
            ArrivalsPanel panel,
            Map<SeriesKey, BitSet> rowYears,
            Map<SeriesKey, BitSet> rowPeriods,
            List<ReadingNote> notes,
            String sha256) {}

    /** Series times periods. Few rows can make many: the panel keeps 8 bytes for each. */
    private static final long MAX_CELLS = 50_000_000;

    private final List<Download> downloads;
    private final Settings settings;
    private final JavaHints hints;
    private final Account account;
    private final Month firstMonth;
    private final PanelBuilder builder = ArrivalsPanel.builder();

    private PanelAssembly(List<Download> downloads, Settings settings, JavaHints hints) {
        this.downloads = downloads;
        this.settings = settings;
        this.hints = hints;
        account = new Account(hints);
        Download first = downloads.get(0);
        firstMonth = first.firstMonth();
        for (Download other : downloads) {
            if (other.basis() != first.basis() || other.firstMonth() != firstMonth) {
                throw fault("they have different kinds of year, so their counts cannot be joined; if they are"
                        + " alike, state it with --year-basis");
            }
        }
        builder.yearBasis(first.basis()).firstMonthOfYear(firstMonth);
        if (settings.absentUnknown) {
            builder.absentAsUnknown();
        }
    }

    public static Result read(List<Input> files, Settings settings, JavaHints hints) {
        if (files.isEmpty()) {
            throw new InvalidInputException("there is no file to read");
        }
        return new PanelAssembly(
                        files.stream()
                                .map(file -> Download.read(file, settings, hints, files.size() > 1))
                                .toList(),
                        settings,
                        hints)
                .assemble();
    }

    private Result assemble() {
        List<Entry> entries = withoutUnknownEnd(Grain.evenOut(Revisions.join(downloads, account), firstMonth, account));
        int months = Grain.monthsEach(entries);
        requireWithinLimits(entries, months);
        entries = judgeReporting(entries, months);
        entries.forEach(this::add);
        ArrivalsPanel panel;
        try {
            panel = builder.build();
        } catch (InvalidInputException e) {
            throw fault(String.valueOf(e.getMessage()));
        }
        Map<SeriesKey, BitSet> rowYears = new HashMap<>();
        Map<SeriesKey, BitSet> rowPeriods = new HashMap<>();
        for (Entry entry : entries) {
            rowYears.computeIfAbsent(entry.key(), unused -> new BitSet())
                    .set(entry.period().year() - panel.firstYear());
            if (!entry.period().isWholeYear()) {
                rowPeriods
                        .computeIfAbsent(entry.key(), unused -> new BitSet())
                        .set(panel.periods()
                                .orElseThrow()
                                .indexOf(entry.period().firstMonth()));
            }
        }
        return new Result(panel, rowYears, rowPeriods, notes(), sha256());
    }

    private List<Entry> judgeReporting(List<Entry> entries, int months) {
        boolean judged = !settings.absentZero && !settings.absentUnknown;
        boolean across = downloads.stream().allMatch(Download::timesAcross);
        Reporting years = new Reporting(entries, 12, firstMonth);
        Reporting parts = months == 12 ? null : new Reporting(entries, months, firstMonth);
        if (judged) {
            years.judge(across, (destination, year) -> parts != null && parts.reaches(year.year()), account);
            years.forEachUnreported((destination, year) -> builder.notReported(destination, year.year()));
        }
        if (parts == null) {
            return entries;
        }
        builder.monthsEach(months);
        if (judged) {
            parts.judge(
                    across,
                    (destination, part) ->
                            years.hasRows(destination, part.year()) && !parts.hasRows(destination, part.year()),
                    account);
            parts.forEachUnreported((destination, part) -> builder.notReported(destination, part.firstMonth()));
        }
        List<Entry> kept = Grain.withoutPartTotals(entries, parts::isWhole);
        Set<List<Object>> totalled = kept.stream()
                .filter(entry -> entry.period().isWholeYear())
                .map(entry -> List.<Object>of(
                        entry.key().destination(), entry.period().year()))
                .collect(Collectors.toSet());
        parts.notePartYears((destination, year) -> totalled.contains(List.of(destination, year)), account);
        return kept;
    }

    /** Columns for months that are still to come are not part of the panel. */
    private static List<Entry> withoutUnknownEnd(List<Entry> entries) {
        int end = entries.stream()
                .filter(entry -> entry.isKnown() && !entry.period().isWholeYear())
                .mapToInt(entry -> entry.period().end())
                .max()
                .orElse(Integer.MAX_VALUE);
        return entries.stream()
                .filter(entry -> entry.period().start() < end || (entry.period().isWholeYear() && entry.isKnown()))
                .toList();
    }

    private void requireWithinLimits(List<Entry> entries, int months) {
        Entry first = Collections.min(entries, Comparator.comparing(Entry::period));
        Entry last = Collections.max(entries, Comparator.comparing(Entry::period));
        long span = last.period().year() - first.period().year() + 1L;
        if (span > ArrivalsPanel.MAX_YEARS) {
            throw (last.line() > first.line() ? last : first)
                    .fault("the years " + first.period().year() + " to "
                            + last.period().year() + " span more than the limit of " + ArrivalsPanel.MAX_YEARS
                            + "; look for a mistyped year");
        }
        if (entries.stream().map(Entry::key).distinct().count() * span * (12 / months) > MAX_CELLS) {
            throw fault("its series times its " + span * (12 / months) + (months == 12 ? " years" : " periods")
                    + " are more than the limit of " + MAX_CELLS + "; narrow them with --where or --keep-years");
        }
    }

    private void add(Entry entry) {
        String destination = entry.key().destination();
        String origin = entry.key().origin();
        Period period = entry.period();
        try {
            if (period.isWholeYear() && entry.isKnown()) {
                builder.add(destination, origin, period.year(), entry.count());
            } else if (period.isWholeYear()) {
                builder.addUnknown(destination, origin, period.year());
            } else if (entry.isKnown()) {
                builder.add(destination, origin, period.firstMonth(), entry.count());
            } else {
                builder.addUnknown(destination, origin, period.firstMonth());
            }
        } catch (InvalidInputException e) {
            throw entry.fault(String.valueOf(e.getMessage()));
        }
    }

    /** A note that not every file has names its file. */
    private List<ReadingNote> notes() {
        Set<ReadingNote> notes = new LinkedHashSet<>();
        for (Download download : downloads) {
            for (ReadingNote note : download.notes()) {
                boolean shared =
                        downloads.stream().allMatch(other -> other.notes().contains(note));
                notes.add(
                        shared
                                ? note
                                : ReadingNote.of(
                                        note.kind(),
                                        download.file().toString().replaceFirst(".*[/\\\\]", "") + ": "
                                                + note.message()));
            }
        }
        notes.addAll(account.notes());
        return notes.stream().sorted(Comparator.comparing(ReadingNote::kind)).toList();
    }

    private String sha256() {
        String all = downloads.stream().map(Download::sha256).collect(Collectors.joining());
        return downloads.size() == 1
                ? all
                : HexFormat.of().formatHex(Digest.sha256().digest(all.getBytes(StandardCharsets.US_ASCII)));
    }

    private InvalidInputException fault(String message) {
        return new InvalidInputException(
                downloads.stream().map(one -> one.file().toString()).collect(Collectors.joining(", ")) + ": "
                        + hints.addTo(message));
    }
}
