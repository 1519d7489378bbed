package org.surgecast.corridor;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.surgecast.InvalidInputException;
import org.surgecast.ensemble.Regressors;
import org.surgecast.ensemble.StackedRegressor;

/**
 * A fitted ensemble with its calibration and its past errors: all that a projection needs besides the data.
 *
 * <pre>{@code
 * CorridorModel model = CorridorFitter.defaults().fit(data);
 * Projection ssp2 = CorridorProjector.of(model, data).project("SSP2", CorridorScenario.baselinePlus());
 * }</pre>
 *
 * <p>It has learnt associations, not causes. Immutable.
 */
public final class CorridorModel {
    final Trained trained;
    final FlowErrors errors;

    private final int lastPeriod;
    private final List<String> notes;

    CorridorModel(Trained trained, FlowErrors errors, int lastPeriod, List<String> notes) {
        this.trained = trained;
        this.errors = errors;
        this.lastPeriod = lastPeriod;
        this.notes = List.copyOf(notes);
    }

    /** The members and their weights. */
    public StackedRegressor ensemble() {
        return trained.stack();
    }

    /** How its predictions become flows. */
    public Calibration calibration() {
        return trained.calibration();
    }

    /** The last period that it was trained on. */
    public int lastPeriod() {
        return lastPeriod;
    }

    /** What was switched off or pooled, in plain sentences. */
    public List<String> notes() {
        return notes;
    }

    /** Writes the model's bytes with no version. For files that later releases must open, use {@code data-io}. */
    public void write(DataOutput out) throws IOException {
        for (double threshold : trained.thresholds().values()) {
            out.writeDouble(threshold);
        }
        Regressors.write(trained.stack(), out);
        trained.trends().write(out);
        trained.calibration().write(out);
        errors.write(out);
        out.writeInt(lastPeriod);
        out.writeInt(notes.size());
        for (String note : notes) {
            out.writeUTF(note);
        }
    }

    /** Reads what {@link #write} wrote. */
    public static CorridorModel read(DataInput in) throws IOException {
        Map<Shock, Double> thresholds = new EnumMap<>(Shock.class);
        for (Shock shock : Shock.values()) {
            thresholds.put(shock, in.readDouble());
        }
        if (!(Regressors.read(in) instanceof StackedRegressor stack)) {
            throw new InvalidInputException("the ensemble is not a stack");
        }
        Trained trained = new Trained(thresholds, stack, CountryTrends.read(in), Calibration.read(in));
        FlowErrors errors = FlowErrors.read(in);
        int lastPeriod = in.readInt();
        List<String> notes = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            notes.add(in.readUTF());
        }
        return new CorridorModel(trained, errors, lastPeriod, notes);
    }
}
