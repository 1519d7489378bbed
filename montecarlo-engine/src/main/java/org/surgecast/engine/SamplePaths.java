package org.surgecast.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.model.internal.simulation.SortedDraws;

/**
 * Simulated futures of one quantity: each draw is a path over consecutive years.
 *
 * <p>The draws of one scenario are equally likely. A mix of scenarios holds all draws of each in turn, weighted by the
 * scenario's weight. A quantile is the smallest draw whose cumulative weight reaches the level (R's type 1), so it is
 * always a value that was simulated. Immutable.
 */
public final class SamplePaths {
    private final int firstYear;
    /** One table for each scenario, indexed by year ahead, then draw. */
    private final List<double[][]> tables;

    private final double[] weights;

    SamplePaths(int firstYear, List<double[][]> tables, double[] weights) {
        this.firstYear = firstYear;
        this.tables = tables;
        this.weights = weights;
    }

    /**
     * Equally likely paths of finite values: {@code paths[draw][k]} belongs to {@code firstYear + k}.
     *
     * @throws InvalidInputException if there is no path, the paths are empty or differ in length, or a value is not
     *     finite
     */
    public static SamplePaths of(int firstYear, double[]... paths) {
        Checks.atLeast("the number of paths", paths.length, 1);
        int horizon = Checks.atLeast("the length of a path", paths[0].length, 1);
        double[][] table = new double[horizon][paths.length];
        for (int draw = 0; draw < paths.length; draw++) {
            if (paths[draw].length != horizon) {
                throw new InvalidInputException(
                        "path " + draw + " has " + paths[draw].length + " years, but the first has " + horizon);
            }
            for (int ahead = 0; ahead < horizon; ahead++) {
                double value = paths[draw][ahead];
                if (!Double.isFinite(value)) {
                    throw new InvalidInputException("path " + draw + " is " + value + " in " + (firstYear + ahead));
                }
                table[ahead][draw] = value;
            }
        }
        return new SamplePaths(firstYear, List.<double[][]>of(table), new double[] {1});
    }

    /** The mixture of these paths, which cover the same years with the same number of draws a scenario. */
    public static SamplePaths mix(List<SamplePaths> parts, double... weights) {
        Checks.between("the number of weights", weights.length, Math.max(1, parts.size()), parts.size());
        double sum = 0;
        for (double weight : weights) {
            sum += Checks.notNegative("a weight", weight);
        }
        Checks.positive("the sum of the weights", sum);
        SamplePaths first = parts.get(0);
        List<double[][]> tables = new ArrayList<>();
        double[] shares =
                new double[parts.stream().mapToInt(part -> part.tables.size()).sum()];
        for (int i = 0; i < weights.length; i++) {
            SamplePaths part = parts.get(i);
            if (part.firstYear != first.firstYear
                    || part.lastYear() != first.lastYear()
                    || part.drawsPerTable() != first.drawsPerTable()) {
                throw new InvalidInputException("cannot mix " + first + " with " + part);
            }
            for (int table = 0; table < part.weights.length; table++) {
                shares[tables.size()] = weights[i] / sum * part.weights[table];
                tables.add(part.tables.get(table));
            }
        }
        return new SamplePaths(first.firstYear, tables, shares);
    }

    /** The first year of every path. */
    public int firstYear() {
        return firstYear;
    }

    /** The last year of every path. */
    public int lastYear() {
        return firstYear + tables.get(0).length - 1;
    }

    /** The number of paths. */
    public int draws() {
        return tables.size() * drawsPerTable();
    }

    /** The probability of one path, counted from 0. */
    public double weight(int draw) {
        return weights[tableOf(draw)] / drawsPerTable();
    }

    /** The value of one path, counted from 0, in one year. */
    public double value(int draw, int year) {
        return tables.get(tableOf(draw))[ahead(year)][draw % drawsPerTable()];
    }

    /** One path, from the first year to the last. */
    public double[] path(int draw) {
        double[][] table = tables.get(tableOf(draw));
        double[] path = new double[table.length];
        for (int ahead = 0; ahead < path.length; ahead++) {
            path[ahead] = table[ahead][draw % drawsPerTable()];
        }
        return path;
    }

    /** The weighted mean in a year. */
    public double mean(int year) {
        return distribution(year).mean();
    }

    /**
     * The quantile in a year, for a level above 0 and below 1.
     *
     * @throws InvalidInputException if the year is not one of the paths', or the level is out of range
     */
    public double quantile(int year, double level) {
        return distribution(year).quantile(Checks.level("a quantile level", level));
    }

    /** The chance of a value strictly above the threshold in a year. */
    public double chanceAbove(int year, double threshold) {
        return distribution(year).chanceAbove(Checks.finite("the threshold", threshold));
    }

    /** Running totals along each path: a year then holds the sum of all years up to it, as a budget would. */
    public SamplePaths cumulative() {
        return new SamplePaths(firstYear, each(table -> running(table, Double::sum)), weights);
    }

    /** A year then holds the highest of all years up to it. */
    SamplePaths peaks() {
        return new SamplePaths(firstYear, each(table -> running(table, Math::max)), weights);
    }

    @Override
    public String toString() {
        return draws() + (draws() == 1 ? " path over " : " paths over ") + firstYear + "-" + lastYear();
    }

    /** A view of some of its steps, counted from 0, under new numbers. */
    SamplePaths steps(int from, int toExclusive, int firstNumber) {
        return new SamplePaths(firstNumber, each(table -> Arrays.copyOfRange(table, from, toExclusive)), weights);
    }

    /** Copies equally likely paths into a table of their size. */
    void copyInto(double[][] table) {
        if (tables.size() > 1) {
            throw new InvalidInputException("the paths of a series must be equally likely, not a mix of scenarios");
        }
        for (int ahead = 0; ahead < table.length; ahead++) {
            System.arraycopy(tables.get(0)[ahead], 0, table[ahead], 0, drawsPerTable());
        }
    }

    private SortedDraws distribution(int year) {
        int ahead = ahead(year);
        return SortedDraws.mix(each(table -> SortedDraws.of(table[ahead])), weights);
    }

    private <T> List<T> each(Function<double[][], T> function) {
        return tables.stream().map(function).toList();
    }

    static double[][] running(double[][] table, DoubleBinaryOperator join) {
        double[][] totals = new double[table.length][];
        for (int ahead = 0; ahead < table.length; ahead++) {
            totals[ahead] = table[ahead].clone();
            for (int draw = 0; ahead > 0 && draw < totals[ahead].length; draw++) {
                totals[ahead][draw] = join.applyAsDouble(totals[ahead][draw], totals[ahead - 1][draw]);
            }
        }
        return totals;
    }

    private int ahead(int year) {
        return Checks.between("the year", year, firstYear, lastYear()) - firstYear;
    }

    private int tableOf(int draw) {
        return Checks.between("the draw", draw, 0, draws() - 1) / drawsPerTable();
    }

    private int drawsPerTable() {
        return tables.get(0)[0].length;
    }
}
