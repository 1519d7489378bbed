package org.surgecast.survival.internal.math;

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
public final class NewtonAscent {
    /** For Cox's partial likelihood, whose steps along a ridge are about 1. */
    public static final NewtonAscent PARTIAL = new NewtonAscent(1e-18, 1e-3, 6);

    /** For a full likelihood. The chance of an event nears 1 so fast that steps along a ridge are only about 0.03. */
    public static final NewtonAscent FULL = new NewtonAscent(1e-17, 1e-4, 3);

    /** The likelihood at one value of the parameters. */
    public interface Point {
        double[] parameters();

        /** The log-likelihood less any penalty. */
        double objective();

        double[] score();

        Information information();

        /** The inverse of the information times the score. */
        default double[] step() {
            return information().solve(score());
        }
    }

    private static final int MAX_ITERATIONS = 200;
    private static final int MAX_HALVINGS = 12;

    /** A bound on the gain: the squared length of a step in standard errors, for rows of mean weight 1. */
    private static final double FLAT = 1e-10;

    /** The relative fall in the objective that is put down to rounding. */
    private static final double ROUNDING = 1e-11;

    /** A gain below this needs no further step. */
    private final double converged;

    /** A parameter is still moving if its step is above this share of its size, or of 1. */
    private final double moving;

    /** A step may change a parameter by this much, or double it. More can land on a plateau. */
    private final double firstStride;

    private NewtonAscent(double converged, double moving, double firstStride) {
        this.converged = converged;
        this.moving = moving;
        this.firstStride = firstStride;
    }

    /** The last argument words the error, given the last point, if there is no finite maximum. */
    public <P extends Point> P maximise(
            P start, Function<double[], P> at, double meanWeight, Function<P, InvalidInputException> failure) {
        P point = start;
        boolean wasFlat = false;
        for (int iteration = 0; ; iteration++) {
            double[] step = point.step();
            double gain = Vectors.dot(step, point.score()) / meanWeight;
            boolean flat = gain < FLAT;
            if (!isMoving(point.parameters(), step) && (gain < converged || (flat && wasFlat))) {
                return point;
            }
            if ((flat && wasFlat) || iteration == MAX_ITERATIONS) {
                throw failure.apply(point);
            }
            P last = point;
            point = climb(last, step, at, meanWeight).orElseThrow(() -> failure.apply(last));
            wasFlat = flat;
        }
    }

    /** Empty if no part of the step helps, as when a ridge has led to the limit of floating point. */
    private <P extends Point> Optional<P> climb(P from, double[] step, Function<double[], P> at, double meanWeight) {
        double[] origin = from.parameters();
        double longest = 1;
        for (int i = 0; i < step.length; i++) {
            longest = Math.min(longest, Math.max(firstStride, Math.abs(origin[i])) / Math.abs(step[i]));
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

    private boolean isMoving(double[] parameters, double[] step) {
        for (int i = 0; i < step.length; i++) {
            if (Math.abs(step[i]) > moving * Math.max(1, Math.abs(parameters[i]))) {
                return true;
            }
        }
        return false;
    }
}
