package org.surgecast.corridor;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.internal.fitting.FlowErrors;
import org.surgecast.ensemble.StackedRegressor;

/**
 * A fitted ensemble with its calibration and its past errors: all that a projection needs besides the data.
 *
 * <pre>{@code
 * CorridorModel model = CorridorModel.fitter().fit(data);
 * Projection ssp2 = CorridorProjector.of(model, data).project("SSP2", CorridorScenario.baselinePlus());
 * }</pre>
 *
 * <p>It has learnt associations, not causes. Immutable.
 */
public final class CorridorModel {
    final Trained trained;
    final FlowErrors errors;

    private final CorridorProvenance provenance;
    private final List<String> notes;

    CorridorModel(Trained trained, FlowErrors errors, CorridorProvenance provenance, List<String> notes) {
        this.trained = trained;
        this.errors = errors;
        this.provenance = provenance;
        this.notes = List.copyOf(notes);
    }

    /** A fitter with the anchored preset, {@link Calibration#defaults()}, the seed 1 and a thread for each core. */
    public static CorridorFitter fitter() {
        return CorridorFitter.defaults();
    }

    /** The members and their weights. */
    public StackedRegressor ensemble() {
        return trained.stack();
    }

    /** How its predictions become flows. */
    public Calibration calibration() {
        return trained.calibration();
    }

    /** What it was fitted on, and by what. */
    public CorridorProvenance provenance() {
        return provenance;
    }

    /** What was switched off or pooled, in plain sentences. */
    public List<String> notes() {
        return notes;
    }

    /**
     * Saves it as a {@code surgecast-corridor-model}, which every later release will open. The stream stays open.
     *
     * @throws InvalidInputException if a member is not built from the library's regressors
     */
    public void write(OutputStream out) throws IOException {
        ModelFormat.write(this, out);
    }

    /**
     * Loads what {@link #write} saved, from all the rest of a stream, which stays open. It gives the same bits.
     *
     * @throws InvalidInputException if the bytes are something else, damaged, or of a newer version
     */
    public static CorridorModel read(InputStream in) throws IOException {
        return ModelFormat.read(in);
    }

    CorridorModel withThreads(int count) {
        Trained copy =
                new Trained(trained.thresholds(), ensemble().withThreads(count), trained.trends(), calibration());
        return new CorridorModel(copy, errors, provenance, notes);
    }

    /** Its own notes, and what is amiss if this is not the data that it was fitted on. */
    List<String> notesFor(CorridorData data) {
        List<String> all = new ArrayList<>(notes);
        if (!ObservedHash.of(data).equals(provenance.inputHash())) {
            all.add("The model was fitted on other data, of " + provenance.firstPeriod() + " to "
                    + provenance.lastPeriod()
                    + ". Its weights, countries' trends and intervals are those of that data.");
        }
        List<String> unseen = data.countries(data.tables.last().start()).stream()
                .filter(code -> !trained.trends().knows(code))
                .toList();
        if (!unseen.isEmpty()) {
            all.add("The model has no trend for " + String.join(", ", unseen) + ", whose totals are not corrected.");
        }
        return List.copyOf(all);
    }

    @Override
    public String toString() {
        return "corridor model with weights " + ensemble().weights() + ", " + provenance;
    }
}
