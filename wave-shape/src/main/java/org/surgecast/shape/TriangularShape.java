package org.surgecast.shape;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.Checks;

/**
 * The plainest shape: a straight rise and a straight decline, with nothing left to chance but the duration D.
 *
 * <p>The peak is at age T = round(ρ·D), at least 1. Its excess P is the largest seen. So a wave drawn to be long
 * dips before it climbs back, and one far below its past peak jumps back towards it. Immutable.
 */
public final class TriangularShape implements ShapeModel {
    private static final TriangularShape DEFAULTS = new TriangularShape(1 - 0.349);

    private final double peakShare;

    private TriangularShape(double peakShare) {
        this.peakShare = peakShare;
    }

    /**
     * The triangle with the given ρ, from 0 to 1.
     *
     * @throws org.surgecast.InvalidInputException unless {@code peakShare} is from 0 to 1
     */
    public static TriangularShape of(double peakShare) {
        return new TriangularShape(Checks.probability("peakShare", peakShare));
    }

    /**
     * ρ = 0.651: in the cohort_projections study of 940 US waves of 2002–2020, the decline took 0.349 of a wave on
     * average.
     */
    public static TriangularShape defaults() {
        return DEFAULTS;
    }

    /** Takes ρ as the mean of T / D over finished waves, or returns the {@link #defaults()} if there are none. */
    public static TriangularShape fit(List<Trajectory> finished) {
        if (finished.isEmpty()) {
            return DEFAULTS;
        }
        double sum = finished.stream()
                .mapToDouble(wave -> (double) wave.peakAge() / wave.age())
                .sorted()
                .reduce(0, Double::sum);
        return of(sum / finished.size());
    }

    /** ρ. */
    public double peakShare() {
        return peakShare;
    }

    @Override
    public ShapePosterior update(Trajectory seen) {
        return new Posterior(seen, peakShare);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TriangularShape that && Double.compare(peakShare, that.peakShare) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(peakShare);
    }

    @Override
    public String toString() {
        return "TriangularShape[peakShare=" + peakShare + "]";
    }

    private record Posterior(Trajectory seen, double peakShare) implements ShapePosterior {
        @Override
        public void drawExcess(int duration, UniformRandomProvider rng, double[] ahead) {
            int peakAge = peakAge(duration);
            double peakExcess = peakExcess();
            for (int k = 0; k < ahead.length; k++) {
                ahead[k] = peakExcess * Lifecycle.triangle(seen.age() + 1L + k, duration, peakAge);
            }
        }

        @Override
        public double expectedExcess(int duration, int yearsAhead) {
            int peakAge = peakAge(duration);
            long age = (long) seen.age() + Checks.atLeast("yearsAhead", yearsAhead, 1);
            return peakExcess() * Lifecycle.triangle(age, duration, peakAge);
        }

        private int peakAge(int duration) {
            return (int) Math.max(1, Math.round(peakShare * seen.checkDuration(duration)));
        }

        private double peakExcess() {
            return Math.max(0, seen.peak() - seen.baseline());
        }
    }
}
