package org.surgecast.corridor.internal.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.internal.Dense;

/**
 * Poisson pseudo-likelihood of flows on measures of their origin, with corridor and period effects and the origin's
 * population as exposure. A corridor's effect is profiled out: given its total, its periods share that as a
 * multinomial.
 */
public final class PoissonPanel {
    private static final int MOST_STEPS = 100;
    private static final double TOLERANCE = 1e-10;

    /**
     * The periods of one corridor. Each row of x has the measures, and then an indicator of each period but the first.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Corridor(int origin, int destination, List<double[]> x, List<double[]> flowAndPeople) {}

    private final int countries;
    private final int width;
    private final List<Corridor> corridors;
    private final double[] beta;
    private final double[] errors;

    /** The measures are by period, name and country of that period. */
    public PoissonPanel(Tables data, List<double[][]> measures, List<String> names) {
        countries = data.codes().size();
        width = names.size() + measures.size() - 1;
        corridors = corridors(data, measures);
        beta = new double[width];
        double[][] information = new double[width][width];
        double size = 1;
        for (int step = 0; size > TOLERANCE; step++) {
            information = new double[width][width];
            double[] score = new double[width];
            for (Corridor corridor : corridors) {
                add(score, score(corridor, information));
            }
            if (step == 0) {
                requireVarying(information, names);
            }
            pin(information);
            double[] move = Dense.solve(information, score);
            size = Arrays.stream(move).map(Math::abs).max().orElseThrow();
            if (step == MOST_STEPS || Double.isNaN(size)) {
                throw new InvalidInputException(
                        "the elasticities of " + names + " have no finite estimate in this data");
            }
            for (int i = 0; i < width; i++) {
                beta[i] += move[i] / Math.max(1, size);
            }
        }
        errors = clusteredErrors(information);
    }

    public double coefficient(int measure) {
        return beta[measure];
    }

    public double standardError(int measure) {
        return errors[measure];
    }

    private List<Corridor> corridors(Tables data, List<double[][]> measures) {
        Map<Integer, Corridor> byPair = new TreeMap<>();
        for (int index = 0; index < measures.size(); index++) {
            Period period = data.observed().get(index);
            for (int from = 0; from < period.size(); from++) {
                double[] x = new double[width];
                double[][] own = measures.get(index);
                for (int k = 0; k < own.length; k++) {
                    x[k] = own[k][from];
                }
                if (index > 0) {
                    x[own.length + index - 1] = 1;
                }
                for (int to = 0; to < period.size(); to++) {
                    if (to != from
                            && !Double.isNaN(
                                    Arrays.stream(x).sum() + period.flows().at(from, to))) {
                        Corridor corridor = byPair.computeIfAbsent(
                                period.countries()[from] * countries + period.countries()[to],
                                pair -> new Corridor(
                                        pair / countries, pair % countries, new ArrayList<>(), new ArrayList<>()));
                        corridor.x.add(x);
                        corridor.flowAndPeople.add(
                                new double[] {period.flows().at(from, to), period.populations()[from]});
                    }
                }
            }
        }
        return List.copyOf(byPair.values());
    }

    /** A corridor's score. Its information is added to the matrix. */
    private double[] score(Corridor corridor, double[][] information) {
        int rows = corridor.x.size();
        double[] shares = new double[rows];
        Arrays.setAll(
                shares,
                row -> corridor.flowAndPeople.get(row)[1]
                        * FastMath.exp(MathArrays.linearCombination(beta, corridor.x.get(row))));
        double sum = Arrays.stream(shares).sum();
        double total =
                corridor.flowAndPeople.stream().mapToDouble(row -> row[0]).sum();
        double[] mean = new double[width];
        for (int row = 0; row < rows; row++) {
            add(mean, MathArrays.scale(shares[row] / sum, corridor.x.get(row)));
        }
        double[] score = new double[width];
        for (int row = 0; row < rows && total > 0; row++) {
            double[] centred = MathArrays.ebeSubtract(corridor.x.get(row), mean);
            add(score, MathArrays.scale(corridor.flowAndPeople.get(row)[0], centred));
            for (int i = 0; i < width; i++) {
                add(information[i], MathArrays.scale(total * shares[row] / sum * centred[i], centred));
            }
        }
        return score;
    }

    /** V(origin) + V(destination) − V(corridor), or the larger of the first two if that is more. */
    private double[] clusteredErrors(double[][] information) {
        double[][] inverse = Dense.inverse(information);
        double[][] byOrigin = new double[countries][width];
        double[][] byDestination = new double[countries][width];
        double[] twice = new double[width];
        for (Corridor corridor : corridors) {
            double[] score = score(corridor, new double[width][width]);
            double[] influence = Arrays.stream(inverse)
                    .mapToDouble(row -> MathArrays.linearCombination(row, score))
                    .toArray();
            add(byOrigin[corridor.origin], influence);
            add(byDestination[corridor.destination], influence);
            add(twice, MathArrays.ebeMultiply(influence, influence));
        }
        return IntStream.range(0, width)
                .mapToDouble(i -> {
                    double origins = Arrays.stream(byOrigin)
                            .mapToDouble(sum -> sum[i] * sum[i])
                            .sum();
                    double destinations = Arrays.stream(byDestination)
                            .mapToDouble(sum -> sum[i] * sum[i])
                            .sum();
                    return Math.sqrt(Math.max(origins + destinations - twice[i], Math.max(origins, destinations)));
                })
                .toArray();
    }

    private void requireVarying(double[][] information, List<String> names) {
        double largest = IntStream.range(0, width)
                .mapToDouble(i -> information[i][i])
                .max()
                .orElseThrow();
        for (int i = 0; i < names.size(); i++) {
            if (information[i][i] <= TOLERANCE * largest) {
                throw new InvalidInputException("the elasticity of " + names.get(i)
                        + " cannot be estimated: no origin has it known, and different, in two"
                        + " periods in which the other drivers are known too");
            }
        }
    }

    /** A period without rows has no effect to estimate, and if it is the first, the others' level is free. */
    private void pin(double[][] information) {
        for (int i = 0; i < width; i++) {
            information[i][i] = information[i][i] == 0 ? 1 : information[i][i] * (1 + 1e-12);
        }
    }

    private static void add(double[] sum, double[] terms) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += terms[i];
        }
    }
}
