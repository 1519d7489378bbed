package org.surgecast.ensemble.internal.additive;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.surgecast.ensemble.internal.SavedForm;
import org.surgecast.ensemble.internal.linear.ColumnScale;

/** One fitted term: a line in the scaled column, plus a curve for a smooth. */
public record AdditiveTerm(
        String name,
        ColumnScale scale,
        boolean levelEnds,
        double slope,
        @Nullable CubicSpline curve,
        double degreesOfFreedom) {

    public void addTo(double[] predictions, double[] column) {
        double lowest = levelEnds ? scale.scaled(scale.min()) : Double.NEGATIVE_INFINITY;
        double highest = levelEnds ? scale.scaled(scale.max()) : Double.POSITIVE_INFINITY;
        for (int row = 0; row < column.length; row++) {
            double x = Math.max(lowest, Math.min(highest, scale.scaled(column[row])));
            predictions[row] += curve == null ? slope * x : slope * x + curve.at(x);
        }
    }

    public void write(DataOutput out) throws IOException {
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

    public static AdditiveTerm read(DataInput in) throws IOException {
        return new AdditiveTerm(
                in.readUTF(),
                new ColumnScale(SavedForm.readNumber(in), SavedForm.readNumber(in), SavedForm.readNumber(in)),
                in.readBoolean(),
                SavedForm.readNumber(in),
                in.readBoolean() ? CubicSpline.read(in) : null,
                SavedForm.readNumber(in));
    }
}
