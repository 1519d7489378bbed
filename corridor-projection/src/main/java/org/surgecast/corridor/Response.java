package org.surgecast.corridor;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.surgecast.corridor.CorridorScenario.Driver;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Samples;
import org.surgecast.corridor.internal.features.Circumstances;

/** What a scenario does to each origin's flows, period after period. For one run. */
final class Response {
    /** Far beyond any cap, and far from overflow. */
    private static final double LARGEST_LOG = 100;

    private final Elasticities elasticities;
    private final CorridorScenario scenario;
    private final List<String> countries;
    private final double kept;

    /** The last period's rise in the measure of conflict. */
    private double[] conflict;

    /** A share of the flows that a war adds is kept a period later, as of any crisis. */
    Response(Elasticities elasticities, CorridorScenario scenario, List<String> countries, double kept) {
        this.elasticities = elasticities;
        this.scenario = scenario;
        this.countries = countries;
        this.kept = kept;
        this.conflict = new double[countries.size()];
    }

    /**
     * One period's effect on the log of each origin's flows.
     *
     * @param doubts by driver and origin, how far one standard error of the elasticity moves it
     */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Effect(double[] logFactors, double[][] doubts) implements Serializable {
        Matrix on(Matrix flows) {
            double[] factors = Arrays.stream(logFactors)
                    .map(log -> FastMath.exp(Math.min(LARGEST_LOG, log)))
                    .toArray();
            return Matrix.of(factors.length, (from, to) -> factors[from] * flows.at(from, to));
        }

        /** The standard deviation of the log of a sum of flows, each of which has the effect of its origin. */
        double doubt(IntToDoubleFunction shareFromOrigin) {
            double variance = 0;
            for (double[] byOrigin : doubts) {
                double sum = 0;
                for (int origin = 0; origin < byOrigin.length; origin++) {
                    sum += shareFromOrigin.applyAsDouble(origin) * byOrigin[origin];
                }
                variance += sum * sum;
            }
            return Math.sqrt(variance);
        }

        double doubt(int origin) {
            double variance = 0;
            for (double[] byOrigin : doubts) {
                variance += byOrigin[origin] * byOrigin[origin];
            }
            return Math.sqrt(variance);
        }
    }

    Effect next(Circumstances plain, Circumstances changed, int period) {
        double[] logFactors = new double[countries.size()];
        List<double[]> doubts = new ArrayList<>();
        for (Driver driver : Elasticities.drivers()) {
            if (scenario.changes(driver)) {
                double[] moves = moves(driver, plain, changed, period);
                Arrays.setAll(logFactors, i -> logFactors[i] + elasticities.value(driver) * moves[i]);
                doubts.add(MathArrays.scale(elasticities.standardError(driver), moves));
            }
        }
        return new Effect(logFactors, doubts.toArray(double[][]::new));
    }

    /** What the scenario changes in vain. */
    List<String> notes(Circumstances plain) {
        List<String> idle = Elasticities.drivers().stream()
                .filter(scenario::changes)
                .filter(driver -> elasticities.value(driver) == 0
                        || (driver != Driver.INCOME
                                && scenario.multiplier(driver) != 1
                                && Arrays.stream(Elasticities.measure(driver, plain))
                                        .allMatch(Double::isNaN)))
                .map(driver -> driver.name().toLowerCase(Locale.ROOT))
                .toList();
        return idle.isEmpty()
                ? List.of()
                : List.of("Under " + scenario.name() + ", the multipliers on " + String.join(", ", idle)
                        + " move no flow: they have no elasticity, or no data to multiply.");
    }

    private double[] moves(Driver driver, Circumstances plain, Circumstances changed, int period) {
        if (driver == Driver.INCOME) {
            // It is the same at any income, so none need be known.
            return Arrays.stream(scenario.multipliers(driver, countries, period))
                    .map(FastMath::log)
                    .toArray();
        }
        double[] before = Elasticities.measure(driver, plain);
        double[] moves = Elasticities.measure(driver, changed);
        Arrays.setAll(moves, i -> Samples.orElse(moves[i], 0) - Samples.orElse(before[i], 0));
        double beta = elasticities.value(driver);
        if (driver == Driver.CONFLICT && beta > 0) {
            Arrays.setAll(
                    moves,
                    i -> conflict[i] > 0
                            ? Math.max(moves[i], FastMath.log1p(kept * FastMath.expm1(beta * conflict[i])) / beta)
                            : moves[i]);
            conflict = moves;
        }
        return moves;
    }
}
