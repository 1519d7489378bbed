package org.surgecast.model.internal.waves;

import java.util.Arrays;
import org.surgecast.internal.Checks;
import org.surgecast.shape.LifecyclePosterior;
import org.surgecast.shape.ShapeModel;
import org.surgecast.shape.ShapePosterior;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalModel;

/**
 * Step 4 of the method: what a shape model expects of one wave, averaged over the joint posterior of its duration and
 * its curve. Immutable.
 */
public final class WaveCourse {
    /** The remaining years at which the shape model is asked. Each stands for the durations up to the next. */
    private static final int[] REMAINING = {1, 2, 3, 4, 6, 10, 16};

    /** A duration with less than this share of the prior chance of going on is passed over. */
    private static final double NEGLIGIBLE = 0.01;

    private static final WaveCourse LEVEL = new WaveCourse(new double[0], 0);

    private final double[] growth;
    private final double expectedPeak;

    private WaveCourse(double[] growth, double expectedPeak) {
        this.growth = growth;
        this.expectedPeak = expectedPeak;
    }

    /** A course that neither rises nor falls. */
    public static WaveCourse level() {
        return LEVEL;
    }

    /**
     * Works out the course.
     *
     * @param excess the latest excess over the baseline, above 0
     * @param survival the prior on the duration, with the covariates held as they are
     */
    public static WaveCourse of(
            ShapeModel shape, Trajectory seen, double excess, SurvivalModel survival, Covariates x) {
        if (Ages.isOutOfReach(seen.age(), survival, x)) {
            return LEVEL;
        }
        ShapePosterior posterior = shape.update(seen);
        double[] weights = weights(posterior, seen.age(), survival, x);
        double[] before = new double[REMAINING[REMAINING.length - 1]];
        double[] after = new double[before.length];
        double expectedPeak = seen.peak();
        for (int node = 0; node < REMAINING.length; node++) {
            double previous = excess;
            double peak = seen.peak();
            for (int ahead = 0; weights[node] > 0 && ahead < REMAINING[node]; ahead++) {
                double expected = Checks.notNegative(
                        "the shape model's excess", posterior.expectedExcess(seen.age() + REMAINING[node], ahead + 1));
                before[ahead] += weights[node] * previous;
                after[ahead] += weights[node] * expected;
                previous = expected;
                peak = Math.max(peak, seen.baseline() + expected);
            }
            if (weights[node] > 0 && posterior instanceof LifecyclePosterior exact) {
                peak = exact.peakNowcast(seen.age() + REMAINING[node]);
            }
            expectedPeak += weights[node] * (peak - seen.peak());
        }
        Arrays.setAll(after, ahead -> before[ahead] > 0 ? after[ahead] / before[ahead] : 1);
        return new WaveCourse(after, expectedPeak);
    }

    /** The expected excess of a year, counted from 0 for the next, over that of the year before, if the wave lasts. */
    public double growth(int ahead) {
        return ahead < growth.length ? growth[ahead] : 1;
    }

    /** The nowcast of the largest count, baseline included, or 0 if there is none. */
    public double expectedPeak() {
        return expectedPeak;
    }

    /** The posterior chance of each node. What is left to 1 is the chance of ending now. */
    private static double[] weights(ShapePosterior posterior, int age, SurvivalModel survival, Covariates x) {
        double[] lasting = new double[REMAINING.length + 1];
        Arrays.setAll(
                lasting, node -> node < REMAINING.length ? survival.conditionalSurvival(age, REMAINING[node], x) : 0);
        double[] prior = new double[REMAINING.length];
        Arrays.setAll(prior, node -> lasting[node] - lasting[node + 1]);
        double logEnding = StrictMath.log(1 - lasting[0]) + posterior.logLikelihood(age);
        double[] logs = new double[prior.length];
        Arrays.setAll(
                logs,
                node -> prior[node] > NEGLIGIBLE * lasting[0]
                        ? StrictMath.log(prior[node]) + posterior.logLikelihood(age + REMAINING[node])
                        : Double.NEGATIVE_INFINITY);
        double largest = Checks.finite(
                "the shape model's log likelihood", Arrays.stream(logs).reduce(logEnding, Math::max));
        double[] weights =
                Arrays.stream(logs).map(log -> StrictMath.exp(log - largest)).toArray();
        double total =
                StrictMath.exp(logEnding - largest) + Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }
}
