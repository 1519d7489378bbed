package org.surgecast.survival.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.surgecast.InvalidInputException;

/** The named columns of a design matrix: numbers as they are, and an indicator for each level but the reference. */
public final class Terms {
    private record Category(String name, Map<String, Integer> termOfLevel) {}

    private static final int REFERENCE_LEVEL = -1;
    private static final int LEVELS_IN_MESSAGE = 30;

    private final List<String> names;
    private final Map<String, String> referenceLevels;
    private final List<Category> categories = new ArrayList<>();
    private final boolean[] isIndicator;

    /** A name that starts with a category's name and "=" is an indicator. */
    public Terms(List<String> names, Map<String, String> referenceLevels) {
        this.names = List.copyOf(names);
        this.referenceLevels = Collections.unmodifiableMap(new LinkedHashMap<>(referenceLevels));
        this.isIndicator = new boolean[names.size()];
        Set<String> seen = new HashSet<>(referenceLevels.keySet());
        for (String name : names) {
            if (!seen.add(name)) {
                throw new InvalidInputException("the name '" + name + "' is used twice");
            }
        }
        referenceLevels.forEach((name, level) -> categories.add(claimIndicators(name, level)));
    }

    public static String indicator(String category, String level) {
        return category + "=" + level;
    }

    public static InvalidInputException unknownTerm(String term, List<String> known) {
        return new InvalidInputException("there is no term '" + term + "'; the terms are " + known);
    }

    public static InvalidInputException unknownLevel(String name, String level, Collection<String> known) {
        return new InvalidInputException("'" + level + "' is not a known level of '" + name + "', which has "
                + Names.upTo(LEVELS_IN_MESSAGE, known));
    }

    public List<String> names() {
        return names;
    }

    public Map<String, String> referenceLevels() {
        return referenceLevels;
    }

    public int indexOf(String term) {
        int index = names.indexOf(term);
        if (index < 0) {
            throw unknownTerm(term, names);
        }
        return index;
    }

    /** The number of terms that a covariate has. */
    public int countOf(String covariate) {
        return categories.stream()
                .filter(category -> category.name().equals(covariate))
                .mapToInt(category -> category.termOfLevel().size() - 1)
                .findFirst()
                .orElse(1);
    }

    /** Each term's value less its reference. */
    public double[] centred(UnaryOperator<String> levelOf, ToDoubleFunction<String> numberOf, double[] reference) {
        double[] values = encode(levelOf, numberOf);
        Arrays.setAll(values, term -> values[term] - reference[term]);
        return values;
    }

    /** Each term's value, from a subject's levels and numbers by name. */
    public double[] encode(UnaryOperator<String> levelOf, ToDoubleFunction<String> numberOf) {
        double[] row = new double[names.size()];
        for (Category category : categories) {
            String level = levelOf.apply(category.name());
            Integer term = category.termOfLevel().get(level);
            if (term == null) {
                throw unknownLevel(
                        category.name(), level, category.termOfLevel().keySet());
            }
            if (term != REFERENCE_LEVEL) {
                row[term] = 1;
            }
        }
        for (int term = 0; term < row.length; term++) {
            if (!isIndicator[term]) {
                row[term] = numberOf.applyAsDouble(names.get(term));
            }
        }
        return row;
    }

    private Category claimIndicators(String category, String referenceLevel) {
        Map<String, Integer> termOfLevel = new LinkedHashMap<>();
        termOfLevel.put(referenceLevel, REFERENCE_LEVEL);
        String prefix = indicator(category, "");
        for (int term = 0; term < names.size(); term++) {
            String name = names.get(term);
            if (!name.startsWith(prefix)) {
                continue;
            }
            if (isIndicator[term]) {
                throw new InvalidInputException("the term '" + name + "' could belong to two categories; rename one");
            }
            if (termOfLevel.put(name.substring(prefix.length()), term) != null) {
                throw new InvalidInputException("'" + name + "' is the reference level, so it cannot be a term");
            }
            isIndicator[term] = true;
        }
        return new Category(category, termOfLevel);
    }
}
