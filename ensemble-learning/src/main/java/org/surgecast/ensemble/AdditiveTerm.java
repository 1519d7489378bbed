package org.surgecast.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One fitted term: a line in the scaled column, plus a curve for a smooth. */
record AdditiveTerm(
        String name,
        ColumnScale scale,
        boolean levelEnds,
        double slope,
        @Nullable CubicSpline curve,
        double degreesOfFreedom) {

    void addTo(double[] predictions, Features features) {
        double[] column = features.columnUnsafe(name);
        double lowest = levelEnds ? scale.scaled(scale.min()) : Double.NEGATIVE_INFINITY;
        double highest = levelEnds ? scale.scaled(scale.max()) : Double.POSITIVE_INFINITY;
        for (int row = 0; row < column.length; row++) {
            double x = Math.max(lowest, Math.min(highest, scale.scaled(column[row])));
            predictions[row] += curve == null ? slope * x : slope * x + curve.at(x);
        }
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(name);
        out.writeDouble(scale.mean());
        out.writeDouble(scale.min());
        out.writeDouble(scale.max());
        out.writeBoolean(levelEnds);
        out.writeDouble(slope);
        out.writeBoolean(curve != null);
        if (curve != null) {
            curve.write(out);
        }
        out.writeDouble(degreesOfFreedom);
    }

    static AdditiveTerm read(DataInput in) throws IOException {
        return new AdditiveTerm(
                in.readUTF(),
                new ColumnScale(SavedForm.readNumber(in), SavedForm.readNumber(in), SavedForm.readNumber(in)),
                in.readBoolean(),
                SavedForm.readNumber(in),
                in.readBoolean() ? CubicSpline.read(in) : null,
                SavedForm.readNumber(in));
    }
}
