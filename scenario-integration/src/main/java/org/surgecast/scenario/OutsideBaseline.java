package org.surgecast.scenario;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.surgecast.InvalidInputException;
import org.surgecast.engine.BaselinePaths;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.Paths;
import org.surgecast.internal.Checks;
import org.surgecast.internal.simulation.Streams;
import org.surgecast.panel.YearBasis;

/**
 * The outlook for some wider quantity, such as a state's net migration, to which a forecast's waves are joined.
 *
 * <p>Its values may be negative. It is drawn independently of the waves, and with the same random numbers in every
 * scenario. Immutable.
 */
public final class OutsideBaseline {
    private final BaselinePaths paths;
    private final Map<String, BaselinePaths> byScenario;
    private final YearBasis yearBasis;
    private final long seed;

    private OutsideBaseline(BaselinePaths paths, Map<String, BaselinePaths> byScenario, YearBasis basis, long seed) {
        this.paths = paths;
        this.byScenario = byScenario;
        this.yearBasis = basis;
        this.seed = seed;
    }

    /** A baseline from a model of your own, in years of this basis. */
    public static OutsideBaseline of(BaselinePaths paths, YearBasis yearBasis) {
        return new OutsideBaseline(paths, Map.of(), yearBasis, 1);
    }

    /** A baseline that picks from paths simulated elsewhere, in years of this basis. */
    public static OutsideBaseline of(Paths paths, YearBasis yearBasis) {
        return of(BaselinePaths.resampling(paths), yearBasis);
    }

    /** Gives one of the forecast's scenarios a baseline of its own. */
    public OutsideBaseline withScenario(String name, BaselinePaths scenarioPaths) {
        Map<String, BaselinePaths> copy = new HashMap<>(byScenario);
        copy.put(name, scenarioPaths);
        return new OutsideBaseline(paths, Map.copyOf(copy), yearBasis, seed);
    }

    /** Sets the seed of the baseline's draws. The default is 1. */
    public OutsideBaseline withSeed(long newSeed) {
        return new OutsideBaseline(paths, byScenario, yearBasis, newSeed);
    }

    /**
     * Adds waves to a baseline that leaves them out: Y = μ + scale × wave excess, along each path.
     *
     * @param scale how much of the outside quantity one arrival adds, such as the share who stay; 0 or more
     */
    public Paths plusWaves(Outlook outlook, double scale) {
        Checks.notNegative("the scale", scale);
        return join(outlook, excess -> scale * excess);
    }

    private Paths join(Outlook outlook, DoubleUnaryOperator effectOfWaves) {
        if (outlook.yearBasis() != yearBasis) {
            throw new InvalidInputException("the waves are in " + outlook.yearBasis() + " years and the baseline in "
                    + yearBasis + " years; convert one of them first");
        }
        for (String name : byScenario.keySet()) {
            outlook.scenario(name);
        }
        Map<String, Double> weights = outlook.scenarioWeights();
        List<Paths> parts = weights.keySet().stream()
                .map(name ->
                        join(outlook.scenario(name).wavePaths(), byScenario.getOrDefault(name, paths), effectOfWaves))
                .toList();
        return Paths.mix(
                parts,
                weights.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    private Paths join(Paths waves, BaselinePaths baseline, DoubleUnaryOperator effectOfWaves) {
        Streams streams = Streams.seeded(seed).at("outside baseline");
        double[][] joined = new double[waves.draws()][waves.lastYear() - waves.firstYear() + 1];
        for (int draw = 0; draw < joined.length; draw++) {
            double[] path = joined[draw];
            Arrays.fill(path, Double.NaN);
            baseline.draw(waves.firstYear(), streams.at(draw).open(), path);
            for (int ahead = 0; ahead < path.length; ahead++) {
                path[ahead] += effectOfWaves.applyAsDouble(waves.value(draw, waves.firstYear() + ahead));
            }
        }
        return Paths.of(waves.firstYear(), joined);
    }
}
