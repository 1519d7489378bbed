package org.surgecast.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.surgecast.InvalidInputException;
import org.surgecast.ensemble.Regressors.Column;
import org.surgecast.ensemble.Regressors.Offset;
import org.surgecast.ensemble.Regressors.Selection;
import org.surgecast.ensemble.internal.SavedForm;
import org.surgecast.internal.Checks;

/** The bytes of a fitted regressor: its kind, then its parts. A kind's number and layout never change. */
final class RegressorFormat {
    private static final int COLUMN = 1;
    private static final int OFFSET = 2;
    private static final int SELECTION = 3;
    private static final int ADDITIVE = 4;
    private static final int RIDGE = 5;
    private static final int STACK = 6;
    private static final int TREES = 7;
    private static final int MAX_DEPTH = 32;

    private RegressorFormat() {}

    static void write(FittedRegressor fit, DataOutput out, int depth) throws IOException {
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

    static FittedRegressor read(DataInput in, int depth) throws IOException {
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
}
