package org.surgecast.survival;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.internal.input.Labels;
import org.surgecast.survival.internal.input.Terms;
import org.surgecast.survival.internal.math.Vectors;

/** A covariate of {@link SurvivalData}. Copies of the data share its arrays, which are never written. */
sealed interface Column {
    String name();

    Column subset(int[] rows);

    /** The names of the design matrix's columns that this one becomes. */
    List<String> terms();

    /** The values, by row, of one of {@link #terms}. */
    IntToDoubleFunction term(int index);

    Covariates addTo(Covariates x, int row);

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
            return new Numbers(name, Vectors.pick(values, rows));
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

    /** Labels, with an indicator for each level but the reference. */
    final class Category implements Column {
        private final Labels labels;
        private final int reference;

        Category(Labels labels, String referenceLevel) {
            this.labels = labels;
            reference = labels.codeOf(referenceLevel);
        }

        Labels labels() {
            return labels;
        }

        Category withoutEmptyLevels() {
            Labels present = labels.withoutEmptyLevels();
            if (!present.levels().contains(referenceLevel())) {
                throw new InvalidInputException("no row has '" + referenceLevel() + "', the reference level of '"
                        + name() + "'; add the covariate with another reference");
            }
            return new Category(present, referenceLevel());
        }

        String referenceLevel() {
            return labels.levels().get(reference);
        }

        @Override
        public String name() {
            return labels.name();
        }

        @Override
        public Category subset(int[] rows) {
            return new Category(labels.subset(rows), referenceLevel());
        }

        @Override
        public List<String> terms() {
            return labels.levels().stream()
                    .filter(level -> !level.equals(referenceLevel()))
                    .map(level -> Terms.indicator(name(), level))
                    .toList();
        }

        @Override
        public IntToDoubleFunction term(int index) {
            int code = index < reference ? index : index + 1;
            return row -> labels.code(row) == code ? 1 : 0;
        }

        @Override
        public Covariates addTo(Covariates x, int row) {
            return x.with(name(), labels.label(row));
        }
    }
}
