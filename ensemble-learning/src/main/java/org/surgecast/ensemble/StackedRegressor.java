package org.surgecast.ensemble;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/**
 * Several fitted regressors, and one that combines their predictions. {@link Stacking} builds one from scratch.
 * Members keep the order of a {@code LinkedHashMap} or {@code SortedMap}, and are otherwise sorted by name. Immutable.
 */
public final class StackedRegressor implements FittedRegressor {
    private final Map<String, FittedRegressor> members;
    private final FittedRegressor combiner;

    StackedRegressor(Map<String, FittedRegressor> members, FittedRegressor combiner) {
        this.members = members;
        this.combiner = combiner;
    }

    /**
     * Learns to combine ready members.
     *
     * @param outOfFold a column named for each member, holding predictions made without sight of their own rows
     */
    public static StackedRegressor fit(
            Map<String, ? extends FittedRegressor> members, Features outOfFold, double[] target, Regressor combiner) {
        Map<String, FittedRegressor> ordered = ordered(members);
        return new StackedRegressor(ordered, combiner.fit(complete(outOfFold, ordered), target));
    }

    /**
     * Predicts the intercept plus each member's prediction times its weight.
     *
     * @throws InvalidInputException unless there is a weight for each member and for no other name
     */
    public static StackedRegressor of(
            Map<String, ? extends FittedRegressor> members, Map<String, Double> weights, double intercept) {
        Map<String, FittedRegressor> ordered = ordered(members);
        List<String> names = List.copyOf(ordered.keySet());
        if (!weights.keySet().equals(ordered.keySet())) {
            throw new InvalidInputException(
                    "the weights are for " + new TreeMap<>(weights).keySet() + ", but the members are " + names);
        }
        double[] values = new double[names.size()];
        weights.forEach(
                (name, weight) -> values[names.indexOf(name)] = Checks.finite("the weight of '" + name + "'", weight));
        Checks.finite("the intercept", intercept);
        return new StackedRegressor(
                ordered, new RidgeRegression.Fit(names, values, new double[values.length], intercept, 0));
    }

    @Override
    public double[] predict(Features features) {
        return combine(memberPredictions(features));
    }

    @Override
    public StackedRegressor withThreads(int count) {
        Map<String, FittedRegressor> copies = new LinkedHashMap<>();
        members.forEach((name, member) -> copies.put(name, member.withThreads(count)));
        return new StackedRegressor(Collections.unmodifiableMap(copies), combiner.withThreads(count));
    }

    /** Each member's predictions, in a column of its name. */
    public Features memberPredictions(Features features) {
        Features predictions = Features.ofRows(features.rows());
        for (Map.Entry<String, FittedRegressor> member : members.entrySet()) {
            predictions = predictions.with(member.getKey(), member.getValue().predict(features));
        }
        return predictions;
    }

    /** The stack's predictions, from those of its members. */
    public double[] combine(Features memberPredictions) {
        return combiner.predict(complete(memberPredictions, members));
    }

    /** The members by name. */
    public Map<String, FittedRegressor> members() {
        return members;
    }

    /**
     * Each member's weight. Learnt weights need not add up to 1, and may be negative.
     *
     * @throws IllegalStateException unless the weights were given or learnt by {@link RidgeRegression}
     */
    public Map<String, Double> weights() {
        return line().coefficients();
    }

    /**
     * What is added to the weighted sum.
     *
     * @throws IllegalStateException unless the weights were given or learnt by {@link RidgeRegression}
     */
    public double intercept() {
        return line().intercept();
    }

    FittedRegressor combiner() {
        return combiner;
    }

    /** A copy whose order is the same in every run, as that of {@code Map.of} is not: the order sets the last bits. */
    static <T> Map<String, T> ordered(Map<String, ? extends T> members) {
        Checks.atLeast("the number of members", members.size(), 1);
        members.keySet().forEach(name -> Checks.notBlank("a member's name", name));
        boolean hasOrder = members instanceof LinkedHashMap || members instanceof SortedMap;
        return Collections.unmodifiableMap(
                new LinkedHashMap<String, T>(hasOrder ? members : new TreeMap<String, T>(members)));
    }

    private static Features complete(Features predictions, Map<String, FittedRegressor> members) {
        for (String name : members.keySet()) {
            double[] column = predictions.columnUnsafe(name);
            for (int row = 0; row < column.length; row++) {
                if (Double.isNaN(column[row])) {
                    throw new InvalidInputException("member '" + name + "' has no prediction in row " + (row + 1));
                }
            }
        }
        return predictions.select(List.copyOf(members.keySet()));
    }

    private RidgeRegression.Fit line() {
        if (combiner instanceof RidgeRegression.Fit line) {
            return line;
        }
        throw new IllegalStateException("this stack has no weights, as its combiner is not a ridge regression");
    }

    @Override
    public String toString() {
        return "stack of " + members.keySet() + " by " + combiner;
    }
}
