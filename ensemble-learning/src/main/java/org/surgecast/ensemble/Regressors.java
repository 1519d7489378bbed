package org.surgecast.ensemble;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.surgecast.InvalidInputException;
import org.surgecast.ensemble.internal.SavedForm;
import org.surgecast.internal.Checks;

/** Small regressors to build with, and the saving of every fitted regressor in this package. */
public final class Regressors {
    private Regressors() {}

    /**
     * Predicts this column itself, and learns nothing. A missing value counts as 0.
     *
     * @throws InvalidInputException if {@code name} is blank
     */
    public static Regressor column(String name) {
        Column column = new Column(Checks.notBlank("a column's name", name));
        return (features, target) -> {
            features.checkTarget(target);
            features.columnUnsafe(name); // refuses an unknown name now, not at the first prediction
            return column;
        };
    }

    /**
     * Has the inner regressor learn the target less this column, and adds it back. A missing value counts as 0.
     *
     * @throws InvalidInputException if {@code name} is blank
     */
    public static Regressor offsetBy(String name, Regressor inner) {
        Column column = new Column(Checks.notBlank("a column's name", name));
        return (features, target) -> {
            features.checkTarget(target);
            double[] rest = column.predict(features);
            Arrays.setAll(rest, row -> target[row] - rest[row]);
            return new Offset(column, inner.fit(features, rest));
        };
    }

    /** Shows the inner regressor only these columns. */
    public static Regressor using(List<String> names, Regressor inner) {
        List<String> kept = List.copyOf(names);
        return (features, target) -> new Selection(kept, inner.fit(features.select(kept), target));
    }

    /**
     * Saves a fit, with a version and a checksum, for this and every later release to open. The stream stays open.
     *
     * @throws InvalidInputException if any part of it is not from this package; nothing is then written
     */
    public static void write(FittedRegressor fit, OutputStream out) throws IOException {
        // A rehearsal finds a part that cannot be saved before the first byte goes out.
        RegressorFormat.write(fit, new DataOutputStream(OutputStream.nullOutputStream()), 0);
        SavedForm.writeChecked(out, checked -> RegressorFormat.write(fit, checked, 0));
    }

    /**
     * Loads what {@link #write} saved. It predicts the same bits. It reads not a byte beyond them, so other things may
     * follow, and a file's stream is best buffered.
     *
     * @throws InvalidInputException if the bytes are damaged, cut short or of a newer version
     */
    public static FittedRegressor read(InputStream in) throws IOException {
        return SavedForm.readChecked(in, checked -> RegressorFormat.read(checked, 0));
    }

    /** Accepts a number above 0 and up to 1. */
    static void checkShare(String name, double share) {
        Checks.probability(name, Checks.positive(name, share));
    }

    /** Refuses predictions that overflowed. */
    static double[] finite(double[] predictions) {
        for (int row = 0; row < predictions.length; row++) {
            if (!Double.isFinite(predictions[row])) {
                throw new InvalidInputException("the features in row " + (row + 1) + " are too large to predict from");
            }
        }
        return predictions;
    }

    record Column(String name) implements FittedRegressor {
        @Override
        public double[] predict(Features features) {
            double[] values = features.column(name);
            Arrays.setAll(values, row -> Double.isNaN(values[row]) ? 0 : values[row]);
            return values;
        }
    }

    record Offset(Column column, FittedRegressor inner) implements FittedRegressor {
        @Override
        public double[] predict(Features features) {
            double[] sums = column.predict(features);
            double[] rest = inner.predict(features);
            Arrays.setAll(sums, row -> sums[row] + rest[row]);
            return finite(sums);
        }

        @Override
        public Offset withThreads(int count) {
            return new Offset(column, inner.withThreads(count));
        }
    }

    record Selection(List<String> names, FittedRegressor inner) implements FittedRegressor {
        @Override
        public double[] predict(Features features) {
            return inner.predict(features.select(names));
        }

        @Override
        public Selection withThreads(int count) {
            return new Selection(names, inner.withThreads(count));
        }
    }
}
