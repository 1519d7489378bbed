package org.surgecast.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Waves that rise, peak and decline along a {@link Lifecycle}, with an exact posterior.
 *
 * <p>The excess at age τ is P·f(τ) times {@linkplain ShapeNoise noise}. P has a {@linkplain PeakPrior lognormal prior}
 * and drifts from year to year, so it is integrated out in closed form; the peak age and the exponents have a
 * {@linkplain CurvePrior discrete prior}, and are enumerated. The first year sets the intensity class, so its own
 * excess is modelled without the class's shift, and counts only once.
 *
 * <p>The posterior is that of P as it stands in the latest year. Future drift and noise have mean 1, and are left to
 * whoever simulates counts about the curve.
 *
 * <p>A year that is unknown, or at or below the baseline, adds to the age but says nothing of the curve. Immutable.
 */
public final class LifecycleModel implements ShapeModel {
    private static final LifecycleModel DEFAULTS =
            of(CurvePrior.defaults(), PeakPrior.defaults(), ShapeNoise.defaults());

    private final CurvePrior curvePrior;
    private final PeakPrior peakPrior;
    private final ShapeNoise noise;
    private final double[][] powers;
    private final double[] runningDeclineWeights;

    private LifecycleModel(CurvePrior curvePrior, PeakPrior peakPrior, ShapeNoise noise) {
        this.curvePrior = curvePrior;
        this.peakPrior = Objects.requireNonNull(peakPrior);
        this.noise = Objects.requireNonNull(noise);
        runningDeclineWeights = Numbers.runningSums(curvePrior.declineWeights());
        powers = new double[curvePrior.gridSize()][Lifecycle.MAX_DURATION + 1];
        for (int index = 0; index < powers.length; index++) {
            double exponent = curvePrior.exponent(index);
            Arrays.setAll(powers[index], years -> StrictMath.pow(years, exponent));
        }
    }

    /** The model with these parameters. Rebuilt from its accessors, a model gives the same bits. */
    public static LifecycleModel of(CurvePrior curvePrior, PeakPrior peakPrior, ShapeNoise noise) {
        return new LifecycleModel(curvePrior, peakPrior, noise);
    }

    /** The model made of its three parts' defaults, which are vague and fitted to no data. */
    public static LifecycleModel defaults() {
        return DEFAULTS;
    }

    /**
     * Estimates the priors and the noise from finished waves, each of which lasted exactly its age.
     *
     * <p>This is empirical Bayes. Every estimate is drawn towards its default, and each region towards the pool, with
     * about the weight of ten waves; no waves give the {@link #defaults()}. The fit stops after 20 rounds, short of the
     * maximum where the likelihood is flat, which leaves the curve's weights more even. The order of the list does not
     * matter.
     */
    public static LifecycleModel fit(List<Trajectory> finished) {
        return finished.isEmpty() ? DEFAULTS : LifecycleFit.run(finished);
    }

    public CurvePrior curvePrior() {
        return curvePrior;
    }

    public PeakPrior peakPrior() {
        return peakPrior;
    }

    public ShapeNoise noise() {
        return noise;
    }

    @Override
    public LifecyclePosterior update(Trajectory seen) {
        return new LifecyclePosterior(this, seen);
    }

    /** The shared table of n^γ for the exponent at this index of the grid. */
    double[] powers(int index) {
        return powers[index];
    }

    int drawDecline(UniformRandomProvider rng) {
        return Numbers.drawIndex(runningDeclineWeights, rng);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LifecycleModel that
                && curvePrior.equals(that.curvePrior)
                && peakPrior.equals(that.peakPrior)
                && noise.equals(that.noise);
    }

    @Override
    public int hashCode() {
        return Objects.hash(curvePrior, peakPrior, noise);
    }

    @Override
    public String toString() {
        return "LifecycleModel[" + curvePrior + ", " + peakPrior + ", " + noise + "]";
    }
}
