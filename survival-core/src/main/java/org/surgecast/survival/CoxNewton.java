package org.surgecast.survival;

import java.util.Arrays;
import java.util.Optional;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.UnestimableTermException.Reason;

/**
 * Climbs the partial likelihood by Newton's method with step halving, and tells a maximum from a ridge to infinity.
 *
 * <p>Near a maximum both the gain and the step vanish. On a ridge the gain vanishes while the step keeps its length.
 */
final class CoxNewton {
    private static final int MAX_ITERATIONS = 200;
    private static final int MAX_HALVINGS = 12;

    /** Bounds on the squared length of a step in standard errors, for rows of mean weight 1. */
    private static final double FLAT = 1e-10;

    private static final double CONVERGED = 1e-18;

    /** A coefficient is still moving if its step is above this share of its size, or of 1. */
    private static final double MOVING = 1e-3;

    /** A step may change a term's part of a log hazard by this much, or double it. More can land on a plateau. */
    private static final double FIRST_STRIDE = 6;

    /** The relative fall in log-likelihood that is put down to rounding. */
    private static final double ROUNDING = 1e-11;

    private final CoxDesign design;
    private final Ties ties;
    private final double[] penalty;
    private final double meanWeight;

    CoxNewton(CoxDesign design, Ties ties, double[] penalty) {
        this.penalty = penalty;
        this.design = design;
        this.ties = ties;
        meanWeight = Arrays.stream(design.weights).average().orElseThrow();
    }

    PartialLikelihood at(double[] beta) {
        return new PartialLikelihood(design, ties, penalty, beta);
    }

    /** The likelihood at β = 0, where any term without information is constant or collinear. */
    PartialLikelihood start() {
        PartialLikelihood start = at(new double[design.size()]);
        if (!Double.isFinite(start.logLikelihood())) {
            throw new InvalidInputException("the offsets or weights span too wide a range to compute a likelihood");
        }
        Information information = start.information();
        information.redundantTerm().ifPresent(term -> {
            if (term >= design.width) {
                throw tooWide();
            }
            throw new UnestimableTermException(
                    design.terms.get(term), information.isRedundantAlone() ? Reason.CONSTANT : Reason.COLLINEAR);
        });
        return start;
    }

    PartialLikelihood maximise(PartialLikelihood start) {
        PartialLikelihood point = start;
        boolean wasFlat = false;
        for (int iteration = 0; ; iteration++) {
            double[] step = point.information().solve(point.score());
            double gain = Covariance.dot(step, point.score()) / meanWeight;
            boolean flat = gain < FLAT;
            boolean moving = isMoving(point.beta(), step);
            if (!moving && (gain < CONVERGED || (flat && wasFlat))) {
                return point;
            }
            if ((flat && wasFlat) || iteration == MAX_ITERATIONS) {
                throw separated(step);
            }
            point = climb(point, step).orElseThrow(() -> separated(step));
            wasFlat = flat;
        }
    }

    /** Empty if no part of the step helps, as when a ridge has led to the limit of floating point. */
    private Optional<PartialLikelihood> climb(PartialLikelihood from, double[] step) {
        double share = 1;
        for (int term = 0; term < step.length; term++) {
            share = Math.min(share, Math.max(FIRST_STRIDE, Math.abs(from.beta()[term])) / Math.abs(step[term]));
        }
        double floor = from.objective() - ROUNDING * (meanWeight + Math.abs(from.objective()));
        for (int halving = 0; halving <= MAX_HALVINGS; halving++) {
            double[] beta = from.beta().clone();
            for (int term = 0; term < beta.length; term++) {
                beta[term] += share * step[term];
            }
            PartialLikelihood trial = at(beta);
            if (Double.isFinite(trial.objective())
                    && trial.objective() >= floor
                    && trial.information().redundantTerm().isEmpty()) {
                return Optional.of(trial);
            }
            share /= 2;
        }
        return Optional.empty();
    }

    private static boolean isMoving(double[] beta, double[] step) {
        for (int term = 0; term < step.length; term++) {
            if (Math.abs(step[term]) > MOVING * Math.max(1, Math.abs(beta[term]))) {
                return true;
            }
        }
        return false;
    }

    private static InvalidInputException tooWide() {
        return new InvalidInputException("the frailty's standard deviation, or the weights, are too large to fit");
    }

    private InvalidInputException separated(double[] step) {
        int fastest = 0;
        for (int term = 1; term < step.length; term++) {
            fastest = Math.abs(step[term]) > Math.abs(step[fastest]) ? term : fastest;
        }
        return fastest >= design.width
                ? tooWide()
                : new UnestimableTermException(design.terms.get(fastest), Reason.SEPARATED);
    }
}
