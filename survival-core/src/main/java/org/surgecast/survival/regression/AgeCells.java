package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.HazardCurve;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.TailRule;
import org.surgecast.survival.internal.estimation.Columns;
import org.surgecast.survival.internal.input.Labels;
import org.surgecast.survival.internal.input.RowChecks;

/**
 * The cells of a grouped-time baseline: one for each stratum and age, with the pooled ages as one.
 *
 * <p>A cell without events has a hazard of 0 and a cell with only events an infinite one, whatever β is. Their years
 * add nothing to the likelihood, so only the other cells, the free ones, get a parameter.
 */
final class AgeCells {
    static final int MAX_AGE = 10_000;
    static final int NOT_POOLED = Integer.MAX_VALUE;
    static final int NOT_FREE = -1;

    private final SurvivalData data;
    private final @Nullable Labels strata;
    private final int pooledFrom;

    /** By stratum; 0 for one that has no year at risk. */
    private final int[] lastAges;

    /** By stratum and age: the weight of the years that were survived, and of those that ended in an event. */
    private final double[][] survived;

    private final double[][] ended;
    private final int[][] indices;
    private int free;

    AgeCells(SurvivalData data, int pooledFrom) {
        this.data = data;
        this.pooledFrom = pooledFrom;
        strata = Columns.strata(data);
        lastAges = new int[strata == null ? 1 : strata.levels().size()];
        for (int row = 0; row < data.size(); row++) {
            checkWholeYears(data, row);
            lastAges[stratum(row)] = Math.max(lastAges[stratum(row)], (int) data.time(row));
        }
        survived = new double[lastAges.length][];
        ended = new double[lastAges.length][];
        Arrays.setAll(survived, stratum -> new double[Math.min(lastAges[stratum], pooledFrom) + 1]);
        Arrays.setAll(ended, stratum -> new double[survived[stratum].length]);
        for (int row = 0; row < data.size(); row++) {
            for (int age = firstAge(row); age <= lastAge(row); age++) {
                survived[stratum(row)][age] += survivedWeight(row, age);
                ended[stratum(row)][age] += endedWeight(row, age);
            }
        }
        indices = new int[lastAges.length][];
        for (int stratum = 0; stratum < indices.length; stratum++) {
            indices[stratum] = new int[ended[stratum].length];
            for (int age = 0; age < indices[stratum].length; age++) {
                indices[stratum][age] = ended[stratum][age] > 0 && survived[stratum][age] > 0 ? free++ : NOT_FREE;
            }
        }
    }

    int free() {
        return free;
    }

    /** The first age at which the row is at risk. Here and below, the first pooled age stands for them all. */
    int firstAge(int row) {
        return Math.min((int) data.entry(row) + 1, pooledFrom);
    }

    int lastAge(int row) {
        return Math.min((int) data.time(row), pooledFrom);
    }

    /** The index among the free cells, or {@link #NOT_FREE}. */
    int index(int row, int age) {
        return indices[stratum(row)][age];
    }

    /** The free cell of an age in the stratum of a subject, or {@link #NOT_FREE}. */
    int index(Covariates x, int age) {
        return indices[strata == null ? 0 : strata.codeOf(x.level(strata.name()))][Math.min(age, pooledFrom)];
    }

    /** The cells in which some row is at risk. Each is a parameter, even if its hazard is 0 or infinite. */
    int occupied() {
        return IntStream.range(0, ended.length)
                .map(stratum -> (int) IntStream.range(1, ended[stratum].length)
                        .filter(age -> ended[stratum][age] + survived[stratum][age] > 0)
                        .count())
                .sum();
    }

    double endedWeight(int row, int age) {
        return endsAt(row, age) ? data.weight(row) : 0;
    }

    double survivedWeight(int row, int age) {
        double years = age < pooledFrom ? 1 : data.time(row) - Math.max(data.entry(row), pooledFrom - 1);
        return data.weight(row) * (endsAt(row, age) ? years - 1 : years);
    }

    /** The life table's hazard in each free cell. */
    double[] crudeHazards() {
        double[] hazards = new double[free];
        for (int stratum = 0; stratum < indices.length; stratum++) {
            for (int age = 1; age < indices[stratum].length; age++) {
                if (indices[stratum][age] != NOT_FREE) {
                    hazards[indices[stratum][age]] = StrictMath.log1p(ended[stratum][age] / survived[stratum][age]);
                }
            }
        }
        return hazards;
    }

    /** Gives the model its baselines, from the hazard of each free cell. */
    void addBaselines(ProportionalHazards.Builder model, IntToDoubleFunction freeHazard) {

        if (strata == null) {
            model.baseline(curve(0, freeHazard));
            return;
        }
        Map<String, HazardCurve> curves = new HashMap<>();
        for (int stratum = 0; stratum < lastAges.length; stratum++) {
            if (lastAges[stratum] > 0) {
                curves.put(strata.levels().get(stratum), curve(stratum, freeHazard));
            }
        }
        model.strata(strata.name(), curves);
    }

    private HazardCurve curve(int stratum, IntToDoubleFunction freeHazard) {
        double[] ages = new double[lastAges[stratum]];
        double[] cumulative = new double[ages.length];
        double hazard = 0;
        for (int age = 1; age <= ages.length; age++) {
            int cell = Math.min(age, pooledFrom);
            if (indices[stratum][cell] == NOT_FREE) {
                hazard = ended[stratum][cell] > 0 ? Double.POSITIVE_INFINITY : 0;
            } else {
                hazard = freeHazard.applyAsDouble(indices[stratum][cell]);
            }
            ages[age - 1] = age;
            cumulative[age - 1] = age == 1 ? hazard : cumulative[age - 2] + hazard;
        }
        HazardCurve curve = HazardCurve.ofCumulativeHazard(ages, cumulative);
        boolean hasPooledRate = ages.length >= pooledFrom && indices[stratum][pooledFrom] != NOT_FREE;
        return hasPooledRate ? curve.withTail(TailRule.constantHazard(hazard)) : curve;
    }

    private boolean endsAt(int row, int age) {
        return data.event(row) && age == lastAge(row);
    }

    private int stratum(int row) {

        return strata == null ? 0 : strata.code(row);
    }

    static void checkWholeYears(SurvivalData data, int row) {
        checkYears("time", row, data.time(row), data.event(row) ? 1 : 0);
        checkYears("entry", row, data.entry(row), 0);
    }

    private static void checkYears(String column, int row, double years, int least) {
        if (years != Math.rint(years) || years < least || years > MAX_AGE) {
            throw new InvalidInputException(RowChecks.place(column, row) + " must be a whole number of years from "
                    + least + " to " + MAX_AGE + ", but is " + Checks.show(years));
        }
    }
}
