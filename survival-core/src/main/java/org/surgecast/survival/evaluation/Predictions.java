package org.surgecast.survival.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.internal.input.HazardChecks;
import org.surgecast.survival.internal.input.RowChecks;

/**
 * What a model says of each row of some data, given the row's covariates and offset and that it reached its entry.
 *
 * <p>Values are at the model's point estimate, and are computed when asked for. Where a model gives a row no chance of
 * having reached its entry, it is taken to predict a certain end, so that a score counts the mistake against it.
 * Immutable.
 */
public final class Predictions {
    private final SurvivalData data;
    private final List<Subject> subjects;

    /** The source row is kept for messages, which a subset must not renumber. */
    private record Subject(SurvivalModel model, Covariates x, double multiplier, int sourceRow) {
        double hazardAfter(double earlier, double time) {
            return HazardChecks.notFalling(earlier, model.cumulativeHazard(time, x), time, x);
        }
    }

    private Predictions(SurvivalData data, List<Subject> subjects) {
        this.data = data;
        this.subjects = subjects;
    }

    /** One model for all rows. */
    public static Predictions of(SurvivalModel model, SurvivalData data) {
        return byRow(row -> model, data);
    }

    /** A model for each row's index, such as one that was fitted without that row. */
    public static Predictions byRow(IntFunction<? extends SurvivalModel> modelOfRow, SurvivalData data) {
        return new Predictions(
                data,
                IntStream.range(0, data.size())
                        .mapToObj(row -> new Subject(
                                modelOfRow.apply(row), data.covariates(row), StrictMath.exp(data.offset(row)), row))
                        .toList());
    }

    /** The rows that are predicted. */
    public SurvivalData data() {
        return data;
    }

    /** The predictions for these rows, in this order. */
    public Predictions subset(int[] rows) {
        return new Predictions(
                data.subset(rows), Arrays.stream(rows).mapToObj(subjects::get).toList());
    }

    /** P(D ≤ time | D &gt; entry) = 1 − S(time) / S(entry), for a time that is not before the row's entry. */
    public double endProbability(int row, double time) {
        if (Checks.notNegative("time", time) < data.entry(row)) {
            throw new InvalidInputException("time " + Checks.show(time) + " is before " + RowChecks.place("entry", row)
                    + ", which is " + Checks.show(data.entry(row)));
        }
        return -StrictMath.expm1(-hazard(row, data.entry(row), time));
    }

    /** H(to) − H(from). Without entries a row is at risk from before time 0, so nothing is taken off. */
    double hazard(int row, double from, double to) {
        Subject subject = subjects.get(row);
        try {
            double spent = data.hasEntries() ? subject.hazardAfter(0, from) : 0;
            double reached = subject.hazardAfter(spent, to);
            if (reached == Double.POSITIVE_INFINITY) {
                return reached;
            }
            return reached == spent ? 0 : (reached - spent) * subject.multiplier;
        } catch (InvalidInputException e) {
            throw new InvalidInputException("cannot predict row " + (subject.sourceRow + 1) + ": " + e.getMessage(), e);
        }
    }

    @Override
    public String toString() {
        return "Predictions[" + data + "]";
    }
}
