package org.surgecast.io;

import static org.surgecast.io.internal.table.Text.quote;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.io.SurvivalLayout.Role;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.io.internal.table.RowException;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;
import org.surgecast.survival.SurvivalData;

/** The columns of one table of durations, as they fill. */
final class SurvivalRows {
    private static final Pattern IDLE_ENDING = Pattern.compile("(?<=\\d)[.,]0++$|\\.$");

    private final Map<Role, List<SurvivalColumn>> roles = new EnumMap<>(Role.class);
    private final List<SurvivalColumn> all = new ArrayList<>();
    private final IntStream.Builder lines = IntStream.builder();
    private final Set<String> withGaps = new TreeSet<>();
    private final Table table;
    private final SurvivalLayout layout;
    private final Numbers parser;
    private int kept;
    private int dropped;

    SurvivalRows(Table table, SurvivalLayout layout) {
        this.table = table;
        this.layout = layout;
        table.requireColumns(
                Stream.of(Role.values()).flatMap(role -> names(role).stream()).toList());
        table.allowRowNames();
        parser = Numbers.ofMeasures(table);
        for (Role role : Role.values()) {
            List<SurvivalColumn> own = new ArrayList<>();
            for (String name : names(role)) {
                SurvivalColumn column = new SurvivalColumn(table, parser, name, layout.kindOf(role, name));
                if (own.stream().anyMatch(other -> other.index() == column.index())) {
                    throw new InvalidInputException((role == Role.COVARIATES ? "the covariate " : "the column ")
                            + quote(name) + " is given twice");
                }
                own.add(column);
            }
            roles.put(role, own);
            all.addAll(own);
        }
        if (only(Role.TIME).index() == only(Role.EVENT).index()) {
            throw new InvalidInputException("the time and the event must be different columns");
        }
    }

    void add(List<String> cells) {
        if (layout.dropsMissing() && all.stream().anyMatch(column -> column.isMissing(cells))) {
            all.stream().filter(column -> column.isMissing(cells)).forEach(column -> withGaps.add(column.name()));
            dropped++;
            return;
        }
        all.forEach(column -> column.add(cells));
        lines.add(table.line());
        kept++;
    }

    SurvivalReport build() {
        if (kept == 0) {
            throw new InvalidInputException("every row has a missing value, in " + Text.list(withGaps));
        }
        if (dropped > 0) {
            table.account()
                    .note(
                            Kind.SKIPPED,
                            dropped + (dropped == 1 ? " row" : " rows") + " of " + (kept + dropped)
                                    + ", for a missing value in " + Text.list(withGaps));
        }
        all.forEach(SurvivalColumn::checkUnavailable);
        parser.decide();
        SurvivalData data = withRoles(only(Role.TIME).numbers());
        for (SurvivalColumn column : columns(Role.COVARIATES)) {
            String reference = layout.references().getOrDefault(column.name(), SurvivalLayout.FIRST_LEVEL);
            data = column.isText()
                    ? data.withCategorical(
                            column.name(),
                            column.labels(),
                            reference.equals(SurvivalLayout.FIRST_LEVEL) ? column.firstLevel() : reference)
                    : data.withNumeric(column.name(), column.numbers());
        }
        SurvivalReport report = SurvivalReport.of(data);
        return has(Role.GROUPS)
                ? report.withGroups(only(Role.GROUPS).name(), only(Role.GROUPS).labels())
                : report;
    }

    private SurvivalData withRoles(double[] times) {
        String value = layout.eventValue();
        SurvivalData data = SurvivalData.of(times, value == null ? flags() : rowsWith(value));
        data = has(Role.ENTRY) ? data.withEntry(entries(only(Role.ENTRY), times)) : data;
        data = has(Role.WEIGHTS) ? data.withWeights(only(Role.WEIGHTS).numbers()) : data;
        data = has(Role.OFFSET) ? data.withOffset(only(Role.OFFSET).numbers()) : data;
        data = has(Role.CLUSTERS)
                ? data.withClusters(
                        only(Role.CLUSTERS).name(), only(Role.CLUSTERS).labels())
                : data;
        Map<String, String[]> strata = new HashMap<>();
        columns(Role.STRATA).forEach(column -> strata.put(column.name(), column.labels()));
        return switch (strata.size()) {
            case 0 -> data;
            case 1 ->
                data.withStrata(only(Role.STRATA).name(), only(Role.STRATA).labels());
            default -> data.withStrata(strata);
        };
    }

    private boolean[] flags() {
        double[] flags = only(Role.EVENT).numbers();
        boolean[] events = new boolean[flags.length];
        for (int row = 0; row < flags.length; row++) {
            events[row] = flags[row] == 1;
        }
        return events;
    }

    private boolean[] rowsWith(String value) {
        SurvivalColumn column = only(Role.EVENT);
        String[] labels = column.labels();
        String wanted = plain(value);
        Map<String, String> forms = new HashMap<>();
        Set<String> others = new TreeSet<>();
        boolean[] events = new boolean[labels.length];
        for (int row = 0; row < labels.length; row++) {
            events[row] =
                    forms.computeIfAbsent(labels[row], SurvivalRows::plain).equals(wanted);
            if (!events[row]) {
                others.add(labels[row]);
            }
        }
        if (!forms.containsValue(wanted)) {
            throw new InvalidInputException("the --event-value " + quote(value) + " never occurs in the column "
                    + quote(column.name()) + ", which has " + Text.list(others));
        }
        if (others.size() > 1) {
            table.account()
                    .note(
                            Kind.ASSUMED,
                            "these values of " + quote(column.name()) + " are all censored: " + Text.list(others));
        }
        return events;
    }

    /** One form for "Dead." and "dead", and for 2 and 2.0. */
    private static String plain(String status) {
        return IDLE_ENDING
                .matcher(Text.fold(Normalizer.normalize(status, Normalizer.Form.NFKC)))
                .replaceAll("");
    }

    private double[] entries(SurvivalColumn column, double[] times) {
        double[] entries = column.numbers();
        for (int row = 0; row < times.length; row++) {
            if (entries[row] >= times[row]) {
                throw new RowException(
                        lines.build().toArray()[row],
                        "the entry in \"" + column.name() + "\", " + Checks.show(entries[row])
                                + ", must be before the time in \""
                                + only(Role.TIME).name() + "\", "
                                + Checks.show(times[row]));
            }
        }
        return entries;
    }

    /** The command splits strata at commas, but one heading may have a comma in it. */
    private List<String> names(Role role) {
        List<String> names = layout.names(role);
        if (role != Role.STRATA || names.size() < 2) {
            return names;
        }
        String joined = String.join(",", names);
        return table.header().stream()
                .filter(heading -> heading.replace(", ", ",").equalsIgnoreCase(joined))
                .findFirst()
                .map(List::of)
                .orElse(names);
    }

    private List<SurvivalColumn> columns(Role role) {
        return roles.getOrDefault(role, List.of());
    }

    private boolean has(Role role) {
        return !columns(role).isEmpty();
    }

    private SurvivalColumn only(Role role) {
        return columns(role).get(0);
    }
}
