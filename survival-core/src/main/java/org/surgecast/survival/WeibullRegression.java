package org.surgecast.survival;

import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;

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
 * Times are taken as exact: durations rounded up to whole years give too large a shape, and belong in a
 * {@link GroupedTimeRegression}. An iteration costs O(n p²) for n rows and p terms. Immutable.
 */
public final class WeibullRegression {
    /** A shape whose last step is smaller than this is not what runs away. */
    private static final double SETTLED = 1e-2;

    private WeibullRegression() {}

    /** A fitter. */
    public static WeibullRegression fitter() {
        return new WeibullRegression();
    }

    /**
     * Fits every term of the data.
     *
     * @throws UnestimableTermException if a term is constant, collinear or has no finite estimate
     * @throws InvalidInputException if there are strata, no events or an event at time 0, or if the shape has no
     *     estimate
     */
    public WeibullFit fit(SurvivalData data) {
        check(data);
        int[] atRisk = IntStream.range(0, data.size())
                .filter(row -> data.time(row) > 0)
                .toArray();
        WeibullLikelihood.Rows rows = new WeibullLikelihood.Rows(data, atRisk);
        WeibullLikelihood start = new WeibullLikelihood(rows, rows.start());
        rows.matrix.checkStart(start.objective(), start.ofTerms());
        if (start.information().redundantTerm().isPresent()) {
            throw noShape();
        }
        int shape = rows.matrix.width + 1;
        WeibullLikelihood maximum = NewtonAscent.maximise(
                start,
                parameters -> new WeibullLikelihood(rows, parameters),
                rows.matrix.meanWeight,
                step -> shape == 1 || Math.abs(step[shape]) > SETTLED ? noShape() : rows.matrix.separated(step));
        return new WeibullFit(data, rows, maximum);
    }

    private static void check(SurvivalData data) {
        data.strataName().ifPresent(name -> {
            throw new InvalidInputException("a Weibull model has no strata; make '" + name
                    + "' a categorical covariate, or fit each of its levels apart");
        });
        if (data.events() == 0) {
            throw new InvalidInputException(
                    "a Weibull model needs events, but all " + data.size() + " rows are censored");
        }
        for (int row = 0; row < data.size(); row++) {
            if (data.event(row) && data.time(row) == 0) {
                throw new InvalidInputException(
                        Column.place("time", row) + " must be above 0 for an event in a Weibull model, but is 0");
            }
        }
    }

    private static InvalidInputException noShape() {
        return new InvalidInputException("the Weibull shape has no finite estimate above 0: the events all fall at the"
                + " last time, the terms predict their times exactly, or the hazard falls faster than 1 / time");
    }
}
