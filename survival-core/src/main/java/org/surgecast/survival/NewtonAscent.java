package org.surgecast.survival;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.surgecast.InvalidInputException;

/**
 * Climbs a concave log-likelihood by Newton's method with step halving. Each parameter should be scaled so that a
 * change of 1 moves a log hazard by about 1 at most.
 *
 * <p>Near a maximum both the gain and the step vanish. On a ridge to infinity the step keeps its length.
 */
final class NewtonAscent {
    /** The likelihood at one value of the parameters. */
    interface Point {
        double[] parameters();

        /** The log-likelihood less any penalty. */
        double objective();

        double[] score();

        Information information();

        /** The inverse of the information times the score. */
        double[] step();
    }

    private static final int MAX_ITERATIONS = 200;
    private static final int MAX_HALVINGS = 12;

    /** Bounds on the squared length of a step in standard errors, for rows of mean weight 1. */
    private static final double FLAT = 1e-10;

    private static final double CONVERGED = 1e-17;

    /** Small, because the chance of an event nears 1 so fast that steps along such a ridge are only about 0.03. */
    private static final double MOVING = 1e-4;

    /** A step may change a parameter by this much, or double it. More can land on a plateau. */
    private static final double FIRST_STRIDE = 3;

    /** The relative fall in the objective that is put down to rounding. */
    private static final double ROUNDING = 1e-11;

    private NewtonAscent() {}

    /** The last argument words the error, given the last step, if there is no finite maximum. */
    static <P extends Point> P maximise(
            P start, Function<double[], P> at, double meanWeight, Function<double[], InvalidInputException> failure) {
        P point = start;
        boolean wasFlat = false;
        for (int iteration = 0; ; iteration++) {
            double[] step = point.step();
            double gain = Covariance.dot(step, point.score()) / meanWeight;
            boolean flat = gain < FLAT;
            if (!isMoving(point.parameters(), step) && (gain < CONVERGED || (flat && wasFlat))) {
                return point;
            }
            if ((flat && wasFlat) || iteration == MAX_ITERATIONS) {
                throw failure.apply(step);
            }
            point = climb(point, step, at, meanWeight).orElseThrow(() -> failure.apply(step));
            wasFlat = flat;
        }
    }

    private static <P extends Point> Optional<P> climb(
            P from, double[] step, Function<double[], P> at, double meanWeight) {
        double[] origin = from.parameters();
        double longest = 1;
        for (int i = 0; i < step.length; i++) {
            longest = Math.min(longest, Math.max(FIRST_STRIDE, Math.abs(origin[i])) / Math.abs(step[i]));
        }
        double floor = from.objective() - ROUNDING * (meanWeight + Math.abs(from.objective()));
        for (int halving = 0; halving <= MAX_HALVINGS; halving++) {
            double share = Math.scalb(longest, -halving);
            double[] parameters = new double[step.length];
            Arrays.setAll(parameters, i -> origin[i] + share * step[i]);
            P trial = at.apply(parameters);
            if (Double.isFinite(trial.objective())
                    && trial.objective() >= floor
                    && trial.information().redundantTerm().isEmpty()) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }

    private static boolean isMoving(double[] parameters, double[] step) {
        for (int i = 0; i < step.length; i++) {
            if (Math.abs(step[i]) > MOVING * Math.max(1, Math.abs(parameters[i]))) {
                return true;
            }
        }
        return false;
    }
}
