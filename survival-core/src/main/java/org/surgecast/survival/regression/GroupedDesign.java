package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.input.Labels;

/**
 * The years at risk in free cells, by position: one for each row and cell. The parameters that go with it are the
 * scaled coefficients, then the cells' log hazards, then the groups' effects.
 */
final class GroupedDesign {
    /** Intercepts of which each position has exactly one, so that their block of the information is diagonal. */
    static final class Factor {
        final int[] codes;
        final int levels;

        /** The index of the first level's parameter. */
        final int start;

        Factor(int[] codes, int levels, int start) {
            this.codes = codes;
            this.levels = levels;
            this.start = start;
        }
    }

    final AgeCells ages;
    final ScaledDesign matrix;
    final double[] survived;
    final double[] ended;
    final Factor cells;

    /** It has no levels in a design without frailty. */
    final Factor groups;

    /** The labels of the groups that have a position. */
    final List<String> groupNames;

    final int rowsUsed;
    final int[] rows;

    GroupedDesign(SurvivalData data, int pooledFrom) {
        ages = new AgeCells(data, pooledFrom);
        if (ages.free() == 0) {
            throw new InvalidInputException("a grouped-time model needs an age at which some spells end and others go"
                    + " on, but there is none; pool the ages, or use a Kaplan-Meier curve");
        }
        rows = new int[countPositions(data, ages)];
        survived = new double[rows.length];
        ended = new double[rows.length];
        int[] codes = new int[rows.length];
        int position = 0;
        int used = 0;
        for (int row = 0; row < data.size(); row++) {
            int first = position;
            for (int age = ages.firstAge(row); age <= ages.lastAge(row); age++) {
                if (ages.index(row, age) != AgeCells.NOT_FREE) {
                    rows[position] = row;
                    survived[position] = ages.survivedWeight(row, age);
                    ended[position] = ages.endedWeight(row, age);
                    codes[position++] = ages.index(row, age);
                }
            }
            used += position > first ? 1 : 0;
        }
        rowsUsed = used;
        matrix = new ScaledDesign(data, rows);
        cells = new Factor(codes, ages.free(), matrix.width);
        groups = new Factor(new int[0], 0, matrix.width + cells.levels);
        groupNames = List.of();
    }

    /** A copy with an effect for each cluster. */
    GroupedDesign(GroupedDesign plain, Labels clusters) {
        ages = plain.ages;
        matrix = plain.matrix;
        survived = plain.survived;
        ended = plain.ended;
        cells = plain.cells;
        rowsUsed = plain.rowsUsed;
        rows = plain.rows;
        boolean[] seen = new boolean[clusters.levels().size()];
        for (int row : rows) {
            seen[clusters.code(row)] = true;
        }
        int[] present =
                IntStream.range(0, seen.length).filter(code -> seen[code]).toArray();
        int[] codes = new int[rows.length];
        Arrays.setAll(codes, position -> Arrays.binarySearch(present, clusters.code(rows[position])));
        groups = new Factor(codes, present.length, plain.groups.start);
        groupNames = Arrays.stream(present).mapToObj(clusters.levels()::get).toList();
    }

    int parameters() {
        return groups.start + groups.levels;
    }

    /** The factor with more levels, whose diagonal block is solved for directly. */
    Factor wide() {
        return groups.levels > cells.levels ? groups : cells;
    }

    /** The other factor, which joins the terms in a dense block. */
    Factor narrow() {
        return groups.levels > cells.levels ? cells : groups;
    }

    /** β = 0, and the life table's hazards over the mean multiplier that the offsets give. */
    double[] start() {
        double[] weights = new double[cells.levels];
        double[] multipliers = new double[cells.levels];
        for (int position = 0; position < rows.length; position++) {
            double weight = survived[position] + ended[position];
            weights[cells.codes[position]] += weight;
            multipliers[cells.codes[position]] += weight * StrictMath.exp(matrix.offsets[position]);
        }
        double[] hazards = ages.crudeHazards();
        double[] start = new double[parameters()];
        for (int cell = 0; cell < hazards.length; cell++) {
            start[cells.start + cell] = StrictMath.log(hazards[cell] * weights[cell] / multipliers[cell]);
        }
        return start;
    }

    private static int countPositions(SurvivalData data, AgeCells ages) {
        long count = 0;
        for (int row = 0; row < data.size(); row++) {
            for (int age = ages.firstAge(row); age <= ages.lastAge(row); age++) {
                count += ages.index(row, age) == AgeCells.NOT_FREE ? 0 : 1;
            }
        }
        if (count > Integer.MAX_VALUE - 8) {
            throw new InvalidInputException(count + " years at risk are too many to fit; pool the older ages");
        }
        return (int) count;
    }
}
