package org.surgecast.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.io.SurvivalColumn.Kind;
import org.surgecast.io.internal.table.Numbers;
import org.surgecast.io.internal.table.RowException;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.TableFormat;
import org.surgecast.survival.SurvivalData;

/**
 * Reads durations from CSV, TSV, gzip or xlsx: a header, then one row for each spell or part of one.
 *
 * <p>Columns are found by name, in any letter case; others are ignored. An event is 1, true or yes, and a censored row
 * 0, false or no. A covariate of text is categorical, with its first level in Unicode order as the reference. Missing
 * values, covariates that mix numbers and text, and levels that differ only as "Asia" and "asia" do are refused: no
 * row of data is ever dropped.
 *
 * <p>Immutable and safe to share between threads.
 */
public final class SurvivalReader {
    private enum Role {
        TIME(Kind.TIME),
        EVENT(Kind.EVENT),
        ENTRY(Kind.TIME),
        WEIGHTS(Kind.WEIGHT),
        STRATA(Kind.GROUP),
        CLUSTERS(Kind.GROUP);

        private final Kind kind;

        Role(Kind kind) {
            this.kind = kind;
        }
    }

    private static final String FIRST_LEVEL = "";

    private final Map<Role, String> names;
    private final List<String> covariates;
    private final Map<String, String> referenceLevels;
    private final TableFormat format;

    private SurvivalReader(
            Map<Role, String> names, List<String> covariates, Map<String, String> referenceLevels, TableFormat format) {
        this.format = format;
        this.names = names;
        this.covariates = covariates;
        this.referenceLevels = referenceLevels;
    }

    /** A reader of these two columns. */
    public static SurvivalReader of(String timeColumn, String eventColumn) {
        return new SurvivalReader(Map.of(), List.of(), Map.of(), TableFormat.detected())
                .with(Role.TIME, timeColumn)
                .with(Role.EVENT, eventColumn);
    }

    /** A copy that reads these columns as the covariates, in this order. */
    public SurvivalReader withCovariates(List<String> columns) {
        return new SurvivalReader(
                names, columns.stream().map(SurvivalReader::checked).toList(), referenceLevels, format);
    }

    /** A copy that takes every cell of a covariate, the strata or the clusters as a level, even 3 or NA. */
    public SurvivalReader withCategorical(String column) {
        return withCategorical(column, FIRST_LEVEL);
    }

    /** As {@link #withCategorical(String)}, for a covariate with this reference level. */
    public SurvivalReader withCategorical(String column, String referenceLevel) {
        Map<String, String> levels = new HashMap<>(referenceLevels);
        levels.put(checked(column), referenceLevel.strip());
        return new SurvivalReader(names, covariates, levels, format);
    }

    /** A copy that reads {@linkplain SurvivalData#withEntry entries} from this column. */
    public SurvivalReader withEntry(String column) {
        return with(Role.ENTRY, column);
    }

    /** A copy that reads {@linkplain SurvivalData#withWeights weights} from this column. */
    public SurvivalReader withWeights(String column) {
        return with(Role.WEIGHTS, column);
    }

    /** A copy that reads {@linkplain SurvivalData#withStrata strata} from this column. */
    public SurvivalReader withStrata(String column) {
        return with(Role.STRATA, column);
    }

    /** A copy that reads {@linkplain SurvivalData#withClusters clusters} from this column. */
    public SurvivalReader withClusters(String column) {
        return with(Role.CLUSTERS, column);
    }

    /** A copy that reads files of this format, instead of detecting all of it. */
    public SurvivalReader withFormat(TableFormat tableFormat) {
        return new SurvivalReader(names, covariates, referenceLevels, tableFormat);
    }

    /**
     * Reads the whole file.
     *
     * @throws InvalidInputException naming the file, and the line and column of any cell at fault
     */
    public SurvivalData read(Path file) {
        return read(file, note -> {});
    }

