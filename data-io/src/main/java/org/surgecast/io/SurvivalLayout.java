package org.surgecast.io;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.io.SurvivalColumn.Kind;

/**
 * What a {@link SurvivalReader} was told about a table's columns.
 *
 * @param references the reference level of each column that is declared categorical
 * @param eventValue null if events are flags
 */
record SurvivalLayout(
        Map<Role, List<String>> columns,
        Map<String, String> references,
        @Nullable String eventValue,
        boolean dropsMissing) {
    static final SurvivalLayout EMPTY = new SurvivalLayout(Map.of(), Map.of(), null, false);
    static final String FIRST_LEVEL = "";

    /** What a column is for. */
    enum Role {
        TIME(Kind.TIME),
        EVENT(Kind.EVENT),
        ENTRY(Kind.TIME),
        WEIGHTS(Kind.WEIGHT),
        OFFSET(Kind.NUMBER),
        STRATA(Kind.GROUP),
        CLUSTERS(Kind.GROUP),
        GROUPS(Kind.GROUP),
        COVARIATES(Kind.COVARIATE);

        private final Kind kind;

        Role(Kind kind) {
            this.kind = kind;
        }

        private boolean takesLevels() {
            return kind == Kind.GROUP || kind == Kind.COVARIATE;
        }
    }

    SurvivalLayout with(Role role, List<String> names) {
        Map<Role, List<String>> changed = new EnumMap<>(Role.class);
        changed.putAll(columns);
        changed.put(role, names);
        return new SurvivalLayout(changed, references, eventValue, dropsMissing);
    }

    SurvivalLayout withReference(String column, String level) {
        Map<String, String> changed = new HashMap<>(references);
        changed.put(column, level);
        return new SurvivalLayout(columns, changed, eventValue, dropsMissing);
    }

    SurvivalLayout withEventValue(String value) {
        return new SurvivalLayout(columns, references, value, dropsMissing);
    }

    SurvivalLayout withMissingDropped() {
        return new SurvivalLayout(columns, references, eventValue, true);
    }

    List<String> names(Role role) {
        return columns.getOrDefault(role, List.of());
    }

    /** The names by which the header is known. */
    String[] headings() {
        return Stream.of(Role.values())
                .filter(role -> role != Role.COVARIATES && names(role).size() == 1)
                .map(role -> names(role).get(0))
                .toArray(String[]::new);
    }

    Kind kindOf(Role role, String name) {
        if (role == Role.EVENT && eventValue != null) {
            return Kind.STATUS;
        }
        return role.takesLevels() && references.containsKey(name) ? Kind.CATEGORY : role.kind;
    }

    void checkCategories() {
        for (String name : references.keySet()) {
            if (Stream.of(Role.values())
                    .noneMatch(role -> role.takesLevels() && names(role).contains(name))) {
                throw new InvalidInputException("'" + name
                        + "' is declared categorical, but is not a covariate, the strata, the clusters or the groups");
            }
        }
    }
}
