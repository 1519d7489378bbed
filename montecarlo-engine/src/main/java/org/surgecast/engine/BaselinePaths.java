package org.surgecast.engine;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/**
 * A simulatable baseline: arrivals a year without waves, from a model of your own.
 *
 * <p>Implementations must be thread-safe and take all their randomness from the generator given.
 */
@FunctionalInterface
public interface BaselinePaths {
    /** Draws one path: sets {@code path[k]} to the baseline of {@code firstYear + k}, for the whole array. */
    void draw(int firstYear, UniformRandomProvider rng, double[] path);

    /**
     * The same level in every year.
     *
     * @throws InvalidInputException if the level is not finite
     */
    static BaselinePaths constant(double level) {
        Checks.finite("the baseline level", level);
        return (firstYear, rng, path) -> Arrays.fill(path, level);
    }

    /** Picks whole paths from those given, by their weights. They must cover every year asked for. */
    static BaselinePaths resampling(SamplePaths paths) {
        double[] cumulative = new double[paths.draws()];
        double reached = 0;
        for (int draw = 0; draw < cumulative.length; draw++) {
            reached += paths.weight(draw);
            cumulative[draw] = reached;
        }
        return (firstYear, rng, path) -> {
            int lastYear = firstYear + path.length - 1;
            if (firstYear < paths.firstYear() || lastYear > paths.lastYear()) {
                throw new InvalidInputException("the paths cover " + paths.firstYear() + "-" + paths.lastYear()
                        + ", but are needed for " + firstYear + "-" + lastYear);
            }
            int found = Arrays.binarySearch(cumulative, rng.nextDouble());
            int draw = Math.min(found < 0 ? -found - 1 : found, cumulative.length - 1);
            for (int ahead = 0; ahead < path.length; ahead++) {
                path[ahead] = paths.value(draw, firstYear + ahead);
            }
        };
    }
}
