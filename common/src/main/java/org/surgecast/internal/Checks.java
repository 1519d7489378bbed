package org.surgecast.internal;

import org.surgecast.InvalidInputException;

/** Argument checks. Each returns its value, rejects NaN, and names the argument, the rule and the value. */
public final class Checks {
    /** Beyond this a factor would turn one person into more than a panel can count, and sums could overflow. */
    public static final double MAX_FACTOR = 1e12;

    private Checks() {}

    public static double finite(String name, double value) {
        return require(Double.isFinite(value), name, "a finite number", value);
    }

    public static double notNegative(String name, double value) {
        return require(Double.isFinite(value) && value >= 0, name, "a finite number of 0 or more", value);
    }

    public static double positive(String name, double value) {
        return require(Double.isFinite(value) && value > 0, name, "a finite number above 0", value);
    }

    /** Accepts what a scenario may multiply by. */
    public static double factor(String name, double value) {
        return between(name, value, 0, MAX_FACTOR);
    }

    public static double probability(String name, double value) {
        return require(value >= 0 && value <= 1, name, "from 0 to 1", value);
    }

    /** Accepts a quantile or confidence level, for which 0 and 1 have no meaning. */
    public static double level(String name, double value) {
        return require(value > 0 && value < 1, name, "above 0 and below 1", value);
    }

    public static int atLeast(String name, int value, int minimum) {
        if (value < minimum) {
            throw broken(name, "at least " + minimum, value);
        }
        return value;
    }

    public static int between(String name, int value, int minimumInclusive, int maximumInclusive) {
        if (value < minimumInclusive || value > maximumInclusive) {
            throw broken(name, "from " + minimumInclusive + " to " + maximumInclusive, value);
        }
        return value;
    }

    public static double between(String name, double value, double minimumInclusive, double maximumInclusive) {
        if (!(value >= minimumInclusive && value <= maximumInclusive)) {
            throw broken(name, "from " + show(minimumInclusive) + " to " + show(maximumInclusive), value);
        }
        return value;
    }

    public static String notBlank(String name, String value) {
        if (value.isBlank()) {
            throw new InvalidInputException(name + " must not be blank");
        }
        return value;
    }

    /** Writes a number for a message: whole numbers without a decimal point. */
    public static String show(double value) {
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }

    private static double require(boolean holds, String name, String rule, double value) {
        if (!holds) {
            throw broken(name, rule, value);
        }
        return value;
    }

    private static InvalidInputException broken(String name, String rule, double value) {
        return new InvalidInputException(name + " must be " + rule + ", but is " + show(value));
    }
}
