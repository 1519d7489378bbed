package org.surgecast.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;

/** A named column of {@link SurvivalData}. Its arrays are shared within the package and never written. */
sealed interface Column {
    String name();

    Column subset(int[] rows);

    /** The names of the design matrix's columns that this one becomes. */
    List<String> terms();

    /** The values, by row, of one of {@link #terms}. */
    IntToDoubleFunction term(int index);

    Covariates addTo(Covariates x, int row);

    static int[] pick(int[] values, int[] rows) {
        int[] picked = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = values[rows[i]];
        }
        return picked;
    }

    static double[] pick(double[] values, int[] rows) {
        double[] picked = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = values[rows[i]];
        }
        return picked;
    }

    /** Names a cell for a message, with rows counted from 1. */
    static String place(String column, int row) {
        return "'" + column + "' in row " + (row + 1);
    }

    /** Finite numbers. */
    final class Numbers implements Column {
        private final String name;
        private final double[] values;

        Numbers(String name, double[] values) {
            this.name = name;
            this.values = values;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Numbers subset(int[] rows) {
            return new Numbers(name, pick(values, rows));
        }

        @Override
        public List<String> terms() {
            return List.of(name);
        }

        @Override
        public IntToDoubleFunction term(int index) {
            return row -> values[row];
        }

        @Override
        public Covariates addTo(Covariates x, int row) {
            return x.with(name, values[row]);
        }
    }

    /** Labels, held as indices into their levels: any reference level first, then the rest alphabetically. */
    final class Labels implements Column {
        private final String name;
        private final List<String> levels;
        private final int[] codes;

        private Labels(String name, List<String> levels, int[] codes) {
            this.name = name;
            this.levels = levels;
            this.codes = codes;
        }

        static Labels of(String name, String[] labels, @Nullable String referenceLevel) {
            Set<String> seen = new HashSet<>();
            for (int row = 0; row < labels.length; row++) {
                if (labels[row] == null || labels[row].isBlank()) {
                    throw new InvalidInputException(place(name, row) + " must not be blank");
                }
                seen.add(labels[row]);
            }
            List<String> levels = new ArrayList<>(new TreeSet<>(seen));
            if (referenceLevel != null) {
                if (!levels.remove(referenceLevel)) {
                    throw Terms.unknownLevel(name, referenceLevel, levels);
                }
                levels.add(0, referenceLevel);
            }
            Map<String, Integer> codes = new HashMap<>();
            levels.forEach(level -> codes.put(level, codes.size()));
            return new Labels(
                    name,
                    List.copyOf(levels),
                    Arrays.stream(labels).mapToInt(codes::get).toArray());
        }

        List<String> levels() {
            return levels;
        }

        int code(int row) {
            return codes[row];
        }

        String label(int row) {
            return levels.get(codes[row]);
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Labels subset(int[] rows) {
            return new Labels(name, levels, Arrays.stream(rows).map(this::code).toArray());
        }

        @Override
        public List<String> terms() {
            return levels.stream()
                    .skip(1)
                    .map(level -> Terms.indicator(name, level))
                    .toList();
        }

        @Override
        public IntToDoubleFunction term(int index) {
            return row -> codes[row] == index + 1 ? 1 : 0;
        }

        @Override
        public Covariates addTo(Covariates x, int row) {
            return x.with(name, label(row));
        }
    }
}
