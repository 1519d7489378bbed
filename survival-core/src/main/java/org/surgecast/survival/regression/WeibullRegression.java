package org.surgecast.survival.regression;

import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.estimation.Columns;
import org.surgecast.survival.internal.input.Labels;
import org.surgecast.survival.internal.input.RowChecks;
import org.surgecast.survival.internal.math.NewtonAscent;

/**
 * Fits the Weibull proportional hazards model, H(t | x) = (t / scale)<sup>shape</sup> exp(β′(x − means) + offset), by
 * maximum likelihood.
 *
 * <pre>{@code
 * WeibullFit fit = WeibullRegression.fitter().fit(SurvivalData.of(time, event).withNumeric("dose", dose));
 * double survival = fit.model().survival(30, Covariates.of("dose", 2));
 * }</pre>
 *
 * <p>It takes late entry, weights and offsets from the data, and treats rows as independent whatever their clusters.
 * Times are taken as exact, unless {@link #withWholeYears} says that they are rounded up. An iteration costs O(n p²)
 * for n rows and p terms. Immutable.
 */
public final class WeibullRegression {
    /** A shape whose last step is below this share of itself, or of 1, is not what runs away. */
    private static final double SETTLED = 1e-2;

    private final boolean wholeYears;

    private WeibullRegression(boolean wholeYears) {
        this.wholeYears = wholeYears;
    }

    /** A fitter for exact times. */
    public static WeibullRegression fitter() {
        return new WeibullRegression(false);
    }

    /**
     * A copy for durations in whole years: an event at t lies in (t − 1, t], and a row censored at t outlasted t. Taken
     * as exact, such durations give too large a shape and too short a tail. Times and entries must be whole numbers up
     * to 10,000.
     */
    public WeibullRegression withWholeYears() {
        return new WeibullRegression(true);
    }

    /**
     * Fits every term of the data.
     *
     * @throws UnestimableTermException if a term is constant, collinear or has no finite estimate
     * @throws InvalidInputException if there are several strata, no events or an event at time 0, if whole years are
     *     not whole, or if the shape has no estimate
     */
    public WeibullFit fit(SurvivalData data) {
        check(data);
        int[] atRisk = IntStream.range(0, data.size())
                .filter(row -> data.time(row) > 0)
                .toArray();
        WeibullLikelihood.Rows rows = new WeibullLikelihood.Rows(data, atRisk, wholeYears);
        WeibullLikelihood start = new WeibullLikelihood(rows, rows.start());
        rows.matrix.checkStart(start.objective(), start.ofTerms());
        if (!start.tellsShape()) {
            throw noShape();
        }
        WeibullLikelihood maximum = NewtonAscent.FULL.maximise(
                start,
                parameters -> new WeibullLikelihood(rows, parameters),
                rows.matrix.meanWeight,
                last -> runaway(rows.matrix, last));
        if (!maximum.isConcave()) {
            throw noShape();
        }
        return new WeibullFit(data, rows, maximum);
    }

    private InvalidInputException runaway(ScaledDesign matrix, WeibullLikelihood last) {
        double[] step = last.step();
        boolean settled = Math.abs(step[matrix.width + 1]) <= SETTLED * Math.min(1, last.shape());
        return matrix.width > 0 && settled ? matrix.separated(step) : noShape();
    }

    private void check(SurvivalData data) {
        Labels strata = Columns.strata(data);
        if (strata != null && strata.levels().size() > 1) {
            throw new InvalidInputException("a Weibull model has no strata; make '" + strata.name()
                    + "' a categorical covariate, or fit each of the data's byStratum() apart");
        }
        Columns.requireEvents(data, "a Weibull model");
        for (int row = 0; row < data.size(); row++) {
            if (wholeYears) {
                AgeCells.checkWholeYears(data, row);
            }
            if (data.event(row) && data.time(row) == 0) {
                throw new InvalidInputException(
                        RowChecks.place("time", row) + " must be above 0 for an event in a Weibull model, but is 0");
            }
        }
    }

    private InvalidInputException noShape() {
        return new InvalidInputException("the Weibull shape has no finite estimate above 0: the events all fall "
                + (wholeYears
                        ? "in the first year, the last, or two in a row that no spell outlasts"
                        : "at the last time")
                + ", the terms predict their times exactly, or the hazard falls faster than 1 / time");
    }
}
