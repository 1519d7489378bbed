package org.surgecast.shape;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.Checks;

/**
 * The exact posterior of a {@link LifecycleModel} for one wave, given each duration D from its age up.
 *
 * <p>A duration is worked out when first asked for, and kept: about 30 bytes for each of its curves. After that a
 * draw allocates nothing, and takes three uniform numbers. Thread-safe.
 */
public final class LifecyclePosterior implements ShapePosterior {
    private final LifecycleModel model;
    private final Trajectory seen;
    private final Evidence evidence;
    private final double logConstant;

    // Entries have only final fields, and equal ones replace each other harmlessly: a race can only repeat work.
    private volatile @Nullable GivenDuration[] byYearsLeft = new GivenDuration[24];

    LifecyclePosterior(LifecycleModel model, Trajectory seen) {
        this.model = model;
        this.seen = seen;
        evidence = new Evidence(new LogExcess(seen), model.peakPrior(), model.noise());
        logConstant = evidence.logConstant();
    }

    @Override
    public void drawExcess(int duration, UniformRandomProvider rng, double[] ahead) {
        given(duration).drawExcess(rng, ahead);
    }

    /** The log density, given the duration, of the excesses seen that are above 0, the first year's too. */
    @Override
    public double logLikelihood(int duration) {
        return logConstant + given(duration).curves.logFit();
    }

    /** The exact mean excess at age + {@code yearsAhead} given the duration; next year is 1. */
    @Override
    public double expectedExcess(int duration, int yearsAhead) {
        return given(duration).expectedExcess(Checks.atLeast("yearsAhead", yearsAhead, 1));
    }

    /** E[P | D], the top of the curve at its present scale. Earlier years can have lain above it. */
    public double expectedPeakExcess(int duration) {
        return given(duration).expectedPeak;
    }

    /**
     * The mean of the wave's largest count, baseline included: the largest seen, or the highest point of the
     * curve still ahead if that is more. Future noise and drift are left out.
     */
    public double peakNowcast(int duration) {
        return seen.peak() + given(duration).expectedRiseAbove(seen.peak() - seen.baseline());
    }

    /**
     * The posterior over the duration and the curve together.
     *
     * @param remainingMass element k is the prior P(D = age + k), up to a common factor. If it was itself fitted on
     *     this wave's counts, as a hazard on its intensity is, then those counts weigh on the duration twice.
     */
    public JointPosterior joint(double[] remainingMass) {
        return new JointPosterior(this, seen.age(), model.curvePrior(), remainingMass);
    }

    GivenDuration given(int duration) {
        int yearsLeft = seen.checkDuration(duration) - seen.age();
        @Nullable GivenDuration[] known = byYearsLeft;
        GivenDuration given = yearsLeft < known.length ? known[yearsLeft] : null;
        if (given == null) {
            given = new GivenDuration(model, evidence, duration);
            if (yearsLeft >= known.length) {
                known = Arrays.copyOf(known, 2 * yearsLeft);
                byYearsLeft = known;
            }
            known[yearsLeft] = given;
        }
        return given;
    }
}
