package org.surgecast.survival.regression;

import org.surgecast.InvalidInputException;

/** The data give a term no unique, finite coefficient. A caller may drop its covariate and fit again. */
public final class UnestimableTermException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    /** Why there is no estimate. More reasons may be added. */
    public enum Reason {
        /** The term is the same for all rows that are at risk together. */
        CONSTANT,
        /** The term is a linear function of earlier ones. */
        COLLINEAR,
        /** The likelihood keeps rising as the coefficient goes to infinity. */
        SEPARATED
    }

    private final String term;
    private final Reason reason;

    UnestimableTermException(String term, Reason reason) {
        super("'" + term + "' " + explain(reason));
        this.term = term;
        this.reason = reason;
    }

    /** The term at fault, such as {@code x} or {@code region=Asia}. If there are several, this is one of them. */
    public String term() {
        return term;
    }

    /** What is wrong with it. */
    public Reason reason() {
        return reason;
    }

    private static String explain(Reason reason) {
        return switch (reason) {
            case CONSTANT -> "is constant among the rows at risk at each event, so it has no estimate; drop it";
            case COLLINEAR -> "is collinear with the terms before it, so it has no estimate of its own; drop it";
            case SEPARATED ->
                "has no finite estimate: alone or with other terms, it separates the rows that end from those that"
                        + " go on; drop it, merge rare levels (the reference level may be the one), look for an extreme"
                        + " value, or fit a Cox or grouped-time model with a ridge penalty";
        };
    }
}
