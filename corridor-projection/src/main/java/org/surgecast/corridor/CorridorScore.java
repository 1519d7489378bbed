package org.surgecast.corridor;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How well one method predicted y, over the corridors that were also observed in the period before. Immutable.
 */
public final class CorridorScore {
    /** Where the lags of a test period come from. */
    public enum Protocol {
        /** From the observed flows, however far the period lies from the training, as in Rogalski (2026). */
        OBSERVED_LAGS,
        /** From the calibrated flows predicted before it, as in a projection. Persistence keeps its last rate. */
        RECURSIVE
    }

    private final Protocol protocol;
    private final OptionalInt fold;
    private final String method;
    private long rows;
    private double sum;
    private double squares;
    private double squaredErrors;

    CorridorScore(Protocol protocol, OptionalInt fold, String method) {
        this.protocol = protocol;
        this.fold = fold;
        this.method = method;
    }

    /** Only while the validation is being put together. */
    void add(double observed, double predicted) {
        rows++;
        sum += observed;
        squares += observed * observed;
        squaredErrors += (observed - predicted) * (observed - predicted);
    }

    public Protocol protocol() {
        return protocol;
    }

    /** The fold, from 1; empty for all folds but the first, pooled. */
    public OptionalInt fold() {
        return fold;
    }

    /** "stack", "persistence", or a member's name. */
    public String method() {
        return method;
    }

    /** The number of predictions scored. */
    public long rows() {
        return rows;
    }

    /** 1 − squared errors / squared deviations from the mean; empty if the outcomes do not vary. */
    public OptionalDouble rSquared() {
        double deviations = squares - sum * sum / rows;
        return deviations > 0 ? OptionalDouble.of(1 - squaredErrors / deviations) : OptionalDouble.empty();
    }

    /** The root mean squared error. */
    public double rmse() {
        return Math.sqrt(squaredErrors / rows);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s, %s, fold %s: R² %.4f",
                method,
                protocol,
                fold.isPresent() ? Integer.toString(fold.getAsInt()) : "2 on",
                rSquared().orElse(Double.NaN));
    }
}