    /** As {@link #read(Path)}, and hands over a note for each thing that was skipped or assumed. */
    public SurvivalData read(Path file, Consumer<? super ReadingNote> notes) {
        for (String name : referenceLevels.keySet()) {
            if (!covariates.contains(name)
                    && !name.equals(names.get(Role.STRATA))
                    && !name.equals(names.get(Role.CLUSTERS))) {
                throw new InvalidInputException(
                        "'" + name + "' is declared categorical, but is not a covariate, the strata or the clusters");
            }
        }
        String[] required = names.values().toArray(String[]::new);
        return Table.read(file, format, Table.naming(required), table -> {
            Spells spells = new Spells(table);
            table.forEachRow(spells::add);
            SurvivalData data = spells.build();
            table.account().notes().forEach(notes);
            return data;
        });
    }

    private SurvivalReader with(Role role, String column) {
        Map<Role, String> changed = new EnumMap<>(Role.class);
        changed.putAll(names);
        changed.put(role, checked(column));
        return new SurvivalReader(changed, covariates, referenceLevels, format);
    }

    private static String checked(String column) {
        return Checks.notBlank("a column's name", column).strip();
    }

    /** The columns of one table, as they fill. */
    private final class Spells {
        private final Map<Role, SurvivalColumn> roles = new EnumMap<>(Role.class);
        private final List<SurvivalColumn> terms = new ArrayList<>();
        private final IntStream.Builder lines = IntStream.builder();
        private final Table table;
        private final Numbers parser;

        Spells(Table table) {
            this.table = table;
            parser = Numbers.ofMeasures(table);
            findColumns();
        }

        void add(List<String> cells) {
            roles.values().forEach(column -> column.add(cells));
            terms.forEach(column -> column.add(cells));
            lines.add(table.line());
        }

        SurvivalData build() {
            parser.decide();
            double[] times = required(Role.TIME).numbers();
            double[] flags = required(Role.EVENT).numbers();
            boolean[] events = new boolean[flags.length];
            for (int row = 0; row < flags.length; row++) {
                events[row] = flags[row] == 1;
            }
            SurvivalData data = SurvivalData.of(times, events);
            for (Map.Entry<Role, SurvivalColumn> role : roles.entrySet()) {
                SurvivalColumn column = role.getValue();
                data = switch (role.getKey()) {
                    case TIME, EVENT -> data;
                    case ENTRY -> data.withEntry(entries(column, times));
                    case WEIGHTS -> data.withWeights(column.numbers());
                    case STRATA -> data.withStrata(column.name(), column.labels());
                    case CLUSTERS -> data.withClusters(column.name(), column.labels());
                };
            }
            for (SurvivalColumn column : terms) {
                String reference = referenceLevels.getOrDefault(column.name(), FIRST_LEVEL);
                data = column.isText()
                        ? data.withCategorical(
                                column.name(),
                                column.labels(),
                                reference.equals(FIRST_LEVEL) ? column.firstLevel() : reference)
                        : data.withNumeric(column.name(), column.numbers());
            }
            return data;
        }

        private double[] entries(SurvivalColumn column, double[] times) {
            double[] entries = column.numbers();
            for (int row = 0; row < times.length; row++) {
                if (entries[row] >= times[row]) {
                    throw new RowException(
                            lines.build().toArray()[row],
                            "the entry in \"" + column.name() + "\", "
                                    + Checks.show(entries[row]) + ", must be before the time in \""
                                    + required(Role.TIME).name() + "\", "
                                    + Checks.show(times[row]));
                }
            }
            return entries;
        }

        private void findColumns() {
            names.forEach((role, name) -> {
                boolean declared = role.kind == Kind.GROUP && referenceLevels.containsKey(name);
                roles.put(role, new SurvivalColumn(table, parser, name, declared ? Kind.CATEGORY : role.kind));
            });
            if (required(Role.TIME).index() == required(Role.EVENT).index()) {
                throw new InvalidInputException("the time and the event must be different columns");
            }
            for (String name : covariates) {
                SurvivalColumn column = new SurvivalColumn(
                        table, parser, name, referenceLevels.containsKey(name) ? Kind.CATEGORY : Kind.COVARIATE);
                if (terms.stream().anyMatch(other -> other.index() == column.index())) {
                    throw new InvalidInputException("the covariate \"" + name + "\" is given twice");
                }
                terms.add(column);
            }
        }

        private SurvivalColumn required(Role role) {
            return Objects.requireNonNull(roles.get(role));
        }
    }
}
