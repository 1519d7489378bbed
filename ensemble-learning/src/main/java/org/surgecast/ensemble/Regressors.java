package org.surgecast.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;

/** Small regressors to build with, and the saved form of every fitted regressor in this package. */
public final class Regressors {
    private static final int COLUMN = 1;
    private static final int OFFSET = 2;
    private static final int SELECTION = 3;
    private static final int ADDITIVE = 4;
    private static final int RIDGE = 5;
    private static final int STACK = 6;
    private static final int TREES = 7;
    private static final int MAX_DEPTH = 32;

    private Regressors() {}

    /** Predicts this column itself, and learns nothing. A missing value counts as 0. */
    public static Regressor column(String name) {
        Column column = new Column(Checks.notBlank("a column's name", name));
        return (features, target) -> {
            features.checkTarget(target);
            features.columnUnsafe(name); // refuses an unknown name now, not at the first prediction
            return column;
        };
    }

    /** Has the inner regressor learn the target less this column, and adds it back. A missing value counts as 0. */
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
     * Saves a fit, with a checksum but no version.
     *
     * @throws InvalidInputException if any part of it is not from this package; nothing is then written
     */
    public static void write(FittedRegressor fit, DataOutput out) throws IOException {
        // A rehearsal finds a part that cannot be saved before the first byte goes out.
        write(fit, new DataOutputStream(OutputStream.nullOutputStream()), 0);
        SavedForm.writeChecked(out, checked -> write(fit, checked, 0));
    }

    /**
     * Loads what {@link #write} saved. It predicts the same bits.
     *
     * @throws InvalidInputException if the bytes are damaged
     * @throws IOException if they cannot be read, or end early
     */
    public static FittedRegressor read(DataInput in) throws IOException {
        return SavedForm.readChecked(in, checked -> read(checked, 0));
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

    private static void write(FittedRegressor fit, DataOutput out, int depth) throws IOException {
        Checks.between("the depth of nested regressors", depth, 0, MAX_DEPTH);
        if (fit instanceof Column column) {
            out.writeByte(COLUMN);
            out.writeUTF(column.name());
        } else if (fit instanceof Offset offset) {
            out.writeByte(OFFSET);
            out.writeUTF(offset.column().name());
            write(offset.inner(), out, depth + 1);
        } else if (fit instanceof Selection selection) {
            out.writeByte(SELECTION);
            SavedForm.writeNames(out, selection.names());
            write(selection.inner(), out, depth + 1);
        } else if (fit instanceof AdditiveModel.Fit additive) {
            out.writeByte(ADDITIVE);
            additive.write(out);
        } else if (fit instanceof RidgeRegression.Fit ridge) {
            out.writeByte(RIDGE);
            ridge.write(out);
        } else if (fit instanceof TreeEnsemble trees) {
            out.writeByte(TREES);
            trees.write(out);
        } else if (fit instanceof StackedRegressor stack) {
            out.writeByte(STACK);
            SavedForm.writeNames(out, List.copyOf(stack.members().keySet()));
            for (FittedRegressor member : stack.members().values()) {
                write(member, out, depth + 1);
            }
            write(stack.combiner(), out, depth + 1);
        } else {
            throw new InvalidInputException("only the library's own regressors can be saved, not "
                    + fit.getClass().getName());
        }
    }

    private static FittedRegressor read(DataInput in, int depth) throws IOException {
        SavedForm.require(depth <= MAX_DEPTH, "its regressors are nested too deeply");
        int kind = in.readUnsignedByte();
        return switch (kind) {
            case COLUMN -> new Column(in.readUTF());
            case OFFSET -> new Offset(new Column(in.readUTF()), read(in, depth + 1));
            case SELECTION -> new Selection(SavedForm.readNames(in), read(in, depth + 1));
            case ADDITIVE -> AdditiveModel.Fit.read(in);
            case RIDGE -> RidgeRegression.Fit.read(in);
            case TREES -> TreeEnsemble.read(in);
            case STACK -> {
                Map<String, FittedRegressor> members = new LinkedHashMap<>();
                for (String name : SavedForm.readNames(in)) {
                    members.put(name, read(in, depth + 1));
                }
                yield new StackedRegressor(StackedRegressor.ordered(members), read(in, depth + 1));
            }
            default -> throw SavedForm.damaged("there is no regressor of kind " + kind);
        };
    }

    private record Column(String name) implements FittedRegressor {
        @Override
        public double[] predict(Features features) {
            double[] values = features.column(name);
            Arrays.setAll(values, row -> Double.isNaN(values[row]) ? 0 : values[row]);
            return values;
        }
    }

    private record Offset(Column column, FittedRegressor inner) implements FittedRegressor {
        @Override
        public double[] predict(Features features) {
            double[] sums = column.predict(features);
            double[] rest = inner.predict(features);
            Arrays.setAll(sums, row -> sums[row] + rest[row]);
            return finite(sums);
        }
    }

    private record Selection(List<String> names, FittedRegressor inner) implements FittedRegressor {
        @Override
        public double[] predict(Features features) {
            return inner.predict(features.select(names));
        }
    }
}
