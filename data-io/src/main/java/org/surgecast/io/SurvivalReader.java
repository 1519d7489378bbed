package org.surgecast.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.io.SurvivalColumn.Kind;
import org.surgecast.survival.SurvivalData;

/**
 * Reads durations from comma-separated UTF-8 text: a header, then one row for each spell or part of one.
 *
 * <p>Columns are found by name, in any letter case; others are ignored. An event is 1, true or yes, and a censored row
 * 0, false or no. A covariate of text is categorical, with its first level in Unicode order as the reference. Missing
 * values, covariates that mix numbers and text, and levels that differ only as "Asia" and "asia" do are refused: no
 * row is ever dropped.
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

    private SurvivalReader(Map<Role, String> names, List<String> covariates, Map<String, String> referenceLevels) {
        this.names = names;
        this.covariates = covariates;
        this.referenceLevels = referenceLevels;
    }

    /** A reader of these two columns. */
    public static SurvivalReader of(String timeColumn, String eventColumn) {
        return new SurvivalReader(Map.of(), List.of(), Map.of())
                .with(Role.TIME, timeColumn)
                .with(Role.EVENT, eventColumn);
    }

    /** A copy that reads these columns as the covariates, in this order. */
    public SurvivalReader withCovariates(List<String> columns) {
        return new SurvivalReader(
                names, columns.stream().map(SurvivalReader::checked).toList(), referenceLevels);
    }

    /** A copy that takes every cell of a covariate, the strata or the clusters as a level, even 3 or NA. */
    public SurvivalReader withCategorical(String column) {
        return withCategorical(column, FIRST_LEVEL);
    }

    /** As {@link #withCategorical(String)}, for a covariate with this reference level. */
    public SurvivalReader withCategorical(String column, String referenceLevel) {
        Map<String, String> levels = new HashMap<>(referenceLevels);
        levels.put(checked(column), referenceLevel.strip());
        return new SurvivalReader(names, covariates, levels);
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

    /**
     * Reads the whole file.
     *
     * @throws InvalidInputException naming the file, and the line and column of any cell at fault
     */
    public SurvivalData read(Path file) {
        for (String name : referenceLevels.keySet()) {
            if (!covariates.contains(name)
                    && !name.equals(names.get(Role.STRATA))
                    && !name.equals(names.get(Role.CLUSTERS))) {
                throw new InvalidInputException(
                        "'" + name + "' is declared categorical, but is not a covariate, the strata or the clusters");
            }
        }
        Table table = new Table();
        CsvRows.forEach(file, table);
        if (table.rows == 0) {
            throw new InvalidInputException(
                    file + (table.width == 0 ? ": the file is empty" : ": the file has a header but no rows"));
        }
        return table.build();
    }

    private SurvivalReader with(Role role, String column) {
        Map<Role, String> changed = new EnumMap<>(Role.class);
        changed.putAll(names);
        changed.put(role, checked(column));
        return new SurvivalReader(changed, covariates, referenceLevels);
    }

    private static String checked(String column) {
        return Checks.notBlank("a column's name", column).strip();
    }

    /** Takes the first row as the header and the others as data. */
    private final class Table implements Consumer<List<String>> {
        private final Map<Role, SurvivalColumn> roles = new EnumMap<>(Role.class);
        private final List<SurvivalColumn> terms = new ArrayList<>();
        private int width;
        private int rows;

        @Override
        public void accept(List<String> cells) {
            if (width == 0) {
                findColumns(cells);
                return;
            }
            if (cells.size() != width) {
                throw new InvalidInputException("the row has " + cells.size() + " cells, but the header has " + width);
            }
            roles.values().forEach(column -> column.add(cells));
            terms.forEach(column -> column.add(cells));
            SurvivalColumn entry = roles.get(Role.ENTRY);
            SurvivalColumn time = required(Role.TIME);
            if (entry != null && entry.lastNumber() >= time.lastNumber()) {
                throw new InvalidInputException("the entry in \"" + entry.name() + "\", "
                        + Checks.show(entry.lastNumber()) + ", must be before the time in \"" + time.name() + "\", "
                        + Checks.show(time.lastNumber()));
            }
            rows++;
        }

        SurvivalData build() {
            double[] flags = required(Role.EVENT).numbers();
            boolean[] events = new boolean[rows];
            for (int row = 0; row < rows; row++) {
                events[row] = flags[row] == 1;
            }
            SurvivalData data = SurvivalData.of(required(Role.TIME).numbers(), events);
            for (Map.Entry<Role, SurvivalColumn> role : roles.entrySet()) {
                SurvivalColumn column = role.getValue();
                data = switch (role.getKey()) {
                    case TIME, EVENT -> data;
                    case ENTRY -> data.withEntry(column.numbers());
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

        private void findColumns(List<String> header) {
            width = header.size();
            names.forEach((role, name) -> {
                boolean declared = role.kind == Kind.GROUP && referenceLevels.containsKey(name);
                roles.put(role, new SurvivalColumn(header, name, declared ? Kind.CATEGORY : role.kind));
            });
            if (required(Role.TIME).index() == required(Role.EVENT).index()) {
                throw new InvalidInputException("the time and the event must be different columns");
            }
            for (String name : covariates) {
                SurvivalColumn column = new SurvivalColumn(
                        header, name, referenceLevels.containsKey(name) ? Kind.CATEGORY : Kind.COVARIATE);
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
