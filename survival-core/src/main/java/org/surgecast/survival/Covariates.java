package org.surgecast.survival;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/**
 * What is known of one subject, by name: numbers, and levels of categories.
 *
 * <p>For example, {@code Covariates.of("log_intensity", 1.2).with("region", "Asia")}. A stratum or a frailty group is
 * given as a level too. A model reads the names that it was fitted on and ignores the rest. Immutable.
 */
public final class Covariates {
    /** Between the names, and the levels, of strata that are made of several columns. */
    static final String JOINT = ", ";

    private static final Covariates NONE = new Covariates(Map.of());

    private final Map<String, Object> values;

    private Covariates(Map<String, Object> values) {
        this.values = values;
    }

    /** No covariates, for models that have none. */
    public static Covariates none() {
        return NONE;
    }

    /**
     * One finite number.
     *
     * @throws InvalidInputException if the number is not finite
     */
    public static Covariates of(String name, double number) {
        return NONE.with(name, number);
    }

    /** One level of a category. */
    public static Covariates of(String name, String level) {
        return NONE.with(name, level);
    }

    /**
     * A copy with this finite number added or replaced.
     *
     * @throws InvalidInputException if the number is not finite
     */
    public Covariates with(String name, double number) {
        return plus(name, Checks.finite(name, number));
    }

    /** A copy with this level added or replaced. */
    public Covariates with(String name, String level) {
        return plus(name, level);
    }

    /** The names given, in alphabetical order. */
    public Set<String> names() {
        return Collections.unmodifiableSet(values.keySet());
    }

    /** Whether the name holds a level rather than a number or nothing. */
    public boolean hasLevel(String name) {
        return values.get(name) instanceof String;
    }

    /** The number of this name. It is an error if there is none. */
    public double number(String name) {
        if (values.get(name) instanceof Double number) {
            return number;
        }
        throw missing(name, "number");
    }

    /** The level of this name. It is an error if there is none. */
    public String level(String name) {
        if (values.get(name) instanceof String level) {
            return level;
        }
        List<String> parts = List.of(name.split(JOINT, -1));
        if (parts.stream().allMatch(this::hasLevel)) {
            return parts.stream().map(this::level).collect(Collectors.joining(JOINT));
        }
        throw missing(name, "level");
    }

    private Covariates plus(String name, Object value) {
        Map<String, Object> copy = new TreeMap<>(values);
        copy.put(Checks.notBlank("a covariate's name", name), value);
        return new Covariates(copy);
    }

    private InvalidInputException missing(String name, String kind) {
        return new InvalidInputException("the model needs a " + kind + " for '" + name + "', but was given " + this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Covariates that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
